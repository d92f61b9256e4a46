import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LoupeError } from '../../../src/i18n';
import { loadCustomContract, readCellBySchema, readContractFile } from '../../../src/payloads';
import { readWhole } from '../../../src/payloads/tlb/reader';
import { open, startRun } from '../../../src/payloads/tlb/run';
import { CUSTOMARY_TYPES } from '../../../src/payloads/tlb/scalars';
import { constructorOf, schemaOf } from '../../../src/payloads/tlb/schema';
import { seeded } from '../support/seeded';
import { cells } from './arbitraries';
import { op } from './cells';

const NAMES = [
  'A',
  'B',
  'n',
  'Bit',
  'Bool',
  'Coins',
  'Cell',
  'Text',
  'Unit',
  'MsgAddress',
  'uint8',
  'int0',
  'bits9999',
  'constructor',
];
const HEADS = [
  '^',
  'Maybe',
  'Either',
  '?',
  '*',
  '+',
  '.',
  '~',
  '##',
  '#<',
  'int',
  'bits',
  'VarUInteger',
  'HashmapE',
  'Hashmap',
  'A',
  'B',
];

it('reads any cell by any declarations, or says why not', () => {
  const { fields } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...NAMES),
      fc.constantFrom(0, 1, 8, 256, 2 ** 40),
      fc.tuple(fc.constantFrom(...HEADS), tie('expression'), tie('expression')),
      fc.record({ fields: tie('fields') }),
    ),
    fields: fc.array(fc.tuple(fc.constantFrom('n', 'a', '_'), tie('expression')), { maxLength: 3 }),
  }));
  const declaration = fc
    .tuple(fc.constantFrom('', '$0', '$1', '#0'), fields, fc.constantFrom(['A'], ['A'], ['B'], ['B', 'n', 'A']))
    .map(([tag, own, result]) => constructorOf(['c', tag, own, ...result]));
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(declaration, { minLength: 1, maxLength: 4 }), cells(), (constructors, cell) => {
      const run = startRun(schemaOf(constructors), CUSTOMARY_TYPES);
      try {
        const slice = open(cell, run);
        readWhole(constructors, slice, run);
        outcomes.add(`${slice.remainingBits} bits and ${slice.remainingRefs} references left`);
      } catch (error) {
        outcomes.add(error.code);
      }
    }),
    seeded(1500),
  );
  expect(outcomes).toEqual(
    new Set(['0 bits and 0 references left', 'tlb-mismatch', 'tlb-leftover', 'tlb-schema', 'tlb-limit']),
  );
});

it('answers any damaged schema text with a message from the catalogue', async () => {
  const SCHEMA =
    'nil$0 = L; cons$1 n:(## 3) x:n?^[ a:(bits (n * 8)) ] {n <= 7} t:^L = L; m#2a d:(HashmapE 8 L) l:L = M;';
  const edit = fc.tuple(
    fc.nat(SCHEMA.length),
    fc.nat(3),
    fc.constantFrom('', ...'()[]{}^~#$_;:=?.*!/ \n0xж', '/*', '//'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), cells(), async (edits, cell) => {
      const source = edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), SCHEMA);
      const reading = await readCellBySchema(source, cell);
      if (!reading.ok) expect(reading.reason.id).not.toBe('verbatim');
    }),
    seeded(40),
  );
});

async function loadsOrExplains(bytes: Uint8Array, body): Promise<boolean> {
  let reader: Awaited<ReturnType<typeof loadCustomContract>>;
  try {
    reader = await loadCustomContract({ fileName: 'f', ...readContractFile(bytes) });
  } catch (error) {
    expect(error).toBeInstanceOf(LoupeError);
    return false;
  }
  expect(['call', 'unknown']).toContain(reader.decode(body).kind);
  return true;
}

it('loads any ABI or names what is wrong with it', async () => {
  const name = fc.constantFrom(
    'M',
    'S',
    'int',
    'uint',
    'bool',
    'address',
    'cell',
    'string',
    'fixed-bytes',
    '__proto__',
  );
  const format = fc.constantFrom(null, null, null, 8, 32, 257, 0, 1.5, 'coins', 'ref', 'remainder');
  const type = fc.oneof(
    { weight: 8, arbitrary: fc.record({ kind: fc.constant('simple'), type: name, optional: fc.boolean(), format }) },
    {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constant('dict'),
        key: name,
        keyFormat: format,
        value: name,
        valueFormat: format,
      }),
    },
    { weight: 1, arbitrary: fc.jsonValue({ maxDepth: 1 }) },
  );
  const fields = fc.array(fc.record({ name, type }), { maxLength: 4 });
  let loaded = 0;
  await fc.assert(
    fc.asyncProperty(fields, fields, cells([op(42)]), async (message, struct, body) => {
      const types = [
        { name: 'M', header: 42, fields: message },
        { name: 'S', fields: struct },
      ];
      if (await loadsOrExplains(Buffer.from(JSON.stringify({ types })), body)) loaded += 1;
    }),
    seeded(500),
  );
  expect(loaded).toBeGreaterThan(50);
});

it('refuses arbitrary bytes with a message', async () => {
  const file = fc.oneof(
    fc.uint8Array(),
    fc.json().map((json) => Buffer.from(json)),
  );
  await fc.assert(
    fc.asyncProperty(file, async (bytes) => {
      await loadsOrExplains(bytes, op(42).endCell());
    }),
    seeded(60),
  );
});
