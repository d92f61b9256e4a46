import type { RawAddress } from '../ton';

/** A developer's own description of a contract, kept as the text it was imported from. */
export interface CustomContract {
  id: string;
  fileName: string;
  target: { address: RawAddress } | { codeHash: string };
  format: 'tact-abi' | 'tlb';
  source: string;
}
