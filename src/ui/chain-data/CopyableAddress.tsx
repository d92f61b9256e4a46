import type { ReactNode } from 'react';
import { Address, CopyButton, useT } from '../kit';
import { text } from './text';

export function CopyableAddress({ value }: { value: string }): ReactNode {
  const t = useT();
  return (
    <span className="cluster">
      <span className="grow">
        <Address value={value} />
      </span>
      <CopyButton value={value} label={t(text.copyAddress)} />
    </span>
  );
}
