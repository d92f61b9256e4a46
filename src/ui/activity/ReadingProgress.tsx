import { type ReactNode, useSyncExternalStore } from 'react';
import { msg, type Text } from '../../i18n';
import { formatMoment } from '../chain-data';
import { Button, ErrorBanner, useT } from '../kit';
import type { History, ReadingBack } from './use-history';

/** How far back the loaded history goes. */
export function reachOf({ events, hasOlder, isLive }: History, locale: string): Text {
  const oldest = events?.at(-1);
  if (isLive && !hasOlder) return msg('ui.activity.lookedAtAll');
  return oldest
    ? msg('ui.activity.lookedBackTo', { moment: formatMoment(oldest.time, locale) })
    : msg('ui.activity.notLoaded');
}

interface ReadingProgressProps {
  history: History;
  reading: ReadingBack;
  /** On the button that starts it again. */
  resume: Text;
}

/** One button throughout, so that the keyboard's focus stays on it. */
export function ReadingProgress({ history: { feed }, reading, resume }: ReadingProgressProps): ReactNode {
  const t = useT();
  const count = useSyncExternalStore(feed.subscribe, feed.count);
  const { isShort, isReading, error } = reading;
  if (!isShort) return null;
  return (
    <>
      <ErrorBanner error={error} />
      <div className="cluster reading-progress">
        {isReading && <span className="spinner muted" />}
        {isReading && <span className="small muted grow">{t(msg('ui.activity.readSoFar', { count }))}</span>}
        <Button small onClick={isReading ? reading.cancel : reading.resume}>
          {t(isReading ? msg('ui.kit.cancel') : resume)}
        </Button>
      </div>
    </>
  );
}
