import { expect, it } from 'vitest';
import { decodeCommon, decodePayload } from '../../../src/payloads';
import { catalogueOf } from '../../../src/payloads/catalogue';
import { MEANINGS } from '../../../src/payloads/meanings';
import { longTail } from '../../../src/payloads/meanings/long-tail';
import { cellOf } from './cells';
import { CONTEXTS, FAMILIES, LONG_TAIL, layouts, sample } from './layouts';

const rare = [...catalogueOf(LONG_TAIL).values()].flat().filter(({ type }) => type in CONTEXTS);

it('has a layout for every meaning', () => {
  const names = new Set(layouts.map(({ name }) => name));
  expect(Object.keys({ ...MEANINGS, ...longTail }).filter((name) => !names.has(name))).toEqual([]);
});

it('declares each type in one file, so that no protocol changes how another reads', () => {
  const types = [...FAMILIES, ...LONG_TAIL].flatMap(({ declarations }) => [
    ...new Set(declarations.map(([, , , type]) => type).filter((type) => !(type in CONTEXTS))),
  ]);
  expect(types.filter((type, at) => types.indexOf(type) !== at)).toEqual([]);
});

it('reads every layout of the long tail, with and without its optional parts', () => {
  const unread = rare.flatMap((layout) =>
    [0, 1].flatMap((optional) => {
      const { kind } = decodePayload(cellOf(sample(layout, optional)), CONTEXTS[layout.type]);
      return kind === 'unknown' ? `${layout.name} ${optional}` : [];
    }),
  );
  expect(rare.length).toBeGreaterThan(400);
  expect(unread).toEqual([]);
});

it('has no layout in the long tail that swallows stray bits', () => {
  const swallowing = rare.filter((layout) => {
    const body = cellOf((builder) => builder.store(sample(layout, 1)).storeUint(1, Math.min(3, builder.availableBits)));
    const { kind, fields } = decodePayload(body, CONTEXTS[layout.type]);
    const last = fields.at(-1)?.value;
    const isFlagged = last?.type === 'payload' && last.payload.kind === 'unknown';
    return kind !== 'unknown' && !isFlagged;
  });
  expect(swallowing.map(({ name }) => name)).toEqual([]);
});

it('never reads a body otherwise than the common layouts alone did', () => {
  const common = [...catalogueOf(FAMILIES).values()].flat().filter(({ type }) => CONTEXTS[type]);
  const shared = [...common, ...rare].flatMap((layout) => {
    const [body, context] = [cellOf(sample(layout, 1)), CONTEXTS[layout.type]];
    const first = decodeCommon(body, context);
    return first.kind === 'unknown' ? [] : { name: layout.name, first, whole: decodePayload(body, context) };
  });
  expect(shared.length).toBeGreaterThan(common.length / 2);
  for (const { name, first, whole } of shared) expect(whole, name).toEqual(first);
});
