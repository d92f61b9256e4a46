import { latestOf } from '../moves';
import type { Span } from './record';

/** The start of a list that runs from new to old. */
export interface Stretch<Item> {
  items: Item[];
  /** Nothing from this logical time up is missing. Zero once the list has ended. */
  floor: bigint;
}

/** The first so many pages of a list, each of which is asked for once. */
export type List<Item> = (pages: number) => Promise<Stretch<Item>>;

/** Traces that must be seen beyond a cut, since the oldest ones may be known only in part. */
const LOOK_AHEAD = 5;
const MAX_PAGES = 12;

/** `load` is given what has been read so far, and adds a page to it. */
export function listOf<Item>(load: (soFar?: Stretch<Item>) => Promise<Stretch<Item>>): List<Item> {
  const stretches: Promise<Stretch<Item>>[] = [];
  const read: List<Item> = (pages) => {
    stretches[pages] ??=
      pages === 1 ? load() : read(pages - 1).then((soFar) => (soFar.floor > 0n ? load(soFar) : soFar));
    return stretches[pages];
  };
  return read;
}

/** A list that is paged by logical time. Two accounts can share one, so a full page's last is asked for again. */
export function listByLt<Item extends { lt: bigint }>(
  before: bigint | undefined,
  limit: number,
  load: (before?: bigint) => Promise<Item[]>,
): List<Item> {
  return listOf(async (soFar) => {
    const top = soFar?.floor ?? before;
    const page = await load(top);
    const last = page.length < limit ? undefined : page.at(-1);
    const floor = last ? last.lt + 1n : 0n;
    const fresh = page.filter(({ lt }) => lt >= floor && (top === undefined || lt < top));
    return { items: [...(soFar?.items ?? []), ...fresh], floor };
  });
}

/** The lowest start of a trace that no older trace runs across. */
function quietCut(spans: Span[], floor: bigint): bigint | undefined {
  let [end, older] = [-1n, 0];
  for (const span of spans.toSorted((a, b) => Number(a.start - b.start))) {
    if (older >= LOOK_AHEAD && span.start > end) return span.start;
    if (span.start >= floor) older++;
    if (span.end > end) end = span.end;
  }
  return undefined;
}

/**
 * Reads several lists down to one logical time, so that each movement is in exactly one page. It is a time at which no
 * trace was running, unless there is none within reach.
 */
export async function readToCut<Lists extends Record<string, List<unknown>>, Traced extends Span>(
  lists: Lists,
  group: (read: { [Name in keyof Lists]: Awaited<ReturnType<Lists[Name]>>['items'] }) => Traced[],
): Promise<{ records: Traced[]; cut: bigint }> {
  const readers = Object.entries(lists).map(([name, list]) => ({ name, list, pages: 1 }));
  for (;;) {
    const read = await Promise.all(readers.map(async (reader) => ({ reader, ...(await reader.list(reader.pages)) })));
    const floor = latestOf(read.map(({ floor }) => floor));
    const items = Object.fromEntries(read.map(({ reader, items }) => [reader.name, items]));
    const records = group(items as Parameters<typeof group>[0]);
    const isSpent = readers.some(({ pages }) => pages >= MAX_PAGES);
    const cut = floor === 0n ? 0n : (quietCut(records, floor) ?? (isSpent ? floor : undefined));
    if (cut !== undefined) return { records: records.filter(({ end }) => end >= cut), cut };
    for (const stretch of read) if (stretch.floor === floor) stretch.reader.pages++;
  }
}
