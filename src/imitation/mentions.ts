import punycode from 'punycode/punycode.js';
import { WELL_KNOWN_SITES } from '../registry';
import type { Appearance } from './appearance';
import { COMMON_NAMES, DICTIONARY_NAMES } from './host-words';
import { partsOf, siteOf } from './hosts';
import { lookOf } from './originals';
import { FILE_ENDINGS, USUAL_ENDINGS } from './sign-in-words';

/** A place where a text names a site. */
export interface Mention {
  /** The registrable domain. */
  site: string;
  start: number;
  end: number;
  /** `link`: a host with a path. `name`: a site's name without its ending. */
  form: 'host' | 'link' | 'name';
  /** It is well-known or connected. */
  known: boolean;
  /** It may be ordinary words instead. */
  doubtful: boolean;
}

export interface Asker {
  hostname: string;
  /** As its manifest gives it. */
  name: string;
}

// Scripts without case stay out, as "登录getgems.io以继续" has no spaces.
const LETTER = '\\p{Lu}\\p{Ll}\\p{Lm}\\p{M}\\p{N}';
const WORD = new RegExp(`[${LETTER}]+`, 'gu');
const DOTTED = new RegExp(
  `(?<scheme>https?://)?(?<host>[${LETTER}](?:[${LETTER}@-]|\\.(?=[${LETTER}]))*)(?::\\d+)?(?<path>/[\\w%~+=&?#@./-]*)?`,
  'giu',
);
const MAX_HOST_LENGTH = 253;
const MAX_WORDS_IN_NAME = 3;

const labelOf = (site: string): string => punycode.toUnicode(partsOf(site).domainWithoutSuffix ?? site);

function hostsIn(text: string, own: string, known: string[], appearance: Appearance): Mention[] {
  const byLook = new Map(known.map((site) => [appearance(punycode.toUnicode(site)), site]));
  const endingOf = (hostname: string): string => hostname.slice(hostname.lastIndexOf('.') + 1);
  const familiarEndings = new Set([own, ...known].map(endingOf));
  return [...text.matchAll(DOTTED)].flatMap(({ 0: whole, index: start, groups = {} }): Mention | [] => {
    const { scheme, host = '', path = '' } = groups;
    const isMail = host.includes('@') && !scheme;
    // In "https://getgems.io@shop.example" the first is what a person reads.
    const [written = ''] = host.split('@');
    if (isMail || !written.includes('.') || written.length > MAX_HOST_LENGTH) return [];
    const hostname = URL.canParse(`https://${written}`) ? new URL(`https://${written}`).hostname : '';
    const place = { start, end: start + whole.length, form: /[^/.]/.test(path) ? 'link' : 'host' } as const;
    if (siteOf(hostname) === own) return { ...place, site: own, known: false, doubtful: false };
    const labels = appearance(written).split('.');
    const original = [2, 3].map((count) => byLook.get(labels.slice(-count).join('.'))).find(Boolean);
    if (original) return { ...place, site: original, known: true, doubtful: false };
    const ending = endingOf(hostname);
    const { domain, isIcann, isPrivate } = partsOf(hostname);
    const isSpeltOut = scheme !== undefined || hostname.startsWith('www.');
    // "Read the terms.By signing" lacks a space.
    const isHost = (isIcann || isPrivate || familiarEndings.has(ending)) && !/\.\p{Lu}\p{Ll}+$/u.test(written);
    if (!domain || !(isSpeltOut || (isHost && !FILE_ENDINGS.test(ending)))) return [];
    const isUsual = isSpeltOut || USUAL_ENDINGS.test(ending) || ending === endingOf(own);
    return { ...place, site: domain, known: false, doubtful: !isUsual };
  });
}

type Named = Pick<Mention, 'site' | 'known' | 'doubtful'>;

function sitesByName(asker: Asker, connected: string[], appearance: Appearance): Map<string, Named> {
  const own: Named = { site: siteOf(asker.hostname), known: false, doubtful: false };
  const entry = (name: string, named: Named): [string, Named] => [lookOf(name, appearance), named];
  const wellKnown = WELL_KNOWN_SITES.flatMap(({ host, name }) =>
    [name, labelOf(host), host]
      .filter((each) => !COMMON_NAMES.has(lookOf(each)))
      .map((each) => entry(each, { site: host, known: true, doubtful: DICTIONARY_NAMES.has(lookOf(each)) })),
  );
  const others = connected
    .filter((site) => !COMMON_NAMES.has(lookOf(labelOf(site))))
    .map((site) => entry(labelOf(site), { site, known: true, doubtful: true }));
  // The later wins. A site chooses its manifest's name freely, so that one takes no other site's away.
  return new Map([entry(asker.name, own), ...others, ...wellKnown, entry(labelOf(own.site), own)]);
}

function namesIn(text: string, sites: Map<string, Named>, appearance: Appearance): Mention[] {
  const words = [...text.matchAll(WORD)].map(({ 0: word, index: start }) => ({
    start,
    end: start + word.length,
    look: lookOf(word, appearance),
  }));
  const found: Mention[] = [];
  for (const [at, { start }] of words.entries()) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    for (let count = MAX_WORDS_IN_NAME; count > 0; count -= 1) {
      const run = words.slice(at, at + count);
      const look = run.map((word) => word.look).join('');
      const named = look ? sites.get(look) : undefined;
      const end = run.at(-1)?.end ?? start;
      if (!named) continue;
      // "Get gems" is two words, "a fragment" a thing, and "Storm Riders" another name.
      const doubtful = named.known && (named.doubtful || run.length > 1);
      const isOtherWord = /^\p{Ll}/u.test(text.slice(start, end)) || /^ \p{Lu}/u.test(text.slice(end, end + 2));
      if (doubtful && isOtherWord) continue;
      found.push({ ...named, doubtful, start, end, form: 'name' });
      break;
    }
  }
  return found;
}

/** Every site that a text names, the asking one too, in their order. `connected` are hostnames. */
export function mentionsIn(text: string, asker: Asker, connected: string[], appearance: Appearance): Mention[] {
  const others = connected.map(siteOf);
  const known = [...others, ...WELL_KNOWN_SITES.map(({ host }) => host)];
  const hosts = hostsIn(text, siteOf(asker.hostname), known, appearance);
  // A name inside a link, an e-mail address or a handle is no mention of its own.
  const prose = text.replace(/[!-~]+/g, (run) => (/@|\/\/|\w\.[a-z]+\b/.test(run) ? ' '.repeat(run.length) : run));
  const names = namesIn(prose, sitesByName(asker, others, appearance), appearance);
  return [...hosts, ...names].sort((first, second) => first.start - second.start);
}
