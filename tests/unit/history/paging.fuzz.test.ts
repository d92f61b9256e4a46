import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listByLt, readToCut } from '../../../src/history/sources/paging';
import { recordIn } from '../../../src/history/sources/record';
import { seeded } from '../support/seeded';

// The devnet runs one trace at a time. On a real chain they overlap, and two accounts can share a logical time.
const traces = (reach: number) =>
  fc.array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.array(fc.integer({ min: 1, max: reach }), { maxLength: 3 })), {
    minLength: 1,
    maxLength: 120,
    size: 'max',
  });

async function pagesOf(shapes: [gap: number, later: number[]][]) {
  let start = 0;
  const all = shapes.flatMap(([gap, later], trace) => {
    start += gap;
    return [0, ...later].map((after, at) => ({
      id: `${trace}`,
      key: `${trace} ${at}`,
      lt: BigInt(start + after),
      list: at % 2,
    }));
  });
  all.sort((a, b) => Number(b.lt - a.lt));
  const pages: (typeof all)[] = [];
  for (let before: bigint | undefined; before !== 0n; ) {
    const list = (which: number) =>
      listByLt(before, 16, async (top) =>
        all.filter(({ list, lt }) => list === which && (!top || lt < top)).slice(0, 16),
      );
    const { records, cut } = await readToCut({ own: list(0), tokens: list(1) }, ({ own, tokens }) => {
      const found = new Map();
      for (const movement of [...own, ...tokens]) recordIn(found, movement.id, movement.lt).transfers.push(movement);
      return [...found.values()];
    });
    pages.push(records.flatMap(({ transfers }) => transfers).filter(({ lt }) => lt >= cut));
    expect(cut).not.toBe(before);
    before = cut;
  }
  return { all, pages };
}

test('every movement is in exactly one page, however the traces overlap', () =>
  fc.assert(
    fc.asyncProperty(traces(400), async (shapes) => {
      const { all, pages } = await pagesOf(shapes);
      const keys = (movements) => movements.map(({ key }) => key).sort();
      expect(keys(pages.flat())).toEqual(keys(all));
    }),
    seeded(60),
  ));

test('a trace is not cut in two while fewer than five others begin within it', () =>
  fc.assert(
    fc.asyncProperty(traces(4), async (shapes) => {
      const { pages } = await pagesOf(shapes);
      expect(pages.flatMap((page) => [...new Set(page.map(({ id }) => id))])).toHaveLength(shapes.length);
    }),
    seeded(60),
  ));
