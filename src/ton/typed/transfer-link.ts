import type { Cell } from '@ton/core';
import { errorText, LoupeError } from '../../i18n';
import { parseAddress, type RawAddress } from '../address';
import { type Boc, readBoc, toBoc } from '../boc';
import { readStateInit } from '../state-init';
import { MAX_AMOUNT } from './amount';
import { unwrapped } from './pasted';
import { exactRecipient, type Recipient } from './recipient';
import { text } from './text';

export interface TransferLink {
  recipient: Recipient;
  /** In elementary units of the coin, or of `jetton`. */
  amount?: bigint;
  comment?: string;
  body?: Boc;
  stateInit?: Boc;
  /** The jetton's master. */
  jetton?: RawAddress;
  nft?: RawAddress;
  /** Unix seconds. */
  expiresAt?: number;
}

const MAX_LENGTH = 300_000;
const PREFIX =
  /^(?:(?:ton|tonkeeper|tonhub|mtw):\/\/|https:\/\/(?:app\.tonkeeper\.com|(?:test\.)?tonhub\.com|my\.tt)\/)transfer\//i;
const PARAMETERS = ['amount', 'text', 'bin', 'init', 'jetton', 'nft', 'exp'];
const CONFLICTS = [
  ['text', 'bin'],
  ['jetton', 'nft'],
  ['jetton', 'init'],
  ['nft', 'init'],
] as const;
const QUOTES = ['""', "''", '``', '“”', '«»', '<>', '()'];

export function isTransferLink(typed: string): boolean {
  return PREFIX.test(bareLink(typed));
}

/** `ton://transfer/…`, or another wallet's form of it. `now` is in Unix seconds. */
export function parseTransferLink(typed: string, now: number): TransferLink {
  if (typed.length > MAX_LENGTH) throw new LoupeError('link-size', text.linkTooLong);
  const link = bareLink(typed);
  if (!PREFIX.test(link)) throw new LoupeError('link-form', text.notTransferLink);
  const [, path = '', query = ''] = /^([^?#]*)\??(.*)$/s.exec(link.replace(PREFIX, '')) ?? [];
  const target = percentDecoded(path.replace(/\/$/, ''));
  if (target === '') throw new LoupeError('recipient-link', text.linkWithoutAddress);
  const given = parameters(query);
  const read = <Value>(name: string, parse: (value: string) => Value): Value | undefined => {
    const value = given.get(name);
    try {
      return value === undefined ? undefined : parse(value);
    } catch (cause) {
      throw new LoupeError('link-parameter', text.linkParameter(name, errorText(cause)), { cause });
    }
  };
  return {
    recipient: exactRecipient(target),
    amount: amountOf(given.get('amount')),
    comment: given.get('text'),
    body: read('bin', (value) => toBoc(readBoc(value))),
    stateInit: read('init', (value) => toBoc(checkedStateInit(readBoc(value)))),
    jetton: read('jetton', (value) => parseAddress(value).raw),
    nft: read('nft', (value) => parseAddress(value).raw),
    expiresAt: expiryOf(given.get('exp'), now),
  };
}

// Punctuation after a comment may be part of it, and an exchange needs that comment exactly.
function bareLink(typed: string): string {
  const link = typed
    .replace(/[\r\n\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')
    .replaceAll('&amp;', '&')
    .trim();
  if (QUOTES.includes(`${link[0]}${link.at(-1)}`)) return link.slice(1, -1).trim();
  const endsInComment = /^text=/i.test(link.slice(Math.max(link.lastIndexOf('&'), link.indexOf('?')) + 1));
  return endsInComment ? link : unwrapped(link);
}

function parameters(query: string): Map<string, string> {
  const [pairs = '', fragment] = query.split('#');
  if (fragment !== undefined && (/(?:^|&)text=[^&]*$/i.test(pairs) || fragment.includes('&'))) {
    throw new LoupeError('link-fragment', text.linkFragment);
  }
  const given = new Map<string, string>();
  const seen = new Set<string>();
  for (const pair of pairs.split('&')) {
    const [key = '', ...rest] = pair.split('=');
    const name = key.toLowerCase();
    if (!PARAMETERS.includes(name)) continue;
    if (seen.has(name)) throw new LoupeError('link-repeat', text.linkRepeats(name));
    seen.add(name);
    // A plus is a space in text, as forms write it, and itself in base64.
    const value = percentDecoded(name === 'text' ? rest.join('=').replaceAll('+', ' ') : rest.join('='));
    if (value !== '') given.set(name, value);
  }
  const conflict = CONFLICTS.find((names) => names.every((name) => given.has(name)));
  if (conflict) throw new LoupeError('link-conflict', text.linkConflict(conflict[0], conflict[1]));
  return given;
}

// A percent sign with no code after it, as in "100% paid", stands for itself.
function percentDecoded(encoded: string): string {
  try {
    return encoded.replace(/(?:%[0-9a-f]{2})+/gi, decodeURIComponent);
  } catch (cause) {
    throw new LoupeError('link-encoding', text.linkEncoding, { cause });
  }
}

function amountOf(value: string | undefined): bigint | undefined {
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(value)) throw new LoupeError('link-amount', text.linkAmount);
  if (value.length > 100 || BigInt(value) > MAX_AMOUNT) throw new LoupeError('amount-size', text.amountTooLarge);
  return BigInt(value);
}

function expiryOf(value: string | undefined, now: number): number | undefined {
  if (value === undefined) return undefined;
  if (!/^\d{1,11}$/.test(value)) throw new LoupeError('link-expiry', text.linkExpiry);
  if (Number(value) <= now) throw new LoupeError('link-expired', text.linkExpired);
  return Number(value);
}

function checkedStateInit(cell: Cell): Cell {
  readStateInit(cell);
  return cell;
}
