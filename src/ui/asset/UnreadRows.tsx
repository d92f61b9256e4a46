import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { friendlyAddress, type Network } from '../../ton';
import type { UnreadToken } from '../chain-data';
import { Icon, ListRow, shortAddress, useT } from '../kit';

/** An added token keeps a row whatever becomes of it, so that it can be removed. */
export function UnreadRows({ tokens, network }: { tokens: UnreadToken[]; network: Network }): ReactNode {
  const t = useT();
  return tokens.map(({ master, problem }) => (
    <ListRow
      key={master}
      href={`#/token/${master}`}
      leading={
        <span className="medallion tone-neutral unread-logo">
          {problem ? <Icon name="warning" /> : <span className="spinner" />}
        </span>
      }
      title={<span className="mono">{shortAddress(friendlyAddress(master, network, true))}</span>}
      subtitle={t(problem ? msg('ui.asset.unread') : msg('ui.kit.loading'))}
      chevron
    />
  ));
}
