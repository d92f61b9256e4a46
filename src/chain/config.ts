import { beginCell, type Cell, Dictionary } from '@ton/core';
import { type Boc, toBoc, toCell } from '../ton';

/** Reading a config takes a tenth of a second, so what each review needs of it is worked out once. */
export interface NetworkConfig {
  /** The parameter dictionary, as emulators take it. */
  whole: Boc;
  /** Without the long lists. An emulator parses the config anew for each get-method. */
  slim: Boc;
  /** Of the network's rules. */
  version: number;
}

const VERSION_PARAMETER = 8;
// Validator sets and suspended addresses: nine tenths of the config.
const BULKY_PARAMETERS = [32, 33, 34, 35, 36, 37, 44];

/** The blockchain config's parameters, by number. */
export function configParameters(config: Cell): Dictionary<number, Cell> {
  return Dictionary.loadDirect(Dictionary.Keys.Int(32), Dictionary.Values.Cell(), config);
}

export function readConfig(whole: Boc): NetworkConfig {
  const parameters = configParameters(toCell(whole));
  const version = parameters.get(VERSION_PARAMETER)?.beginParse().skip(8).loadUint(32) ?? 0;
  for (const id of BULKY_PARAMETERS) parameters.delete(id);
  return { whole, slim: toBoc(beginCell().storeDictDirect(parameters).endCell()), version };
}
