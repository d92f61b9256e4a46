import type { Cell } from '@ton/core';
import type { RawAddress } from '../ton';
import type { Payload } from './payload';

/** A developer's own description of a contract, kept as the text it was imported from. */
export interface CustomContract {
  id: string;
  fileName: string;
  target: { address: RawAddress } | { codeHash: string };
  format: 'tact-abi' | 'tlb';
  source: string;
}

export interface CustomReader {
  /** The names of the messages and text commands that the file describes. */
  messages: string[];
  /** `call`, `change-control` or `comment`, with `readWith` set; otherwise `unknown`. Never throws. */
  decode(body: Cell): Payload;
  exitCodeText(exitCode: number): string | undefined;
}

/** One given for the address comes before one given for the code. */
export function customContractFor(
  contracts: CustomContract[],
  address: RawAddress,
  codeHash: string | undefined,
): CustomContract | undefined {
  return (
    contracts.find(({ target }) => 'address' in target && target.address === address) ??
    contracts.find(({ target }) => 'codeHash' in target && target.codeHash === codeHash)
  );
}
