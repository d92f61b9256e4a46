import { type ReactNode, useDeferredValue } from 'react';
import type { MustSee } from './must-see';

/** More than fill the window. */
const FIRST_PAINTED = 20;

export interface EntryRow {
  draw: () => ReactNode;
  mark?: MustSee;
}

/** Every row has its place at once, and those far down are drawn after the first paint. */
export function EntryList({ rows }: { rows: EntryRow[] }): ReactNode {
  const painted = Math.max(FIRST_PAINTED, useDeferredValue(rows.length, 0));
  return (
    <ul className="entries">
      {rows.map(({ draw, mark }, index) => (
        <li key={index} {...mark}>
          {index < painted && draw()}
        </li>
      ))}
    </ul>
  );
}
