import type { Cell } from '@ton/core';
import type { Text } from '../../i18n';
import type { RequestTerms, Sign } from '../contracts';

/** `comments`: to encrypt and decrypt them. `relaying`: to sign a request that someone else submits. `phrase`: to show it. */
export type Capability = 'data' | 'relaying' | 'comments' | 'extraCurrencies' | 'spenderRemoval' | 'phrase';

/** What signs for an account: its key, where that is kept, and its wallet contract taken together. */
export interface Signer {
  /** Absent where the key is in the vault. */
  device?: string;
  maxMessages: number;
  tooMany(count: number): Text;
  /** Each thing that it cannot do, with the reason. */
  lacks: Partial<Record<Capability, Text>>;
  /** It can show a comment in clear, and most calls only as a hash. */
  prefersComments?: true;
  /** For someone who is about to trade. */
  swapCaution?: Text;
  /** The signed body of a transfer. */
  request(terms: RequestTerms, sign: Sign): Promise<Cell>;
}
