import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Network } from '../../ton';
import { Badge, Select, useT } from '../kit';
import { useWalletState } from '../session';

const NETWORKS: Network[] = ['mainnet', 'testnet'];

/** Nothing outside developer mode, where there is only mainnet. */
export function NetworkSelect(props: { value: Network; onChange: (network: Network) => void }): ReactNode {
  const t = useT();
  if (!useWalletState().settings.developerMode) return null;
  const options = NETWORKS.map((value) => ({ value, label: t(msg(`ui.forms.${value}`)) }));
  return <Select label={t(msg('ui.forms.network'))} options={options} {...props} />;
}

export function NetworkBadge({ network }: { network: Network }): ReactNode {
  const t = useT();
  return network === 'testnet' && <Badge tone="warning">{t(msg('ui.forms.testnet'))}</Badge>;
}
