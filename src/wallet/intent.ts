import type { ExtraCurrencies } from '../chain';
import type { Boc, RawAddress } from '../ton';
import type { Account } from './account';

export interface OutgoingMessage {
  to: RawAddress;
  /** The destination as the requester wrote it, flags and all. */
  givenAddress: string;
  /** A raw address has no flag: it bounces only if the account is active. */
  bounce: boolean | 'if-active';
  amount: bigint;
  /** Everything goes, and `amount` is the balance when it was asked. The send form's Max only tries this on the device. */
  wholeBalance?: true;
  body?: Boc;
  stateInit?: Boc;
  extraCurrencies?: ExtraCurrencies;
  /** For a body that Loupe built: its recipient as written, since a body keeps no flags. */
  givenRecipient?: string;
  /** The `.ton` or `.t.me` name that the recipient was resolved from. */
  recipientName?: string;
}

export interface TransferIntent {
  kind: 'transfer';
  account: Account;
  /** `relay` is `signMessage`: the site gets the signed message and Loupe broadcasts nothing. */
  delivery: 'broadcast' | 'relay';
  /** With `relay`: Loupe hands it to tonapi's relayer itself. The last message pays `fee`, in the jetton's units. */
  gasless?: { relay: RawAddress; fee: bigint };
  messages: OutgoingMessage[];
  /** A v4 plugin or v5r1 extension to remove; `messages` is then empty. */
  removeSpender?: RawAddress;
  /** Unix seconds. */
  validUntil?: number;
  /** The multisig that `account` orders or approves for, and a hash of what the user asked of it. */
  holder?: { accountId: string; asked: string };
  /** Which stretch it carries of a list that the user made, which may be all of it. */
  part?: { before: number; count: number; total: number };
  /** The rows of a batch that it pays, in the order of their messages. */
  batch?: BatchRows;
}

export interface BatchRows {
  id: string;
  /** `key` is equal for rows that say the same, and `twins` counts those above this one. */
  rows: { key: string; twins: number }[];
}

/** What is left of the user's list of messages, which goes in as many transfers as it takes. */
export interface Series {
  holderId: string;
  signerId?: string;
  validUntil?: number;
  messages: OutgoingMessage[];
  /** How many have gone ahead of them. */
  before: number;
  batch?: BatchRows;
}

export type SignableData =
  { type: 'text'; text: string } | { type: 'binary'; bytes: string } | { type: 'cell'; schema: string; cell: Boc };

export interface DataIntent {
  kind: 'data';
  account: Account;
  domain: string;
  data: SignableData;
}

export interface ConnectIntent {
  kind: 'connect';
  domain: string;
  /** Present when the site asks for a `ton_proof`. */
  proofPayload?: string;
  /** The TON Connect id of the only network the site accepts. */
  networkId?: string;
}

/** A parsed request. The review, both previews and the signer all read this one value. */
export type Intent = TransferIntent | DataIntent | ConnectIntent;

export interface Manifest {
  /** Where it was fetched from. */
  source: string;
  url: string;
  name: string;
  iconUrl: string;
}

/** Who asks. Only `page` is vouched for by the browser. */
export type Requester =
  | { via: 'page'; origin: string; embeddedIn?: string; manifest: Manifest }
  /** `clickedOn`: the origin of the page that held the link, unless it was pasted or scanned. */
  | { via: 'link'; clickedOn?: string; manifest: Manifest }
  /** The user, from Loupe's own screens. */
  | { via: 'wallet' };

/** The longest a signed message stays valid. */
export const MAX_LIFETIME_SECONDS = 300;

export function expiryOf(intent: TransferIntent, now: number): number {
  return Math.min(intent.validUntil ?? Number.POSITIVE_INFINITY, now + MAX_LIFETIME_SECONDS);
}

/** A `signMessage`: the site decides whether and when it is sent. */
export function isLeftToSite({ delivery, gasless }: TransferIntent): boolean {
  return delivery === 'relay' && !gasless;
}

/** The account that signs, and the multisig that it acts for. A connect has neither yet. */
export function accountIdsOf(intent: Intent): string[] {
  if (intent.kind === 'connect') return [];
  return [intent.account.id, ...(intent.kind === 'transfer' && intent.holder ? [intent.holder.accountId] : [])];
}
