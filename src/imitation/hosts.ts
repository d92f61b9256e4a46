import punycode from 'punycode/punycode.js';
import { parse } from 'tldts';
import { WELL_KNOWN_SITES } from '../registry';
import { type Appearance, appearanceFor, looksTheSame, plainAppearance, wordsOf } from './appearance';
import { BAIT_WORDS, COMMON_NAMES, DICTIONARY_NAMES, HONEST_NEIGHBOURS } from './host-words';
import { typoIn } from './typos';

/** A host as it looks. For app.get-gems.io the `name` is "getgems", the `ending` "io", and the `words` app, get, gems. */
interface HostLook {
  site: string;
  name: string;
  ending: string;
  words: string[];
  /** Every run of neighbouring words, joined. */
  runs: Set<string>;
  /** The name as it is spelt, without its digits. */
  letters: string;
}

interface KnownHost extends HostLook {
  /** No honest site would hit on this name by chance. Nothing says so of a site that the user has connected. */
  coined: boolean;
  connected: boolean;
}

// Private suffixes count: one user's page on a shared host does not speak for another's.
export const partsOf = (hostname: string): ReturnType<typeof parse> => parse(hostname, { allowPrivateDomains: true });

/** The registrable domain: all its subdomains are one site. */
export function siteOf(hostname: string): string {
  return partsOf(hostname).domain ?? hostname;
}

function lookOf(hostname: string, appearance: Appearance): HostLook | undefined {
  const { domain, domainWithoutSuffix, publicSuffix, subdomain } = partsOf(hostname);
  if (!domain || !domainWithoutSuffix || !publicSuffix || publicSuffix === 'localhost') return undefined;
  const wordsIn = (labels: string): string[] => wordsOf(appearance(punycode.toUnicode(labels)));
  const words = wordsIn(`${subdomain}.${domainWithoutSuffix}`);
  const runsFrom = (from: number): string[] =>
    words.slice(from).map((_, more) => words.slice(from, from + more + 1).join(''));
  return {
    site: domain,
    name: wordsIn(domainWithoutSuffix).join(''),
    ending: wordsIn(publicSuffix).join(''),
    words,
    runs: new Set(words.flatMap((_, from) => runsFrom(from))),
    letters: domainWithoutSuffix.replace(/[\d-]/g, ''),
  };
}

const NEAR_LETTERS = /^(mn|nm|gq|qg|uv|vu|ao|oa|ce|ec|jl|lj|hn|nh)$/;

/** Short names lie close together by chance, so the shorter the name, the fewer slips count. */
function isTypo(name: string, original: string, sameEnding: boolean, coined = false): boolean {
  const typo = COMMON_NAMES.has(name) ? undefined : typoIn(name, original);
  if (!typo) return false;
  const { kind, at } = typo;
  const isSly =
    kind === 'swapped' ||
    (kind === 'added' && name[at] === name[at - 1]) ||
    (kind === 'changed' && NEAR_LETTERS.test(`${name[at]}${original[at]}`));
  if (original.length >= 7) return sameEnding || isSly || !DICTIONARY_NAMES.has(original);
  if (!sameEnding) return isSly && original.length === 6;
  return isSly || original.length === 6 || (original.length >= (coined ? 4 : 5) && at > 0);
}

/** Made of nothing but digits and the words that are put around a borrowed name. */
function isBait(text: string): boolean {
  const ends = new Set([0]);
  for (const end of ends) {
    if (/\d/.test(text[end] ?? '')) ends.add(end + 1);
    for (const word of BAIT_WORDS) if (text.startsWith(word, end)) ends.add(end + word.length);
  }
  return ends.has(text.length);
}

/** The known name, or its whole host, among the words of a longer one. */
function holdsName({ words, runs }: HostLook, known: KnownHost): boolean {
  const whole = known.name + known.ending;
  const isLong = known.coined && known.name.length >= 7;
  if (runs.has(whole) || (known.coined && runs.has(known.name))) return true;
  // With another first letter it is another word: "finance" is no slip for "binance".
  if (isLong && words.some((word) => word.includes(known.name) || typoIn(word, known.name)?.at)) return true;
  const joined = words.join('');
  return (COMMON_NAMES.has(known.name) ? [whole] : [whole, known.name]).some((name) => {
    const at = name.length > 3 ? joined.indexOf(name) : -1;
    const [before, after] = [joined.slice(0, at), joined.slice(at + name.length)];
    return at >= 0 && isBait(before) && isBait(after);
  });
}

function imitates(host: HostLook, known: KnownHost): boolean {
  const sameEnding = host.ending === known.ending;
  if (looksTheSame(host.name, known.name)) {
    // Many honest sites are called "ton" or "swap": there the ending is the name.
    const isRespelt = !host.site.startsWith(known.site.slice(0, known.site.indexOf('.') + 1));
    return (
      !COMMON_NAMES.has(known.name) ||
      isRespelt ||
      host.site.startsWith(`${known.site}.`) ||
      isTypo(host.ending, known.ending, true)
    );
  }
  // Numbered hosts, such as an app's mirrors, are told apart by their numbers.
  if (known.connected && sameEnding && host.letters === known.letters) return false;
  return isTypo(host.name, known.name, sameEnding, known.coined) || holdsName(host, known);
}

/**
 * The well-known or connected site that `hostname` passes for. `connected` is oldest first: a site cannot imitate one
 * that came after it. Rejects if a name outside ASCII cannot be checked.
 */
export async function imitatedSite(
  hostname: string,
  connected: string[],
): Promise<{ site: string; connected: boolean } | undefined> {
  const site = siteOf(hostname);
  if (WELL_KNOWN_SITES.some(({ host }) => host === site) || HONEST_NEIGHBOURS.has(site)) return undefined;
  const ownPlace = connected.findIndex((other) => siteOf(other) === site);
  const earlier = ownPlace < 0 ? connected : connected.slice(0, ownPlace);
  const appearance = await appearanceFor([hostname, ...earlier].map(punycode.toUnicode));
  const host = lookOf(hostname, appearance);
  const known = [
    ...WELL_KNOWN_SITES.flatMap((known) => lookOf(known.host, plainAppearance) ?? []).map((look) => ({
      ...look,
      coined: !COMMON_NAMES.has(look.name) && !DICTIONARY_NAMES.has(look.name),
      connected: false,
    })),
    ...earlier
      .flatMap((other) => lookOf(other, appearance) ?? [])
      .map((look) => ({ ...look, coined: false, connected: true })),
  ];
  const originals = known.filter((each) => host && imitates(host, each));
  const original = originals.find(({ ending }) => ending === host?.ending) ?? originals[0];
  return original && { site: original.site, connected: original.connected };
}
