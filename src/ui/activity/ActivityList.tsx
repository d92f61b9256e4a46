import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type ActivityItem, isSpam, type SpamContext } from '../../history';
import { msg } from '../../i18n';
import { classes, Icon, useLocale, useT } from '../kit';
import { ActivityRow } from './ActivityRow';

/** Local midnight in milliseconds, or `PENDING`. */
type Day = number;

type Line = { key: string; day: Day } & (
  | { type: 'heading' }
  | { type: 'item'; item: ActivityItem; spam: boolean }
  | { type: 'fold'; count: number }
);

const PENDING: Day = -1;
const HEIGHTS = { heading: 40, item: 72, fold: 40 };
/** Well over a page of history on either side, so that the browser's own Find and a screen reader have all of one. */
const LINES_BEYOND_VIEW = 130;

const dayOf = (milliseconds: number): Day => new Date(milliseconds).setHours(0, 0, 0, 0);

function linesOf(items: ActivityItem[], context: SpamContext, unfolded: ReadonlySet<Day>): Line[] {
  const days = new Map<Day, Line[]>();
  for (const item of items) {
    const day = item.status === 'pending' ? PENDING : dayOf(item.time * 1000);
    const lines = days.get(day) ?? [];
    lines.push({ key: item.id, day, type: 'item', item, spam: isSpam(item, context) });
    days.set(day, lines);
  }
  return [...days].flatMap(([day, lines]): Line[] => {
    const isFolded = (line: Line): boolean => line.type === 'item' && line.spam;
    const spam = lines.filter(isFolded);
    return [
      { key: `day ${day}`, day, type: 'heading' },
      ...lines.filter((line) => !isFolded(line)),
      ...(spam.length > 0 ? [{ key: `spam ${day}`, day, type: 'fold', count: spam.length } as const] : []),
      ...(unfolded.has(day) ? spam : []),
    ];
  });
}

interface ActivityListProps {
  items: ActivityItem[];
  context: SpamContext;
  onOpen: (id: string) => void;
}

/** Day by day. Only the lines near the viewport exist, so the length of the history does not matter. */
export function ActivityList({ items, context, onOpen }: ActivityListProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const dates = useMemo(() => new Intl.DateTimeFormat(locale, { dateStyle: 'long' }), [locale]);
  const [unfolded, setUnfolded] = useState<ReadonlySet<Day>>(new Set());
  const lines = useMemo(() => linesOf(items, context, unfolded), [items, context, unfolded]);
  const frame = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => setTop(Math.round((frame.current?.getBoundingClientRect().top ?? 0) + scrollY)));
  const virtualizer = useWindowVirtualizer({
    count: lines.length,
    estimateSize: (index) => HEIGHTS[lines[index]?.type ?? 'item'],
    getItemKey: useCallback((index: number) => lines[index]?.key ?? index, [lines]),
    scrollMargin: top,
    overscan: LINES_BEYOND_VIEW,
  });
  const shown = virtualizer.getVirtualItems();
  const above = (shown[0]?.start ?? top) - top;
  const below = virtualizer.getTotalSize() - ((shown.at(-1)?.end ?? top) - top);

  function contentOf(line: Line): ReactNode {
    const { day } = line;
    if (line.type === 'item') return <ActivityRow item={line.item} spam={line.spam} onOpen={onOpen} />;
    if (line.type === 'heading') {
      const title =
        day === PENDING
          ? t(msg('ui.activity.underWay'))
          : day === dayOf(Date.now())
            ? t(msg('ui.activity.today'))
            : dates.format(day);
      return <h2 className="section-title">{title}</h2>;
    }
    const isOpen = unfolded.has(day);
    const toggle = (): void =>
      setUnfolded(new Set(isOpen ? [...unfolded].filter((other) => other !== day) : [...unfolded, day]));
    return (
      <button type="button" className="cluster small muted spam-fold" aria-expanded={isOpen} onClick={toggle}>
        <span className="grow">{t(msg('ui.activity.spamCount', { count: line.count }))}</span>
        <Icon name={isOpen ? 'chevronDown' : 'chevronRight'} size={16} />
      </button>
    );
  }

  return (
    <div ref={frame} className="activity-list" style={{ paddingBlock: `${above}px ${Math.max(0, below)}px` }}>
      {shown.map(({ index }) => {
        const line = lines[index];
        if (!line) return null;
        const opens = lines[index - 1]?.type === 'heading';
        const closes = lines[index + 1]?.day !== line.day;
        const className =
          line.type === 'heading'
            ? 'activity-day'
            : classes('activity-line', opens && 'day-first', closes && 'day-last');
        return (
          <div key={line.key} ref={virtualizer.measureElement} data-index={index} className={className}>
            {contentOf(line)}
          </div>
        );
      })}
    </div>
  );
}
