import { LoupeError, msg } from '../../i18n';
import { ADDRESS, exactRecipient, NAME, type Recipient } from './exact-recipient';
import { extraText, isAnchor, isTracking, unwrapped, withoutInvisible } from './pasted';
import { isTransferLink, parseTransferLink, type TransferLink, type TransferTerms } from './transfer-link';

const MAX_LENGTH = 300_000;
const ADDRESS_IN_TEXT = /(?<![\w+-])(?:(?:0|-1):[0-9a-fA-F]{64}|[EUk0][Qf][\w+/-]{46})(?![\w+-])/g;
const USERNAME = /^(?:@|(?:https?:\/\/)?t\.me\/)(\w{4,32})\/?$/i;
const LINK = /(?<![\w.+-])(?:[a-z][a-z0-9+.-]{0,30}:\/\/|[a-z0-9.-]{1,253}\.[a-z]{2,24}\/)[^\s)\]>"»”]*/gi;
// A memo has a digit in it: "memo required" is a remark about one.
const MEMO =
  /^(?::|[\s,;|([-]*(?:memo|comment|tag|мемо|комментарий|тег)(?:[\s:=]|- ){1,16}["“«]?)\s{0,16}(?=[a-z_-]*\d)(\w[\w-]*)$/i;
const NO_MEMO = /^[\s,;([-]*(?:no (?:memo|comment)(?: needed| required)?|без (?:мемо|комментария))$/i;
// What people write before an address. Any other word may be an asset, an amount or a memo.
const INTRODUCTION = new Set(
  `my our your the a this that here it is s please send pay to me at use ton gram wallet address deposit recipient
  мой наш ваш вот это адрес кошелёк кошелек кошелька получатель получателя на отправь отправьте переведи`.split(/\s+/),
);
// What explorers put in a query to choose a view.
const VIEW_PARAMETERS = ['address', 'account', 'section', 'tab', 'lang'];

/** An address or a name as people type or paste it, with whatever a link or a memo beside it asks for. */
export function parseRecipient(typed: string): Recipient & TransferTerms {
  const { recipient, ...terms } = parsePayment(typed, 0);
  return { ...terms, ...recipient };
}

/** For a field with no place for an amount or a memo. */
export function parseBareRecipient(typed: string): Recipient {
  const payment = parsePayment(typed, 0);
  if (payment.comment !== undefined) throw extraText(payment.comment);
  if (hasTerms(payment)) throw new LoupeError('recipient-extra', msg('typed.linkAsksForMore'));
  return payment.recipient;
}

export function hasTerms({ recipient: _, ...terms }: TransferLink): boolean {
  return Object.values(terms).some((term) => term !== undefined);
}

/**
 * The whole meaning of a recipient that is bare, in a sentence, wrapped over lines or inside a link. Any part that
 * would be left out is refused. `now` is in Unix seconds.
 */
export function parsePayment(typed: string, now: number): TransferLink {
  if (typed.length > MAX_LENGTH) throw new LoupeError('recipient-form', msg('typed.recipientUnknown'));
  const visible = withoutInvisible(typed).trim();
  if (visible === '') throw new LoupeError('recipient-empty', msg('typed.recipientEmpty'));
  if (isTransferLink(typed)) return parseTransferLink(typed, now);
  const linkAt = typed.search(LINK);
  if (linkAt > 0 && isTransferLink(typed.slice(linkAt))) {
    checkIntroduction(typed.slice(0, linkAt));
    return parseTransferLink(typed.slice(linkAt), now);
  }
  // Editors turn hyphens into dashes, and a double hyphen into a long one. The checksum vouches for the repair.
  const words = unwrapped(visible.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')))
    .replace(/[‐‑‒–−]/g, '-')
    .replaceAll('—', '--');
  const found = inSentence(words) ?? afterName(words);
  if (found) return found;
  if (/(?:…|\.{3})$/.test(visible) && !ADDRESS.test(words))
    throw new LoupeError('address-shortened', msg('typed.shortened'));
  return { recipient: exactRecipient(words) };
}

function inSentence(words: string): TransferLink | undefined {
  const recipients: Recipient[] = [];
  function mark(recipient: Recipient): string {
    recipients.push(recipient);
    return '\0';
  }
  const [before = '', ...rest] = words
    .replaceAll('\0', ' ')
    .replace(/(?<=\/[\w-]{1,47})\r?\n(?=[\w-])/g, '')
    .replace(LINK, (link) => mark(fromLink(unwrapped(link))))
    .replace(ADDRESS_IN_TEXT, (address) => mark(exactRecipient(address)))
    .split('\0');
  if (recipients.length === 0) return undefined;
  const recipient = onlyOne(recipients);
  for (const part of [before, ...rest.slice(0, -1)]) checkIntroduction(part);
  return { recipient, comment: memoIn(rest.at(-1) ?? '') };
}

function afterName(words: string): TransferLink | undefined {
  const [first = ''] = words.split(/[\s:,;(]/, 1);
  const name = usernameIn(first) ?? first;
  return NAME.test(name) ? { recipient: exactRecipient(name), comment: memoIn(words.slice(first.length)) } : undefined;
}

function usernameIn(word: string): string | undefined {
  const username = USERNAME.exec(word)?.[1];
  return username && `${username}.t.me`;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function checkIntroduction(text: string): void {
  if (!wordsOf(text).every((word) => INTRODUCTION.has(word))) throw extraText(text);
}

function memoIn(tail: string): string | undefined {
  if (wordsOf(tail).length === 0 || NO_MEMO.test(tail)) return undefined;
  const memo = MEMO.exec(tail)?.[1];
  if (memo === undefined) throw extraText(tail);
  return memo;
}

function addressesIn(words: string): string[] {
  return words.match(ADDRESS_IN_TEXT) ?? [];
}

function onlyOne(recipients: Recipient[]): Recipient {
  const [first] = recipients;
  if (!first) throw new LoupeError('recipient-link', msg('typed.linkWithoutAddress'));
  if (new Set(recipients.map((one) => ('raw' in one ? one.raw : one.name))).size > 1) {
    throw new LoupeError('recipient-several', msg('typed.severalAddresses'));
  }
  return first;
}

// The path names the account. A query is searched only for `address=`: its other values are jettons and referrers.
function fromLink(link: string): Recipient {
  const username = usernameIn(link);
  if (username) return exactRecipient(username);
  const decoded = link.replace(/%(?:3a|2b|2f)/gi, decodeURIComponent);
  const [path = '', ...queries] = decoded.split('?');
  const query = queries.join('&');
  const inPath = addressesIn(path);
  const found = inPath.length > 0 ? inPath : addressesIn(/(?:^|&)(?:address|account)=([^&#]*)/i.exec(query)?.[1] ?? '');
  const name = path.split(/[/#]/).findLast((segment) => NAME.test(segment));
  const given = found.length === 0 && name ? [name] : found;
  const recipient = onlyOne(given.map(exactRecipient));

  const without = (text: string): string => given.reduce((left, each) => left.replaceAll(each, ''), text);
  const [pairs = '', ...anchors] = without(query).split('#');
  const segments = without(path.replace(/^(?:[^/]*\/\/)?[^/]*/, '')).split(/[/#]/);
  const extra = [...segments, ...anchors].find((part) => !isAnchor(part)) ?? pairs.split('&').find(saysMore);
  if (extra) throw extraText(extra);
  return recipient;
}

function saysMore(pair: string): boolean {
  const [name = '', value = ''] = pair.toLowerCase().split('=');
  return pair !== '' && !isTracking(name) && !(VIEW_PARAMETERS.includes(name) && isAnchor(value));
}
