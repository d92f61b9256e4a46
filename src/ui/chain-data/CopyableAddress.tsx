import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { Address, CopyButton, useT } from '../kit';

export function CopyableAddress({ value }: { value: string }): ReactNode {
  const t = useT();
  return (
    <span className="cluster">
      <span className="grow">
        <Address value={value} />
      </span>
      <CopyButton value={value} label={t(msg('ui.chainData.copyAddress'))} />
    </span>
  );
}
