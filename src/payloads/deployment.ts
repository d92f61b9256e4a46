import type { Cell } from '@ton/core';
import { hashOf, readStateInit } from '../ton';
import { codeHashOf, knownContract } from './known-contracts';
import type { Deployment } from './payload';
import { readSaleTerms } from './sale-terms';

/** Never throws: of a cell that is no StateInit, only the hash is known. */
export function readDeployment(stateInit: Cell): Deployment {
  const hash = hashOf(stateInit);
  try {
    const { code, data } = readStateInit(stateInit);
    if (!code) return { hash };
    const codeHash = codeHashOf(code);
    return { hash, codeHash, contract: knownContract(codeHash), sale: data ? readSaleTerms(code, data) : undefined };
  } catch {
    return { hash };
  }
}
