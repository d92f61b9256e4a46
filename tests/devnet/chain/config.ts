import { beginCell, Cell, Dictionary } from '@ton/core';
import { defaultConfig } from '@ton/sandbox/dist/config/defaultConfig.js';
import { GLOBAL_IDS, type Network } from './wallets';

const SIZE_LIMITS = 43;

export const parametersOf = (config: Cell) =>
  Dictionary.loadDirect(Dictionary.Keys.Int(32), Dictionary.Values.Cell(), config);

/** A config with these parameters set, or removed where null. */
export function withParameters(config: Cell, changes: Record<number, Cell | null>): Cell {
  const parameters = parametersOf(config);
  for (const [id, value] of Object.entries(changes)) {
    if (value) parameters.set(Number(id), value);
    else parameters.delete(Number(id));
  }
  return beginCell().storeDictDirect(parameters).endCell();
}

export const rulesVersion = (version: number, capabilities = 0x3een) =>
  beginCell().storeUint(0xc4, 8).storeUint(version, 32).storeUint(capabilities, 64).endCell();

/** With the last field that the network has had since June 2026. Unlike mainnet, it lets extra currencies be sent. */
export function sizeLimits({ tag = 2, libraryLoads = 3 } = {}) {
  const fields = {
    messageBits: [2 ** 21, 32],
    messageCells: [2 ** 13, 32],
    libraryCells: [1_000, 32],
    dataDepth: [512, 16],
    externalBytes: [65_535, 32],
    externalDepth: [512, 16],
    accountCells: [2 ** 16, 32],
    masterchainAccountCells: [2 ** 11, 32],
    publicLibraries: [256, 32],
    deferredQueue: [256, 32],
    extraCurrencies: [2, 32],
    fixedPrefix: [8, 8],
    storageDictionaryCells: [26, 32],
  };
  return Object.values(fields)
    .reduce((all, [value, bits]) => all.storeUint(value!, bits!), beginCell().storeUint(tag, 8))
    .storeMaybeUint(libraryLoads, 32);
}

const built = new Map<Network, Cell>();

/** The sandbox's config, with its fees, in the shape of August 2026. */
export function todaysConfig(network: Network): Cell {
  const config =
    built.get(network) ??
    withParameters(Cell.fromBase64(defaultConfig), {
      8: rulesVersion(15),
      19: beginCell().storeInt(GLOBAL_IDS[network], 32).endCell(),
      [SIZE_LIMITS]: sizeLimits().endCell(),
    });
  built.set(network, config);
  return config;
}

/** The chain itself runs in the sandbox, which knows only the first 360 bits of the size limits. */
export function forSandbox(config: Cell): Cell {
  const limits = parametersOf(config).get(SIZE_LIMITS)?.beginParse();
  if (!limits || limits.remainingBits <= 8 + 360) return config;
  const known = beginCell().storeUint(2, 8).storeBits(limits.skip(8).loadBits(360));
  return withParameters(config, { [SIZE_LIMITS]: known.endCell() });
}
