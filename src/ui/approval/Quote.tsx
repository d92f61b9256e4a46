import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import { Button, CopyButton, classes } from '../kit';
import { useT } from '../session';

const FOLD_CHARACTERS = 280;
const FOLD_LINES = 5;

interface QuoteProps {
  children: string;
  mono?: boolean;
  /** Never folded, however long. */
  whole?: boolean;
}

/** Someone else's words, boxed in. Long ones are folded, so that they cannot push Loupe's own out of sight. */
export function Quote({ children, mono, whole }: QuoteProps): ReactNode {
  const t = useT();
  const [opened, setOpened] = useState(false);
  const folded = !whole && !opened ? opening(children) : children;
  return (
    <div className={classes('quote', mono && 'mono')}>
      <p>{folded === children ? children : `${folded}…`}</p>
      {folded !== children && (
        <Button small variant="ghost" onClick={() => setOpened(true)}>
          {t(msg('ui.approval.showAll'))}
        </Button>
      )}
    </div>
  );
}

function opening(words: string): string {
  return [...words.slice(0, FOLD_CHARACTERS * 2)].slice(0, FOLD_CHARACTERS).join('').split('\n', FOLD_LINES).join('\n');
}

/** Raw data to copy. */
export function Raw({ label, value }: { label: string; value: string }): ReactNode {
  const t = useT();
  return (
    <div>
      <div className="cluster">
        <span className="grow small muted">{label}</span>
        <CopyButton value={value} label={t(msg('ui.approval.copyOf', { what: label }))} />
      </div>
      <Quote mono>{value}</Quote>
    </div>
  );
}
