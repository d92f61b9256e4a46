import type { Text } from '../../i18n';
import type { Boc, EncryptedText } from '../../ton';
import type { LostShare } from '../facts/knowledge';
import type { Amount, AssetView, Party } from '../facts/names';
import type { Finding } from '../rules/finding';

export type RowValue =
  | { type: 'text'; text: Text }
  | { type: 'party'; party: Party }
  | { type: 'amount'; amount: Amount }
  | { type: 'time'; seconds: number }
  /** Numbers, hashes and bytes, in monospace. */
  | { type: 'code'; code: string }
  | { type: 'group'; rows: Row[] };

export interface Row {
  label: Text;
  value: RowValue;
}

/** One asset of the bottom line. */
export interface Entry {
  asset: AssetView;
  /** In the user's currency. */
  worth?: number;
  /** It depends on fees, so it is shown rounded. */
  approximate: boolean;
}

export interface Recipients {
  /** The one that gets the most. */
  first: Party;
  count: number;
  /** The account's whole history has been read, and `first` is nowhere in it. */
  isNew: boolean;
}

export interface GivenEntry extends Entry {
  /** Of the holding, from 0 to 1, where that is large. */
  share?: number;
  /** Where entries go different ways. */
  to?: Recipients;
  /** A contract that pays it for the account. */
  from?: Party;
  /** What it is, where the asset does not say: a fee, or tokens that are newly minted. */
  note?: Text;
  /** Priced, and next to nothing. No other entry may be folded away. */
  trivial: boolean;
}

/** Something of the user's that is no asset: a contract, a domain's record, a collection's royalties. */
export interface GivenRight extends Party {
  what: Text;
  to?: Party;
}

export interface GuaranteedEntry extends Entry {
  /** What a route of several pools pays at least, if it stops on the way. */
  alternatives: Entry[];
}

/** What the account gives at most, what it gets at least, and what is only expected. */
export interface BottomLineView {
  /** What matters most comes first. */
  gives: GivenEntry[];
  /** Where every entry goes the same way. */
  to?: Recipients;
  control: GivenRight[];
  /** More may leave than is listed. */
  mayGiveMore: boolean;
  /** What identified code must pay, or else give back what it was given. */
  guaranteed: GuaranteedEntry[];
  /** All that comes back in the worst preview, guaranteed or not. Absent unless a preview has reached its end. */
  expected?: Entry[];
  /** Where something is held meanwhile, or what it brings only if someone else acts. */
  later?: Text;
  /** Absent until it is known. Empty when the fee is so high that it is among `gives`. */
  pays?: Entry[];
  /** No preview priced it, so it is the most that the fee could be. */
  paysAtMost: boolean;
  /** Gas that is expected back, in nanograms. */
  change: bigint;
  currency?: string;
  /** One plain transfer, whose action says all that is given. */
  plain: boolean;
}

/** Like messages, to be folded together. */
export interface MessageGroup {
  /** Absent for a message that is like no other. */
  headline?: Text;
  /** Into the review's actions. */
  indexes: number[];
}

/** One message, in words. */
export interface Action {
  headline: Text;
  asset?: AssetView;
  /** The new owner or destination inside the payload, not the contract that is called. */
  recipient?: Party;
  /** The requester's own words, hidden characters already revealed. Never a headline or a link. */
  comment?: { type: 'text' | 'bytes'; value: string };
  /** With the account whose key may open it. */
  encryptedComment?: EncryptedText & { accountId: string };
  /** What matters at first sight: price, minimum out, value attached for fees. */
  rows: Row[];
  /** The name of the imported file that the reading comes from. */
  readWith?: string;
  /** Messages wrapped inside this one, as in a multisig order. */
  nested: Action[];
  details: { rows: Row[]; body?: Boc; stateInit?: Boc };
}

export interface Hop {
  account: Party;
  operation: Text;
  value: bigint;
  fee: bigint;
  /** The exit code in words. */
  result: Text;
  ok: boolean;
  marks: ('deployed' | 'bounced' | 'destroyed' | 'frozen')[];
  children: Hop[];
}

export type Outcome =
  | { state: 'running' }
  | { state: 'unavailable'; reason: Text }
  | {
      state: 'succeeds' | 'fails';
      /** Why it fails. */
      reason?: Text;
      /** It fails, and yet something is sent. */
      partly?: boolean;
      /** "Confirmed on this device and by tonapi", or which one ran. */
      source: Text;
      /** Why one preview did not run, or that the run is partial. */
      notes: Text[];
      /** Nobody else can change what happens, so the preview's success can be relied on. */
      dependable: boolean;
      /** Once the review is complete: naming every hop is costly, and the tree starts folded. */
      trace?: Hop;
    };

export interface RequesterView {
  /** Absent when the user asks from Loupe's own screens. Punycode if it mixes scripts. */
  host?: string;
  embeddedIn?: string;
  /** Withheld on `origin-mismatch`. */
  name?: string;
  iconUrl?: string;
  /** Of the user's own list that goes in parts. */
  progress?: Text;
}

export type DataView =
  | { type: 'text'; text: string }
  | { type: 'fields'; typeName: string; rows: Row[]; schema: string; cell: Boc }
  /** `text`: what the bytes spell, if that is plain text. */
  | { type: 'unreadable'; raw: string; text?: string; schema?: string }
  | { type: 'reading' };

/** Everything the approval window shows, as plain data. */
export interface Review {
  complete: boolean;
  /** Only a late tonapi is still out, and this is the review as if it had failed. It may be approved. */
  provisional?: boolean;
  requester: RequesterView;
  /** Worst first, one for each id. */
  findings: Finding[];
  /** Checks that could not run. They never count as passed. */
  unchecked: Text[];
  /** The same as keys, with those that need no words. */
  openChecks?: string[];
  /** For a transfer. */
  actions: Action[];
  /** For callers of `approvalQueue`: what several messages say they send, by asset. Rules and screens use `bottomLine`. */
  totals?: AssetView[];
  bottomLine?: BottomLineView;
  /** What approving it loses, for the site's next requests to be judged with. */
  loss?: LostShare[];
  /** For more messages than are shown open. */
  groups?: MessageGroup[];
  outcome?: Outcome;
  /** For `signData`. */
  data?: DataView;
}
