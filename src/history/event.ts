import type { Token, Unit } from '../portfolio';
import type { EncryptedText, RawAddress } from '../ton';

export type MovedAsset =
  | { kind: 'coin' }
  | { kind: 'jetton'; token: Token }
  /** Known only by its wallet, and so shown in raw units. */
  | { kind: 'unknown-jetton' }
  /** An extra currency, or whatever a price is named in. */
  | { kind: 'other'; unit: Unit }
  | { kind: 'nft'; address: RawAddress };

export interface Move {
  direction: 'in' | 'out';
  asset: MovedAsset;
  /** In chain units; 1 for an NFT. */
  amount: bigint;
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
  | 'purchase'
  | 'sale'
  | 'bid'
  | 'stake'
  | 'unstake'
  | 'unstake-request'
  | 'unstake-refund'
  | 'refund'
  | 'call'
  | 'deploy'
  | 'remove-spender'
  | 'relayer-fee'
  | 'other';

/** One thing that happened, from one account's side. */
export interface Operation {
  kind: OperationKind;
  moves: Move[];
  counterparty?: Counterparty;
  /** Exactly as its sender wrote it. */
  comment?: string;
  encryptedComment?: EncryptedText;
  /** tonapi's own words for what Loupe has none for. */
  description?: string;
  /** Part of the same trace, but between other accounts. */
  aside?: true;
  failed: boolean;
}

/** One trace, as the indexer sums it up. */
export interface AccountEvent {
  /** The hash of its first transaction or, until there is one, of its message. */
  id: string;
  /** The normalized hash of the external message that began it. */
  messageHash?: string;
  /** Unix seconds. */
  time: number;
  /** While it is set, the operations are a forecast and none is reported as failed. */
  inProgress: boolean;
  scam: boolean;
  /** The change of balance that the operations do not explain: a cost if negative, a refund if positive. */
  extra: bigint;
  operations: Operation[];
}
