import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { msg } from '../../i18n';
import { Button, CopyButton, classes, Verbatim } from '../kit';
import { useT } from '../session';
import { splitAtBlankRuns } from './blank-runs';
import { inOrder } from './Rows';

const FOLD_CHARACTERS = 280;
/** A tall letter overflows its line by less. */
const OVERFLOW_PIXELS = 6;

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
  const [clamped, setClamped] = useState(false);
  const words = useRef<HTMLParagraphElement>(null);
  const folded = !whole && !opened;
  const shown = folded ? opening(children) : children;
  // Characters can be of any width, so only the layout tells whether all of them fit.
  useEffect(() => {
    const element = words.current;
    if (!element || !folded) return;
    const observer = new ResizeObserver(() =>
      setClamped(element.scrollHeight > element.clientHeight + OVERFLOW_PIXELS),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [folded]);
  return (
    <div className={classes('quote', mono && 'mono')}>
      <p ref={words} className={classes(folded && 'quote-folded')}>
        <MarkedBlanks text={shown} />
      </p>
      {folded && (clamped || shown !== children) && (
        <Button small variant="ghost" onClick={() => setOpened(true)}>
          {t(msg('ui.approval.showAll'))}
        </Button>
      )}
    </div>
  );
}

function opening(words: string): string {
  const start = [...words.slice(0, FOLD_CHARACTERS * 2)].slice(0, FOLD_CHARACTERS).join('');
  return start === words ? words : `${start}…`;
}

const MarkedBlanks = memo(({ text }: { text: string }): ReactNode => {
  const t = useT();
  return inOrder(splitAtBlankRuns(text), (piece) =>
    typeof piece === 'string' ? (
      <Verbatim>{piece}</Verbatim>
    ) : (
      <span className="blank-run" data-blank={piece.blank}>
        {t(msg(`ui.approval.blank.${piece.blank}`, { count: piece.count }))}
      </span>
    ),
  );
});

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
