import type { Address } from '@ton/core';
import { LoupeError } from '../../i18n';
import { type ParsedAddress, parseAddress, toAddress } from '../address';
import { text as addressText } from '../text';
import { unwrapped, withoutInvisible } from './pasted';
import { text } from './text';

export interface AddressRecipient extends ParsedAddress {
  address: Address;
  /** The address as it was written, without what surrounded it. */
  given: string;
}

export type Recipient = AddressRecipient | { name: string };

const MAX_LENGTH = 300_000;
const FRIENDLY_LENGTH = 48;
const HASH_LENGTH = 64;
const ADDRESS = /^(?:(?:0|-1):[0-9a-f]{64}|[a-z0-9+/_-]{48})$/i;
const ADDRESS_IN_TEXT = /(?<![\w+-])(?:(?:0|-1):[0-9a-fA-F]{64}|[EUk0][Qf][\w+/-]{46})(?![\w+-])/g;
const NAME = /^(?=.{1,126}$)(?:[a-z0-9_-]+\.)+(?:ton|t\.me)$/i;
const USERNAME = /^(?:@|(?:https?:\/\/)?t\.me\/)(\w{4,32})\/?$/i;
const LINK = /^(?:[a-z][a-z0-9+.-]{0,30}:\/\/|[a-z0-9.-]{1,253}\.[a-z]{2,24}\/)/i;
const OTHER_CHAINS: [name: string, form: RegExp][] = [
  ['Ethereum', /^0x[0-9a-f]{40}$/i],
  ['TRON', /^T[1-9A-HJ-NP-Za-km-z]{33}$/],
  ['Bitcoin', /^(?:bc1[a-z0-9]{25,87}|[13][1-9A-HJ-NP-Za-km-z]{25,34})$/],
  ['Solana', /^(?![EUk][Qf])[1-9A-HJ-NP-Za-km-z]{43,44}$/],
];

/** An address or a name as people type or paste it: bare, in a sentence, wrapped over lines or inside a link. */
export function parseRecipient(typed: string): Recipient {
  if (typed.length > MAX_LENGTH) throw new LoupeError('recipient-form', text.recipientUnknown);
  const visible = withoutInvisible(typed).trim();
  if (visible === '') throw new LoupeError('recipient-empty', text.recipientEmpty);
  // Editors turn hyphens into dashes, and a double hyphen into a long one. The checksum vouches for the repair.
  const word = unwrapped(visible.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')))
    .replace(/[‐‑‒–−]/g, '-')
    .replaceAll('—', '--');
  const username = USERNAME.exec(word)?.[1];
  if (username) return { name: `${username.toLowerCase()}.t.me` };
  if (LINK.test(word)) return fromLink(word);
  const found = addressesIn(word);
  if (found.length > 0) return onlyAddress(found);
  if (/(?:…|\.{3})$/.test(visible) && !ADDRESS.test(word)) throw new LoupeError('address-shortened', text.shortened);
  return exactRecipient(word);
}

/** A name or an address, and nothing else. */
export function exactRecipient(word: string): Recipient {
  if (NAME.test(word)) return { name: word.toLowerCase() };
  const given = word.replace(/\s+/g, '');
  if (!ADDRESS.test(given)) throw whyNotAnAddress(given);
  const oneCase = given === given.toLowerCase() || given === given.toUpperCase();
  if (!given.includes(':') && (oneCase || /^(?:[eu][qQ]|[EUk0]q|K[qQ])/.test(given))) {
    throw new LoupeError('address-case', text.letterCase);
  }
  const parsed = parseAddress(given);
  return { ...parsed, address: toAddress(parsed.raw), given };
}

function addressesIn(words: string): string[] {
  return words.match(ADDRESS_IN_TEXT) ?? [];
}

function onlyAddress(found: string[]): Recipient {
  const recipients = [...new Set(found)].map(exactRecipient);
  const [first] = recipients;
  if (!first) throw new LoupeError('recipient-link', text.linkWithoutAddress);
  if (new Set(recipients.map((one) => ('raw' in one ? one.raw : one.name))).size > 1) {
    throw new LoupeError('recipient-several', text.severalAddresses);
  }
  return first;
}

// The path names the account. A query is searched only for `address=`: its other values are jettons and referrers.
function fromLink(link: string): Recipient {
  const decoded = link.replace(/%(?:3a|2b|2f)/gi, decodeURIComponent).replace(/[\r\n]+/g, '');
  const [path = ''] = decoded.split('?');
  const transferTo = /\/transfer\/([^#]+?)\/?(?:#|$)/i.exec(path)?.[1];
  if (transferTo && !/\s/.test(transferTo)) return exactRecipient(transferTo);
  const inPath = addressesIn(path);
  const found = inPath.length > 0 ? inPath : addressesIn(/[?&](?:address|account)=([^&#]*)/i.exec(decoded)?.[1] ?? '');
  const name = path.split(/[/#]/).findLast((segment) => NAME.test(segment));
  return found.length === 0 && name ? exactRecipient(name) : onlyAddress(found);
}

function whyNotAnAddress(given: string): LoupeError {
  if (/…|\.{2}|\*{2}|•/.test(given)) return new LoupeError('address-shortened', text.shortened);
  const chain = OTHER_CHAINS.find(([, form]) => form.test(given))?.[0];
  if (chain) return new LoupeError('address-other-chain', text.otherChain(chain));
  if (/^(?:0x)?[0-9a-f]{64}$/i.test(given)) return new LoupeError('address-form', text.noWorkchain);
  const foreign = /[^ -~]/u.exec(given)?.[0];
  if (foreign && /[a-z]/i.test(given)) return new LoupeError('recipient-character', text.foreignCharacter(foreign));
  const [, workchain, hash] = /^(-?\d{1,10}):([0-9a-f]*)$/i.exec(given) ?? [];
  if (hash?.length === HASH_LENGTH) {
    return new LoupeError('address-workchain', addressText.unknownWorkchain(Number(workchain)));
  }
  if (hash !== undefined) return wrongLength(hash.length, HASH_LENGTH);
  if (/^[EUk0][Qf][\w+/-]*$|^[\w+/-]{40,56}$/.test(given)) return wrongLength(given.length, FRIENDLY_LENGTH);
  return new LoupeError('recipient-form', text.recipientUnknown);
}

function wrongLength(length: number, needed: number): LoupeError {
  return new LoupeError('address-length', (length < needed ? text.tooShort : text.tooLong)(length, needed));
}
