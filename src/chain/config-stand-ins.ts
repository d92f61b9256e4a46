import { type Builder, beginCell, Dictionary } from '@ton/core';
import { NEWEST_RULES } from './config-forms';

const figures = (tag: number, values: number[]): Builder =>
  values.reduce((all, value) => all.storeUint(value, 64), beginCell().storeUint(tag, 8));

function onlyEntry(value: Builder): Dictionary<number, Builder> {
  const inline = {
    serialize: (entry: Builder, into: Builder): void => void into.storeBuilder(entry),
    parse: () => value,
  };
  return Dictionary.empty(Dictionary.Keys.Uint(32), inline).set(0, value);
}

function gasPrices(flatPrice: number, price: number, specialLimit: number, blockLimit: number): Builder {
  const [flatLimit, limit, credit, freezeDue, deleteDue] = [100, 1e6, 10_000, 1e8, 1e9];
  return figures(0xd1, [flatLimit, flatPrice]).storeBuilder(
    figures(0xde, [price, limit, specialLimit, credit, blockLimit, freezeDue, deleteDue]),
  );
}

function forwardPrices(lump: number, bit: number, cell: number): Builder {
  return figures(0xea, [lump, bit, cell]).storeUint(98_304, 32).storeUint(21_845, 16).storeUint(21_845, 16);
}

// Active and open to messages, with no splits, a blank first state and the usual machine.
const basechain = (): Builder =>
  beginCell()
    .storeUint(0xa6, 8)
    .storeUint(0, 32 + 24)
    .storeUint(0b111 << 13, 16)
    .storeBuffer(Buffer.alloc(32 + 32 + 4))
    .storeUint(1, 4)
    .storeInt(-1, 32)
    .storeUint(0, 64);

const storagePrices = (): Builder =>
  [0, 135, 1_000, 500_000].reduce(
    (all, price) => all.storeUint(price, 64),
    beginCell().storeUint(0xcc, 8).storeUint(0, 32),
  );

/** For the parameters that the emulator cannot do without: mainnet's figures of August 2026. */
export const STAND_INS: ReadonlyMap<number, () => Builder> = new Map([
  [0, () => beginCell().storeBuffer(Buffer.alloc(32, 0x55))],
  [8, () => beginCell().storeUint(0xc4, 8).storeUint(NEWEST_RULES.version, 32).storeUint(0x3ee, 64)],
  [12, () => beginCell().storeDict(onlyEntry(basechain()))],
  [18, () => beginCell().storeDictDirect(onlyEntry(storagePrices()))],
  [20, () => gasPrices(1e6, 655_360_000, 7e7, 2.5e6)],
  [21, () => gasPrices(6_667, 4_369_067, 1e6, 1e7)],
  [24, () => forwardPrices(1e7, 655_360_000, 65_536_000_000)],
  [25, () => forwardPrices(66_667, 4_369_067, 436_906_667)],
]);
