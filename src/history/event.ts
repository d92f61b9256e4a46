import type { Text } from '../i18n';
import type { Token, Unit } from '../portfolio';
import type { EncryptedText, RawAddress } from '../ton';

export type MovedAsset =
  | { kind: 'coin' }
  | { kind: 'jetton'; token: Token }
  /** Known only by its wallet, and so shown in raw units. */
  | { kind: 'unknown-jetton' }
  /** An extra currency, or whatever a price is named in. */
  | { kind: 'other'; unit: Unit; id?: string }
  | { kind: 'nft'; address: RawAddress };

export interface Move {
  direction: 'in' | 'out';
  asset: MovedAsset;
  /** In chain units; 1 for an NFT. */
  amount: bigint;
  /** It was asked for, and has not moved. */
  void?: true;
}

export interface Counterparty {
  address: RawAddress;
  name?: string;
  isWallet: boolean;
  scam: boolean;
}

export type OperationKind =
  | 'sent'
  | 'received'
  | 'burn'
  | 'mint'
  | 'swap'
  | 'swap-refund'
  /** A route that stopped on the way, and paid out what it held there. */
  | 'swap-partial'
  | 'liquidity-deposit'
  | 'liquidity-withdraw'
  | 'purchase'
  | 'sale'
  | 'listing'
  | 'bid'
  | 'subscription'
  | 'stake'
  | 'stake-refund'
  | 'unstake'
  | 'unstake-request'
  | 'unstake-refund'
  | 'refund'
  | 'call'
  | 'deploy'
  /** A multisig has made an order. */
  | 'order'
  | 'remove-spender'
  | 'relayer-fee'
  | 'other';

export interface Note {
  /** Exactly as its sender wrote it. */
  comment?: string;
  encryptedComment?: EncryptedText;
}

/** One thing that happened, from one account's side. */
export interface Operation extends Note {
  kind: OperationKind;
  moves: Move[];
  counterparty?: Counterparty;
  /** tonapi's own words for what Loupe has none for. */
  description?: string;
  /** Its moves that are not void have happened all the same. */
  failed: boolean;
  /** Why it failed or was refunded. */
  reason?: Text;
  /** It says that it pays for a payout NFT. */
  redeems?: true;
}

/** One of the account's own transactions. */
export interface BalanceStep {
  lt: bigint;
  change: bigint;
  balanceAfter?: bigint;
}

/** What one trace did to the account. */
export interface AccountEvent {
  /** The hash of its first transaction or, until there is one, of its message. */
  id: string;
  /** The hash of the external message that began it. */
  messageHash?: string;
  /** Of the transactions that moved something. */
  hashes: string[];
  /** The logical times between which it ran. */
  lt: bigint;
  lastLt: bigint;
  /** Unix seconds. */
  time: number;
  inProgress: boolean;
  /** Only tonapi's summary has it, so its amounts count for nothing. */
  reported?: true;
  scam: boolean;
  /** The change of the coin's balance beyond the operations' moves: what the account paid in fees, if negative. */
  extra: bigint;
  operations: Operation[];
  steps: BalanceStep[];
}
