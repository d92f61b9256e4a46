import type { Cell } from '@ton/core';
import { codeHashOf } from '../registry';
import { hashOf, readStateInit } from '../ton';
import type { Deployment } from './payload';
import { contractWith, termsUnder } from './sale-terms';

/** Never throws: of a cell that is no StateInit, only the hash is known. */
export function readDeployment(stateInit: Cell): Deployment {
  const hash = hashOf(stateInit);
  try {
    const { code, data, splitDepth } = readStateInit(stateInit);
    if (!code) return { hash };
    const codeHash = codeHashOf(code);
    const sale = data ? termsUnder(codeHash, data) : undefined;
    return { hash, prefixBits: splitDepth ?? undefined, codeHash, contract: contractWith(codeHash, sale), sale };
  } catch {
    return { hash };
  }
}
