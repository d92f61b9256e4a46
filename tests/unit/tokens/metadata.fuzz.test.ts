import { beginCell, type Cell } from '@ton/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadMetadata, type Metadata } from '../../../src/tokens/metadata';
import { toBoc } from '../../../src/ton';
import { seeded } from '../support/seeded';
import { chunked, offChain, onChain, snake } from './content';

const NAMES = ['uri', 'name', 'description', 'image', 'image_data', 'symbol', 'decimals', 'attributes'];

const { cell } = fc.letrec<{ cell: Cell }>((tie) => ({
  cell: fc
    .tuple(
      fc.constantFrom(0, 0, 1, 2),
      fc.array(fc.boolean(), { maxLength: 80 }),
      fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('cell'), { maxLength: 3 })),
    )
    .map(([tag, bits, refs]) => {
      const builder = beginCell().storeUint(tag, 8);
      for (const bit of bits) builder.storeBit(bit);
      for (const ref of refs) builder.storeRef(ref);
      return builder.endCell();
    }),
}));

const anyText = fc.oneof(fc.string({ unit: 'binary', maxLength: 200 }), fc.webUrl(), fc.json({ maxDepth: 2 }));
const load = (content: Cell, body = '') =>
  loadMetadata(toBoc(content), { fetch: async () => new Response(body), ipfsGateway: 'https://gate.example/ipfs/' });

function expectFitToShow({ name = '', symbol = '', decimals = 0, imageUrl = 'https://' }: Metadata) {
  expect(name + symbol).not.toMatch(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/u);
  expect([...name].length).toBeLessThanOrEqual(64);
  expect(Number.isInteger(decimals) && decimals >= 0 && decimals <= 255).toBe(true);
  expect(imageUrl).toMatch(/^(https:\/\/|data:image\/)/);
}

test('any cell, as content or as an attribute, gives metadata fit to show', async () => {
  const attributes = fc.dictionary(fc.constantFrom(...NAMES), fc.oneof(cell, anyText)).map(onChain);
  await fc.assert(
    fc.asyncProperty(fc.oneof(cell, attributes), async (content) => expectFitToShow(await load(content))),
    seeded(200),
  );
});

test('any file gives metadata fit to show', async () => {
  const fields = fc.dictionary(fc.constantFrom(...NAMES), fc.oneof(anyText, fc.jsonValue({ maxDepth: 2 })));
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(
        anyText,
        fields.map((value) => JSON.stringify(value)),
      ),
      async (body) => expectFitToShow(await load(offChain('https://meta.example/a'), body)),
    ),
    seeded(200),
  );
});

test('a value reads the same as a snake and in chunks of any size', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 150 }),
      fc.integer({ min: 4, max: 127 }),
      async (value, size) => {
        const whole = await load(onChain({ description: snake(value) }));
        expect(whole.description).toBeTruthy();
        expect(await load(onChain({ description: chunked(Buffer.from(value), size) }))).toEqual(whole);
      },
    ),
    seeded(60),
  );
});
