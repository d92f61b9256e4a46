import { type Cell, Dictionary } from '@ton/core';

/** The blockchain config's parameters, by number. */
export function configParameters(config: Cell): Dictionary<number, Cell> {
  return Dictionary.loadDirect(Dictionary.Keys.Int(32), Dictionary.Values.Cell(), config);
}
