import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import { msg } from '../../i18n';
import { Button } from '../kit';
import { useT } from '../session';

/** Roughly the bar with the decision, which covers the bottom of the window, and the result's first lines. */
const COVERED_PIXELS = 200;

/** Stands above the buttons while the bottom line is out of sight below them. */
export function ResultPointer({ result }: { result: RefObject<HTMLElement | null> }): ReactNode {
  const t = useT();
  const [below, setBelow] = useState(false);
  useEffect(() => {
    if (!result.current) return;
    // Everything above the window counts as seen, so a jump past the result is noticed too.
    const observer = new IntersectionObserver((entries) => setBelow(!entries.at(-1)?.isIntersecting), {
      rootMargin: `1000000px 0px -${COVERED_PIXELS}px`,
    });
    observer.observe(result.current);
    return () => observer.disconnect();
  }, [result]);

  function jump(): void {
    result.current?.focus({ preventScroll: true });
    result.current?.scrollIntoView();
  }

  return (
    below && (
      <Button className="result-pointer" small variant="ghost" icon="chevronDown" onClick={jump}>
        {t(msg('ui.approval.toBottomLine'))}
      </Button>
    )
  );
}
