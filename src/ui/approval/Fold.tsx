import { type ReactNode, useState } from 'react';
import { Icon } from '../kit';

/** Its children are rendered only while it is open. */
export function Fold({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="cluster">
        <span className="grow">{title}</span>
        <Icon name="chevronDown" size={16} />
      </summary>
      {open && <div className="fold-body stack">{children}</div>}
    </details>
  );
}
