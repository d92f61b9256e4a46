import { type Address, beginCell, type Cell, type MessageRelaxed, type Slice, type StateInit } from '@ton/core';
import type { Text } from '../../i18n';
import type { PhraseScheme } from '../../keys';
import type { Network, RawAddress } from '../../ton';

/** Signs the 32-byte hash of `request`. A device needs the request itself, since it signs no bare hash. */
export type Sign = (hash: Buffer, request: Cell) => Promise<Buffer>;

/** What a wallet's address follows from. */
export interface Identity {
  /** The key that it starts with. */
  publicKey: Buffer;
  walletId: number;
}

export interface RequestTerms {
  seqno: number;
  /** Unix seconds. */
  timeout: number;
  sendMode: number;
  messages: MessageRelaxed[];
  /** It will reach the wallet in someone's internal message. */
  relayed?: boolean;
  /** To be removed, in place of sending anything. */
  spender?: Address;
}

/** Contracts that may spend from a wallet without its key. */
export interface Spenders {
  kind: 'plugin' | 'extension';
  in(data: Slice): RawAddress[];
}

/** One row of the table of wallet contracts. */
export interface WalletContract {
  maxMessages: number;
  /** Loupe can sign a request for someone else to submit. */
  relaying?: true;
  spenders?: Spenders;
  /** The phrase that its own app makes. Any other is offered this wallet only where it is in use. */
  madeFrom?: { scheme: PhraseScheme; words: number };
  /** Its code is in the network's config, where it may be missing. */
  sharedCode?: { parameter: number; missing: Text };
  /** Only where the key can be changed: the one in force, in hex, unless the data is in a form not known. */
  currentKey?(data: Slice): string | undefined;
  usualId(network: Network): number;
  /** Its data has this many bits before the seqno, which the wallet id follows. */
  bitsBeforeSeqno: number;
  init(identity: Identity): StateInit;
  /** The signed body. */
  request(identity: Identity, terms: RequestTerms, sign: Sign): Promise<Cell>;
  /** The seqno that a body asks the wallet to use, if it has the form of a signed request. */
  seqnoAsked(body: Slice, external: boolean): number | undefined;
}

export const SIGNATURE_BITS = 512;

/** The body for a wallet that expects the signature ahead of what it signs. */
export async function signatureFirst(request: Cell, sign: Sign): Promise<Cell> {
  return beginCell()
    .storeBuffer(await sign(request.hash(), request))
    .storeSlice(request.beginParse())
    .endCell();
}

/** Every request has a wallet id, a deadline and a seqno in a row, after `skipped` bits. */
export function seqnoAfter(skipped: number, body: Slice): number | undefined {
  return body.remainingBits < skipped + 3 * 32 ? undefined : body.skip(skipped + 2 * 32).loadUint(32);
}
