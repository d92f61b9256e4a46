import type { Nft } from './assets';
import { folded } from './folded';

/** `listed` is the indexer's own. */
export const NFT_ORDERS = ['listed', 'name', 'nameReversed', 'number'] as const;

export interface NftSearch {
  text: string;
  forSale: boolean;
  order: (typeof NFT_ORDERS)[number];
}

export const EVERY_NFT: NftSearch = { text: '', forSale: false, order: 'listed' };

/** An item as a search reads it. */
interface Entry {
  nft: Nft;
  /** Of its name, collection and traits. */
  words: string;
  /** Each of those with its words run together, on a line of its own: "plushpepe", or a phone number without spaces. */
  runOn: string;
  /** What `#12` finds, without leading zeros. */
  number?: string;
  /** Its name with every number at one length, so that 9 sorts before 10. */
  sortName: string;
}

const NUMBER_DIGITS = 12;

const withoutZeros = (digits: string): string => digits.replace(/^0+(?=\d)/, '');

/** Words between single spaces, with no punctuation but the `#` of a number. */
function plain(text: string): string {
  return folded(text.replaceAll('№', '#'))
    .replace(/['’ʼ`]|(?<=\d)[,.٬](?=\d{3}(?!\d))/g, '')
    .replace(/# ?(?=\d)/g, ' #')
    .replace(/(?:(?!#\d)[\p{P}\p{Sm} \t])+/gu, ' ');
}

const termsOf = (text: string): string[] => plain(text).split(/\s+/).filter(Boolean);

export const isNarrowed = ({ text, forSale }: NftSearch): boolean => forSale || termsOf(text).length > 0;

// A page's items stay the same objects as the list grows, so each is read once.
const entries = new WeakMap<Nft, Entry>();

function entryOf(nft: Nft): Entry {
  const known = entries.get(nft);
  if (known) return known;
  const traits = nft.attributes.flatMap(({ name, value }) => [name, value]);
  const words = plain(['', nft.name, nft.collection?.name, ...traits].join('\n'));
  const name = words.split('\n', 2)[1]?.trim() ?? '';
  const digits = (/#(\d+)/.exec(name) ?? /(\d+)$/.exec(name))?.[1];
  const entry = {
    nft,
    words,
    runOn: words.replace(/[ #]/g, ''),
    number: digits && withoutZeros(digits),
    sortName: name.replace(/#?(\d+)/g, (_, number: string) => number.padStart(NUMBER_DIGITS, '0')),
  };
  entries.set(nft, entry);
  return entry;
}

function testOf(term: string): (entry: Entry) => boolean {
  const [, digits] = /^#(\d+)$/.exec(term) ?? [];
  // Exactly, since what a search finds may be selected and sent as a whole: #12 is not #120.
  const wanted = digits && withoutZeros(digits);
  if (wanted) return ({ number }) => number === wanted;
  const atStart = `\n${term}`;
  return ({ words, runOn }) => words.includes(term) || runOn.includes(atStart);
}

/** Those with no name or no number come last in its order. */
function sorted(all: Entry[], order: NftSearch['order'], locale: string): Entry[] {
  if (order === 'listed') return all;
  const { compare } = new Intl.Collator(locale);
  const byName = (a: Entry, b: Entry): number => compare(a.sortName, b.sortName);
  const by = {
    name: byName,
    nameReversed: (a: Entry, b: Entry): number => byName(b, a),
    number: (a: Entry, b: Entry): number => Number(a.number) - Number(b.number) || byName(a, b),
  }[order];
  const has = (entry: Entry): boolean => Boolean(order === 'number' ? entry.number : entry.sortName);
  return [...all.filter(has).sort(by), ...all.filter((entry) => !has(entry))];
}

/** Reads the items now, so that no keystroke has to. Keep the function: it remembers each order. */
export function createNftSearch(nfts: Nft[], locale: string): (search: NftSearch) => Nft[] {
  const all = nfts.map(entryOf);
  const orders = new Map<NftSearch['order'], Entry[]>();
  return ({ text, forSale, order }) => {
    const ordered = orders.get(order) ?? sorted(all, order, locale);
    orders.set(order, ordered);
    const tests = termsOf(text).map(testOf);
    return ordered
      .filter((entry) => (!forSale || entry.nft.sale) && tests.every((test) => test(entry)))
      .map(({ nft }) => nft);
  };
}
