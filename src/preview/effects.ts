import type { Text } from '../i18n';
import { type RawAddress, sum } from '../ton';

export type Asset =
  | { kind: 'coin' }
  | { kind: 'extra'; id: string }
  /** A trace names jetton wallets, not masters: this is the user's own wallet for that jetton. */
  | { kind: 'jetton'; wallet: RawAddress }
  | { kind: 'nft'; address: RawAddress };

export interface Movement {
  asset: Asset;
  /** 1 for an NFT. */
  amount: bigint;
  /** The other owner, not the contract in between. Absent for a burn or a mint. */
  counterparty?: RawAddress;
  /** For a received token: the jetton wallet, master or collection that delivered it. */
  via?: RawAddress;
  /**
   * For a received token: the messages only suggest it, and honest contracts that are no token, or not the user's, send
   * the same. Unless its get-method names the user as owner after the run, it is nothing: neither got nor counterfeit.
   */
  presumed?: true;
  /** Which of the intent's messages caused it. */
  messageIndex: number;
}

/** A movement as one transaction shows it. */
export type Move = Omit<Movement, 'messageIndex'>;

export function coinsIn(moves: Move[] = []): bigint {
  return sum(moves.map(({ asset, amount }) => (asset.kind === 'coin' ? amount : 0n)));
}

export interface Failure {
  /** Absent when the wallet itself fails. */
  messageIndex?: number;
  account: RawAddress;
  exitCode?: number;
  reason: Text;
}

/** What a trace does to one account. */
export interface Effects {
  sent: Movement[];
  /**
   * Currencies here are facts. A jetton or NFT is what the contract at its address accepted, and any
   * contract can play that part: check its provenance, and its owner after the run, before believing it.
   */
  received: Movement[];
  /** What the network keeps, over the whole trace. */
  fee: bigint;
  /** At most one for each message. None means success. */
  failures: Failure[];
}
