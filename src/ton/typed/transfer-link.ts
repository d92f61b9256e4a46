import type { Cell } from '@ton/core';
import { asLabel, errorText, LoupeError, msg } from '../../i18n';
import { parseAddress, type RawAddress } from '../address';
import { type Boc, readBoc, toBoc } from '../boc';
import { readStateInit } from '../state-init';
import { MAX_AMOUNT } from './amount';
import { exactRecipient, type Recipient } from './exact-recipient';
import { extraText, isAnchor, isTracking, unclearMemo, unwrapped, withoutFormatting } from './pasted';
import { isLabel, wordAt } from './vocabulary';

export interface TransferTerms {
  /** In elementary units of the coin, or of `jetton`. */
  amount?: bigint;
  comment?: string;
  body?: Boc;
  stateInit?: Boc;
  /** The jetton's master. */
  jetton?: RawAddress;
  nft?: RawAddress;
  /** The coin was named, with or without an amount. */
  coin?: true;
  /** Unix seconds. */
  expiresAt?: number;
}

export interface TransferLink extends TransferTerms {
  recipient: Recipient;
}

const MAX_LENGTH = 300_000;
// Wallets each have a scheme or a host of their own, and share the rest.
const PREFIX =
  /^(?:[a-z][a-z0-9+.-]{0,30}:\/\/(?:[^\s/?#]{1,260}\/)?|[a-z0-9.-]{1,253}\.[a-z]{2,24}\/)(?:(?:#|[a-z_-]{1,32}|v\d)\/){0,3}transfer\//i;
const PARAMETERS = ['amount', 'text', 'bin', 'init', 'jetton', 'nft', 'exp'];
const COMMENT_PARAMETER = /^(?:text|comment|memo)$/;
const CONFLICTS = [
  ['text', 'bin'],
  ['jetton', 'nft'],
  ['jetton', 'init'],
  ['nft', 'init'],
  ['nft', 'amount'],
] as const;
const QUOTES = ['""', "''", '``', '“”', '«»', '<>', '()'];

export function isTransferLink(typed: string): boolean {
  return PREFIX.test(bareLink(typed));
}

/** `ton://transfer/…`, or another wallet's form of it. `now` is in Unix seconds. */
export function parseTransferLink(typed: string, now: number): TransferLink {
  if (typed.length > MAX_LENGTH) throw new LoupeError('link-size', msg('typed.linkTooLong'));
  const link = bareLink(typed);
  if (!PREFIX.test(link)) throw new LoupeError('link-form', msg('typed.notTransferLink'));
  const [comment = ''] = /(?<=[?&](?:text|comment|memo)=)[^&]*/i.exec(typed.trim()) ?? [];
  if (runsOn(comment)) throw unclearMemo(comment);
  const [, path = '', query = ''] = /^([^?#]*)\??(.*)$/s.exec(link.replace(PREFIX, '')) ?? [];
  const [target = '', ...more] = percentDecoded(path.replace(/\/$/, '')).split(/[\s&]|(?<!^0|^-1):/);
  if (target === '') throw new LoupeError('recipient-link', msg('typed.linkWithoutAddress'));
  if (more.length > 0) throw extraText(more.join(' '));
  const given = parameters(query);
  const read = <Value>(name: string, parse: (value: string) => Value): Value | undefined => {
    const value = given.get(name);
    try {
      return value === undefined ? undefined : parse(value);
    } catch (cause) {
      throw new LoupeError('link-parameter', msg('typed.linkParameter', { name, cause: errorText(cause) }), { cause });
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
  const link = withoutFormatting(typed)
    .replace(/[\r\n]/g, '')
    .replaceAll('&amp;', '&')
    .trim();
  if (QUOTES.includes(`${link[0]}${link.at(-1)}`)) return link.slice(1, -1).trim();
  return endsInComment(link.slice(link.indexOf('?') + 1)) ? link : unwrapped(link);
}

/** A line break, or a label after a space, may be where the link ends and the message goes on. */
function runsOn(comment: string): boolean {
  const labelled = [...comment.matchAll(/\s(?=\S{1,40}[:：])/g)].some(({ index }) => {
    const word = wordAt(comment, index + 1);
    return word !== undefined && isLabel(word);
  });
  return labelled || /[\r\n]/.test(comment);
}

function endsInComment(query: string): boolean {
  const [name = ''] = query.slice(query.lastIndexOf('&') + 1).split('=', 1);
  return COMMENT_PARAMETER.test(name.toLowerCase());
}

function parameters(query: string): Map<string, string> {
  const [pairs = '', ...fragments] = query.split('#');
  const fragment = fragments.join('#');
  if (fragments.length > 0 && (endsInComment(pairs) || fragment.includes('&'))) {
    throw new LoupeError('link-fragment', msg('typed.linkFragment'));
  }
  if (!isAnchor(fragment)) throw extraText(fragment);
  const given = new Map<string, string>();
  const seen = new Set<string>();
  for (const pair of pairs.split('&')) {
    const [key = '', ...rest] = pair.split('=');
    const name = key.toLowerCase().replace(COMMENT_PARAMETER, 'text');
    if (pair === '' || (isTracking(name) && !/\s/.test(pair))) continue;
    if (!PARAMETERS.includes(name))
      throw new LoupeError('link-parameter', msg('typed.linkUnknownPart', { part: asLabel(pair, 60) }));
    if (seen.has(name)) throw new LoupeError('link-repeat', msg('typed.linkRepeats', { name }));
    seen.add(name);
    // A plus is a space in text, as forms write it, and itself in base64.
    const value = percentDecoded(name === 'text' ? rest.join('=').replaceAll('+', ' ') : rest.join('='));
    if (value !== '') given.set(name, value);
  }
  const conflict = CONFLICTS.find((names) => names.every((name) => given.has(name)));
  if (conflict)
    throw new LoupeError('link-conflict', msg('typed.linkConflict', { first: conflict[0], second: conflict[1] }));
  return given;
}

// A percent sign with no code after it, as in "100% paid", stands for itself.
function percentDecoded(encoded: string): string {
  try {
    return encoded.replace(/(?:%[0-9a-f]{2})+/gi, decodeURIComponent);
  } catch (cause) {
    throw new LoupeError('link-encoding', msg('typed.linkEncoding'), { cause });
  }
}

function amountOf(value: string | undefined): bigint | undefined {
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(value)) throw new LoupeError('link-amount', msg('typed.linkAmount'));
  if (value.length > 100 || BigInt(value) > MAX_AMOUNT)
    throw new LoupeError('amount-size', msg('typed.amountTooLarge'));
  return BigInt(value);
}

function expiryOf(value: string | undefined, now: number): number | undefined {
  if (value === undefined) return undefined;
  if (!/^\d{1,11}$/.test(value)) throw new LoupeError('link-expiry', msg('typed.linkExpiry'));
  if (Number(value) <= now) throw new LoupeError('link-expired', msg('typed.linkExpired'));
  return Number(value);
}

function checkedStateInit(cell: Cell): Cell {
  readStateInit(cell);
  return cell;
}
