/** What a part of the request is, for the words that count it while it is out of view. */
export type PartKind = 'coin' | 'nft' | 'token' | 'right' | 'trivial' | 'recipient' | 'text' | 'other';

export interface MustSee {
  'data-must-see': PartKind;
  'data-content': string;
}

/** Attributes for an element that Approve waits for. When `content` changes, it has to be seen again. */
export function mustSee(kind: PartKind, content: unknown): MustSee {
  return { 'data-must-see': kind, 'data-content': JSON.stringify([kind, content]) };
}

export type Place = 'above' | 'in-view' | 'below';

export interface Part {
  kind: PartKind;
  content: string;
  place: Place;
  box: DOMRect;
}

/** What the bars at the top and the foot of the window leave uncovered. */
export interface Viewport {
  top: number;
  bottom: number;
}

export interface Layout {
  viewport: Viewport;
  parts: Part[];
}

/** Edges fall on fractions of a pixel, and scroll positions do not. */
const SLACK_PIXELS = 1;
/** Room for the heading over a part. */
const LEAD_PIXELS = 36;
/** Less than a whole viewport, so that a line cut by the bar is shown again. */
const PAGE_SHARE = 0.85;

function placeOf(box: DOMRect, { top, bottom }: Viewport): Place {
  if (box.bottom > bottom + SLACK_PIXELS) return 'below';
  return box.top < top - SLACK_PIXELS ? 'above' : 'in-view';
}

export function layoutOf(screen: HTMLElement): Layout {
  const viewport = {
    top: screen.querySelector(':scope > header')?.getBoundingClientRect().bottom ?? 0,
    bottom: screen.querySelector(':scope > footer')?.getBoundingClientRect().top ?? innerHeight,
  };
  const occurrences = new Map<string, number>();
  const parts = [...screen.querySelectorAll<HTMLElement>('[data-must-see]')].map((element): Part => {
    const box = element.getBoundingClientRect();
    const { mustSee: kind, content = '' } = element.dataset;
    // Seeing one of two like entries is not seeing both.
    occurrences.set(content, (occurrences.get(content) ?? 0) + 1);
    return {
      kind: kind as PartKind,
      content: `${content}${occurrences.get(content)}`,
      place: placeOf(box, viewport),
      box,
    };
  });
  return { viewport, parts };
}

/** How far to scroll for a part to stand at the top. */
export function distanceToTop({ box }: Part, { top }: Viewport): number {
  return box.top - top - LEAD_PIXELS;
}

/** How far to scroll towards a part that is out of view, skipping nothing of it. */
export function stepTowards(part: Part, viewport: Viewport): number {
  const height = viewport.bottom - viewport.top;
  const isBelow = part.place === 'below';
  const distance = isBelow ? distanceToTop(part, viewport) : viewport.bottom - part.box.bottom - LEAD_PIXELS;
  const fits = part.box.height + LEAD_PIXELS <= height;
  const step = fits ? distance : Math.max(distance, height * PAGE_SHARE, LEAD_PIXELS);
  return isBelow ? step : -step;
}
