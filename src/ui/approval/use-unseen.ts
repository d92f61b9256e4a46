import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { distanceToTop, type Layout, layoutOf, type Part, type PartKind, type Place, stepTowards } from './must-see';

/** The parts that Approve still waits for, on one side of the viewport. */
export interface Unseen {
  place: Place;
  kinds: PartKind[];
}

interface UnseenParts {
  unseen?: Unseen;
  /** Scrolls to the nearest of them. */
  turnPage: () => void;
  /** Scrolls to the first part, unless all are in view. */
  showFromStart: () => void;
}

/**
 * Follows the elements marked by `mustSee`. One counts as seen while it is in view, and for good once the user has
 * scrolled from, to or past it. Being in view alone is not remembered: a finding may push it out a moment later.
 * It measures rather than observing intersections, which are reported only after a paint.
 */
export function useUnseen(screen: RefObject<HTMLElement | null>, decidable: boolean): UnseenParts {
  const [unseen, setUnseen] = useState<Unseen>();
  const reported = useRef<string>(undefined);
  const seen = useRef(new Set<string>());
  const last = useRef({ scrollY, places: new Map<string, Place>() });

  function waitingIn({ parts }: Layout): Part[] {
    const waiting = parts.filter(({ place, content }) => place !== 'in-view' && !seen.current.has(content));
    const below = waiting.filter(({ place }) => place === 'below');
    return below.length > 0 ? below : waiting.reverse();
  }

  function measure(): void {
    if (!screen.current) return;
    const layout = layoutOf(screen.current);
    for (const { content, place } of scrollY === last.current.scrollY ? [] : layout.parts) {
      const before = last.current.places.get(content);
      if (before && (before === 'in-view' || before !== place)) seen.current.add(content);
    }
    last.current = { scrollY, places: new Map(layout.parts.map(({ content, place }) => [content, place])) };
    // Nothing is counted early, or the count itself could be what covers the last entry.
    const waiting = decidable ? waitingIn(layout) : [];
    const next = waiting[0] && { place: waiting[0].place, kinds: waiting.map(({ kind }) => kind) };
    const key = JSON.stringify(next);
    if (key !== reported.current) setUnseen(next);
    reported.current = key;
  }

  function scroll(distanceIn: (layout: Layout) => number | undefined): void {
    const distance = screen.current && distanceIn(layoutOf(screen.current));
    if (!distance) return;
    scrollBy(0, distance);
    measure();
  }

  const measureLatest = useEffectEvent(measure);
  useLayoutEffect(() => measureLatest());
  useEffect(() => {
    const listening = new AbortController();
    const sizes = new ResizeObserver(() => measureLatest());
    for (const child of screen.current?.children ?? []) sizes.observe(child);
    addEventListener('resize', () => measureLatest(), { signal: listening.signal });
    addEventListener('scroll', () => measureLatest(), { signal: listening.signal });
    return () => {
      listening.abort();
      sizes.disconnect();
    };
  }, [screen]);

  return {
    unseen: decidable ? unseen : undefined,
    turnPage: () =>
      scroll((layout) => {
        const [nearest] = waitingIn(layout);
        return nearest && stepTowards(nearest, layout.viewport);
      }),
    showFromStart: () =>
      scroll(({ parts, viewport }) =>
        parts[0] && parts.some(({ place }) => place !== 'in-view') ? distanceToTop(parts[0], viewport) : undefined,
      ),
  };
}
