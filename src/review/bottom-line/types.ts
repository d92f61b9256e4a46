import type { Asset } from '../../preview';
import type { Royalty } from '../../tokens';
import type { RawAddress } from '../../ton';
import type { DecodedMessage } from '../facts/messages';

export interface AssetAmount {
  asset: Asset;
  /** 1 for an NFT. */
  amount: bigint;
}

export interface Given extends AssetAmount {
  /** The account, or a contract that acts or holds something for it. */
  holder: RawAddress;
  /** Absent for a burn, and where only a balance shows the loss. */
  to?: RawAddress;
  /** The message that takes it, which may be a wrapped one. */
  message: DecodedMessage;
  /**
   * - `stated`: what the message says that it sends.
   * - `attached`: coins that go along as if for gas, and are more than gas or not sure to come back.
   * - `unannounced`: only a preview shows it leaving.
   * - `paid-out`: a preview shows a contract paying it to someone else at the account's word.
   */
  as: 'stated' | 'attached' | 'unannounced' | 'paid-out';
}

/** New tokens or items of the user's own master or collection, for someone else. */
export interface Mint {
  issuer: RawAddress;
  of: 'jetton' | 'nft';
  amount: bigint;
  /** Absent where only the supply shows it. */
  to?: RawAddress;
}

/** An amount of the coin, or of a jetton for which the account may have no wallet. */
export interface Refund {
  asset: RawAddress | 'coin';
  amount: bigint;
}

export interface Guarantee extends AssetAmount {
  /** What a route of several pools pays at least, if it stops on the way. */
  alternatives: Refund[];
}

/** One message's part of the bottom line. */
export interface MessageLine {
  message: DecodedMessage;
  /** The most that can leave. */
  gives: Given[];
  /** What identified code must pay, or else give back what it was given. */
  guaranteed: Guarantee[];
  /** The least that any run shows coming back. Change that is counted on is not here. */
  expected: AssetAmount[];
  /** The most that any run shows coming back, change aside. */
  mostBack: AssetAmount[];
  /** Change that the runs show, and that someone else could keep. It is among what is given. */
  doubtfulChange: bigint;
  /** No unknown contract, and no stranger, decides what comes back. */
  predictable: boolean;
}

/** A contract, a domain or an income that stops being the user's. */
export interface LostControl {
  contract: RawAddress;
  /** `unread`: the op-code is that of such a change, and the rest could not be read. */
  how: 'given' | 'renounced' | 'code-replaced' | 'signers' | 'repointed' | 'site-repointed' | 'royalty' | 'unread';
  to?: RawAddress;
  royalty?: Royalty;
}

export interface UnprovenLoss {
  message: DecodedMessage;
  why: 'unread-body' | 'untried-comment' | 'unread-order' | 'false-order' | 'unknown-token' | 'unknown-balance';
}

/** What a transfer gives at most, gets at least, and is only expected to bring. */
export interface BottomLine {
  lines: MessageLine[];
  /** Those of every message. Nothing that comes back is ever taken off them. */
  gives: Given[];
  mints: Mint[];
  control: LostControl[];
  expected: AssetAmount[];
  /** The network's fee, with the gas that contracts keep. */
  pays: AssetAmount[];
  /** What the network alone keeps. Where no run priced it, a ceiling from the messages' sizes once the review has ended. */
  networkFee?: bigint;
  /** It is far above what such messages cost. */
  isFeeHigh: boolean;
  /** By a run, however short. */
  priced: boolean;
  /** Gas that is counted on to come back. */
  change: bigint;
  /** A run reached its end. Otherwise nothing is known to come back. */
  previewed: boolean;
  /** Messages whose loss nothing established. Empty until the review has ended. */
  unproven: UnprovenLoss[];
}
