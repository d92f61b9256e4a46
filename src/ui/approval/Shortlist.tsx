import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import { Button } from '../kit';
import { useT } from '../session';
import { inOrder } from './Rows';

const SHOWN = 4;

/** The first few rows, and a button that counts the rest. Those are drawn only when asked for. */
export function Shortlist({ rows }: { rows: (() => ReactNode)[] }): ReactNode {
  const t = useT();
  const [whole, setWhole] = useState(false);
  const shown = whole || rows.length <= SHOWN + 1 ? rows : rows.slice(0, SHOWN);
  return (
    <>
      <ul className="entries">
        {inOrder(shown, (row) => (
          <li>{row()}</li>
        ))}
      </ul>
      {shown.length < rows.length && (
        <Button small variant="ghost" icon="chevronDown" className="entries-more" onClick={() => setWhole(true)}>
          {t(msg('ui.approval.moreEntries', { count: rows.length - shown.length }))}
        </Button>
      )}
    </>
  );
}
