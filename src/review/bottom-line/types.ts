import type { Asset } from '../../preview';
import type { RawAddress } from '../../ton';
import type { DecodedMessage } from '../facts/messages';

export interface AssetAmount {
  asset: Asset;
  /** 1 for an NFT. */
  amount: bigint;
}

export interface Given extends AssetAmount {
  /** The account, or a contract that acts for it. */
  holder: RawAddress;
  /** Absent for a burn, and where only a balance shows the loss. */
  to?: RawAddress;
  /** The message that takes it, which may be a wrapped one. */
  message: DecodedMessage;
  /**
   * `stated`: what the message says that it sends. `attached`: coins that go along as if for gas, and are more than
   * gas. `unannounced`: only a preview shows it leaving.
   */
  as: 'stated' | 'attached' | 'unannounced';
}

/** One message's part of the bottom line. */
export interface MessageLine {
  message: DecodedMessage;
  /** The most that any source shows. */
  gives: Given[];
  /** The least that any source shows. Change is not here. */
  gets: AssetAmount[];
  /** The most that any run shows coming back. */
  mostBack: AssetAmount[];
  /** Only identified contracts decide what comes back, so a preview can be believed. */
  bound: boolean;
}

/** A contract or domain that stops answering to the user. */
export interface LostControl {
  contract: RawAddress;
  /** `unread`: the op-code is that of such a change, and the rest could not be read. */
  how: 'given' | 'renounced' | 'code-replaced' | 'repointed' | 'unread';
  to?: RawAddress;
}

/** What a transfer does to the account at worst, by its bytes, every run, and ownership before and after. */
export interface BottomLine {
  lines: MessageLine[];
  /** Those of every message. Never netted against `gets`. */
  gives: Given[];
  gets: AssetAmount[];
  /** The network's fee, with the gas that contracts keep. */
  pays: AssetAmount[];
  /** What the network alone keeps. Where no run priced it, a ceiling from the messages' sizes once the review has ended. */
  networkFee?: bigint;
  /** By a run, however short. */
  priced: boolean;
  /** Gas that comes back. */
  change: bigint;
  /** A run reached its end. Otherwise nothing is known to come back. */
  previewed: boolean;
  control: LostControl[];
  /** Messages whose loss nothing established. Empty until the review has ended. */
  unchecked: { message: DecodedMessage; why: 'unread-body' | 'unknown-token' }[];
}
