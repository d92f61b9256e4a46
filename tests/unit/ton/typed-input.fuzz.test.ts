import { beginCell } from '@ton/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LoupeError } from '../../../src/i18n';
import {
  formatAmount,
  friendlyAddress,
  parseAmount,
  parseRecipient,
  parseTransferLink,
  readBoc,
  toBoc,
} from '../../../src/ton';
import { seeded } from '../support/seeded';

const address = fc.uint8Array({ minLength: 32, maxLength: 32 }).map((hash) => `0:${Buffer.from(hash).toString('hex')}`);
const amount = fc.bigInt(1n, 2n ** 120n - 1n);
const madeOf = (...parts: string[]) =>
  fc
    .array(
      fc.oneof(
        { weight: 6, arbitrary: fc.constantFrom(...parts) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
      ),
    )
    .map((each) => each.join(''));

/** Nothing for input that is refused in words; any other failure fails the test. */
function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof LoupeError) return undefined;
    throw error;
  }
}

it('never reads an amount that it showed as another', () => {
  const value = fc.oneof(amount, fc.bigInt(1n, 10_000_000n));
  fc.assert(
    fc.property(value, fc.nat(18), fc.constantFrom('en', 'ru', 'de', 'de-CH', 'en-IN'), (units, decimals, locale) => {
      const shown = formatAmount(units, decimals, locale);
      const read = attempt(() => parseAmount(shown, decimals));
      // One separator before three digits may group them or start a fraction.
      if (!/^\d{1,3}[.,]\d{3}$/.test(shown)) expect(read).toBe(units);
      else if (locale === 'en' || locale === 'ru') expect([units, undefined]).toContain(read);
    }),
    seeded(1000),
  );
});

it('reads any typed amount within range or refuses it', () => {
  fc.assert(
    fc.property(madeOf(..."0019.,  '-+e٣５\u00a0\u200b", '000', 'TON'), fc.nat(18), (typed, decimals) => {
      const read = attempt(() => parseAmount(typed, decimals)) ?? 0n;
      expect(read >= 0n && read < 2n ** 120n).toBe(true);
    }),
    seeded(1500),
  );
});

it('finds a pasted address, and never turns a mistyped one into another', () => {
  const around = fc.constantFrom(['', ''], [' \n', '\t'], ['“', '”'], ['\u200b', '\ufeff'], ['ton://transfer/', '']);
  fc.assert(
    fc.property(
      address,
      fc.boolean(),
      around,
      fc.nat(47),
      fc.constantFrom(...'AQz9_-', '', 'А'),
      (raw, bounceable, [before, after], at, typo) => {
        const friendly = friendlyAddress(raw, 'mainnet', bounceable);
        expect(parseRecipient(before + friendly + after)).toMatchObject({ raw, flags: { bounceable } });
        const mistyped = attempt(() => parseRecipient(friendly.slice(0, at) + typo + friendly.slice(at + 1)));
        expect([raw, undefined]).toContain(mistyped?.raw);
      },
    ),
    seeded(400),
  );
});

it('reads back a transfer link', () => {
  fc.assert(
    fc.property(address, amount, fc.string({ unit: 'grapheme', minLength: 1 }), (raw, units, comment) => {
      const link = `ton://transfer/${friendlyAddress(raw, 'mainnet')}?text=${encodeURIComponent(comment)}&amount=${units}`;
      expect(parseTransferLink(link, 0)).toMatchObject({ recipient: { raw }, amount: units, comment });
    }),
    seeded(300),
  );
});

const BOC = toBoc(beginCell().storeUint(6, 5).storeRef(beginCell()).storeRef(beginCell().storeBit(1)).endCell());

it('reads any link or recipient, or refuses it in words', () => {
  const friendly = friendlyAddress(`0:${'ab'.repeat(32)}`, 'mainnet');
  const tail = madeOf(
    ...'?&#/%=.-1 ',
    friendly,
    BOC,
    'a.ton',
    '%ff',
    ...['amount', 'text', 'bin', 'init', 'jetton', 'nft', 'exp', '__proto__'].map((name) => `&${name}=`),
  );
  fc.assert(
    fc.property(
      fc.constantFrom('', 'ton://transfer/', `ton://transfer/${friendly}?`, 'https://app.tonkeeper.com/transfer/'),
      tail,
      (start, rest) => {
        for (const recipient of [
          attempt(() => parseTransferLink(start + rest, 0))?.recipient,
          attempt(() => parseRecipient(start + rest)),
        ]) {
          if (recipient) expect(recipient.raw ?? recipient.name).toMatch(/^(0|-1):[0-9a-f]{64}$|^\S+\.\S+$/);
        }
      },
    ),
    seeded(1500),
  );
});

it('reads a damaged bag of cells or refuses it in words', () => {
  const whole = Buffer.from(BOC, 'base64');
  // Without the checksum, which would stop nearly everything at the door.
  const unchecked = Buffer.from(whole.subarray(0, -4)).fill(whole[4] & ~0x40, 4, 5);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(unchecked.length - 1), fc.nat(255)), { maxLength: 3 }), (edits) => {
      const bytes = Buffer.from(unchecked);
      for (const [at, value] of edits) bytes[at] = value;
      const cell = attempt(() => readBoc(bytes));
      if (cell) expect(readBoc(toBoc(cell)).equals(cell)).toBe(true);
    }),
    seeded(1000),
  );
});

it('does not walk the endless library dictionary of a link’s StateInit', () => {
  let libraries = beginCell().storeUint(0, 3).storeRef(beginCell()).endCell();
  for (let level = 0; level < 256; level += 1) {
    libraries = beginCell().storeUint(0, 2).storeRef(libraries).storeRef(libraries).endCell();
  }
  const stateInit = toBoc(beginCell().storeUint(0, 4).storeMaybeRef(libraries).endCell());
  const link = `ton://transfer/0:${'ab'.repeat(32)}?amount=1&init=${encodeURIComponent(stateInit)}`;
  expect(parseTransferLink(link, 0)).toMatchObject({ stateInit });
});
