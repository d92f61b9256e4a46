import { type Builder, beginCell, type Cell, Dictionary, type Slice } from '@ton/core';

/** Copies as much of a value as the emulator can read. Throws if it does not start in a way that the emulator knows. */
type Form = (given: Slice) => Builder;

export const SIZE_LIMITS = 43;
/** What the emulator knows of that parameter, after its tag. */
export const SIZE_LIMITS_BITS = 360;
/** The newest version of the network's rules whose changes are known, and the capabilities that it has. */
export const NEWEST_RULES = { version: 15, capabilities: 0x3ffn };

// Shared branches let a few cells stand for a dictionary too large to walk.
const MAX_ENTRIES = 10_000;

function expect(holds: boolean): asserts holds {
  if (!holds) throw new Error('Not a known form');
}

const bits =
  (length: number): Form =>
  (given) =>
    beginCell().storeBits(given.loadBits(length));

/** Forms by their first byte. */
const tagged =
  (forms: Record<number, Form>): Form =>
  (given) => {
    const tag = given.loadUint(8);
    const form = forms[tag];
    expect(form !== undefined);
    return beginCell().storeUint(tag, 8).storeBuilder(form(given));
  };

const inTurn =
  (...forms: Form[]): Form =>
  (given) =>
    forms.reduce((all, form) => all.storeBuilder(form(given)), beginCell());

const coins: Form = (given) => beginCell().storeCoins(given.loadCoins());

const numberUpTo =
  (length: number, most: number): Form =>
  (given) => {
    expect(given.preloadUint(length) <= most);
    return bits(length)(given);
  };

function entriesOf(keyBits: number, value: Form, root: Slice | Cell | null): Dictionary<Buffer, Builder> {
  let count = 0;
  const parse = (given: Slice): Builder => {
    expect(++count <= MAX_ENTRIES);
    return value(given);
  };
  const serialize = (copy: Builder, into: Builder): void => void into.storeBuilder(copy);
  return Dictionary.loadDirect(Dictionary.Keys.Buffer(keyBits / 8), { parse, serialize }, root);
}

const dictionary =
  (keyBits: number, value: Form): Form =>
  (given) =>
    beginCell().storeDict(entriesOf(keyBits, value, given.loadMaybeRef()));

const storagePrices: Form = (given) => {
  const periods = entriesOf(32, tagged({ 204: bits(32 + 4 * 64) }), given);
  for (const [since, prices] of periods) expect(prices.asSlice().skip(8).loadUint(32) === since.readUInt32BE());
  return beginCell().storeDictDirect(periods);
};

const basicWorkchain: Form = (given) => {
  const fields = given.clone().skip(32);
  const [monitorSplit, minSplit, maxSplit] = [fields.loadUint(8), fields.loadUint(8), fields.loadUint(8)];
  const [isBasic, flags] = [fields.loadBit(), fields.skip(2).loadUint(13)];
  const format = fields.skip(2 * 256 + 32).loadUint(4);
  expect(monitorSplit <= minSplit && minSplit <= maxSplit && maxSplit <= 60 && isBasic && flags === 0 && format === 1);
  return bits(32 + 24 + 16 + 2 * 256 + 32 + 4 + 32 + 64)(given);
};
const workchain = tagged({
  166: basicWorkchain,
  167: inTurn(basicWorkchain, numberUpTo(4, 0), bits(4 * 32), numberUpTo(8, 63)),
});

const gasRates = { 221: bits(6 * 64), 222: bits(7 * 64) };
const gasPrices = tagged({ ...gasRates, 209: inTurn(bits(2 * 64), tagged(gasRates)) });
const forwardPrices = tagged({ 234: bits(3 * 64 + 32 + 2 * 16) });

// Form 3 starts as form 2 does.
const sizeLimits: Form = (given) =>
  given.preloadUint(8) === 3
    ? beginCell().storeUint(2, 8).storeBits(given.skip(8).loadBits(SIZE_LIMITS_BITS))
    : tagged({ 1: bits(160), 2: bits(SIZE_LIMITS_BITS) })(given);

/** The parameters that the emulator parses, by number. It stops at one that is not exactly in a form it knows. */
export const FORMS: ReadonlyMap<number, Form> = new Map([
  [0, bits(256)],
  [8, tagged({ 196: inTurn(numberUpTo(32, 2 ** 31 - 1), bits(64)) })],
  [12, dictionary(32, workchain)],
  [14, tagged({ 107: inTurn(coins, coins) })],
  [18, storagePrices],
  [20, gasPrices],
  [21, gasPrices],
  [24, forwardPrices],
  [25, forwardPrices],
  [31, dictionary(256, bits(0))],
  [SIZE_LIMITS, sizeLimits],
  [44, tagged({ 0: inTurn(dictionary(288, bits(0)), bits(32)) })],
  [45, tagged({ 192: dictionary(256, tagged({ 176: bits(64) })) })],
]);
