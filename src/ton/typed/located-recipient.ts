import { LoupeError, msg } from '../../i18n';
import { exactRecipient, NAME, type Recipient } from './exact-recipient';
import { extraText, isAnchor, isTracking, matchAt, repaired, unwrapped } from './pasted';

export interface Located {
  recipient: Recipient;
  end: number;
}

const ADDRESS_IN_TEXT = /(?<![\w+-])(?:(?:0|-1):[0-9a-fA-F]{64}|[EUk0][Qf][\w+/-]{46})(?![\w+-])/g;
const ADDRESS_RUN = /(?:(?:0|[-‐‑‒–−]1)[:：])?[\w+/‐‑‒–−—０-９Ａ-Ｚａ-ｚ＿－-]+/y;
const WRAPPED_ADDRESS = /[EUk0][Qf](?:\s{0,2}[\w+/-]){46}(?![\w+-])/y;
const USERNAME = /^(?:@|(?:https?:\/\/)?t\.me\/)(\w{4,32})\/?$/i;
const LINK =
  /(?<![\w.+-])(?:[a-z][a-z0-9+.-]{0,30}:\/\/|[a-z0-9.-]{1,253}\.[a-z]{2,24}\/)(?:[^\s)\]>"»”，。；（）]|(?<=\/[\w-]{1,47})\r?\n(?=[\w-]))*/iy;
const NAME_RUN = /[^\s:：,，;；。(（]+/y;
// What explorers put in a query to choose a view.
const VIEW_PARAMETERS = ['address', 'account', 'section', 'tab', 'lang'];

export function startsLink(text: string, at: number): boolean {
  return matchAt(LINK, text, at) !== '';
}

/** The address, name or explorer's link that starts here. */
export function recipientAt(text: string, at: number): Located | undefined {
  const link = matchAt(LINK, text, at);
  if (link) return { recipient: fromLink(unwrapped(repaired(link.replace(/\r?\n/g, '')))), end: at + link.length };
  return addressAt(text, at) ?? nameAt(text, at);
}

export function addressAt(text: string, at: number): Located | undefined {
  const run = matchAt(ADDRESS_RUN, text, at);
  const [address] = addressesIn(repaired(run));
  // A slash is one of an address's characters, and also what starts a path after it.
  const written = address === repaired(run) ? run : address;
  if (address && written && run.startsWith(written))
    return { recipient: exactRecipient(address), end: at + written.length };
  const wrapped = matchAt(WRAPPED_ADDRESS, text, at);
  try {
    return wrapped ? { recipient: exactRecipient(wrapped), end: at + wrapped.length } : undefined;
  } catch {
    // Only the checksum could say that these words are one address.
    return undefined;
  }
}

function nameAt(text: string, at: number): Located | undefined {
  const run = matchAt(NAME_RUN, text, at);
  const written = unwrapped(run);
  if (!run.startsWith(written)) return undefined;
  const word = repaired(written);
  const username = usernameIn(word);
  // A name has no checksum, and "my wallet.ton" may be "mywallet.ton" with a stray space.
  const standsApart = /^[^\p{L}\p{N}]*$|[:：\n][^\p{L}\p{N}]*$/u.test(text.slice(0, at));
  const name = username ?? (standsApart && NAME.test(word) ? word : undefined);
  return name ? { recipient: exactRecipient(name), end: at + written.length } : undefined;
}

function usernameIn(word: string): string | undefined {
  const username = USERNAME.exec(word)?.[1];
  return username && `${username}.t.me`;
}

function addressesIn(words: string): string[] {
  return words.match(ADDRESS_IN_TEXT) ?? [];
}

export function onlyOne(recipients: Recipient[]): Recipient {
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
