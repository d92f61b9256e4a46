import { WELL_KNOWN_COLLECTIONS, WELL_KNOWN_JETTONS, wellKnownCollection, wellKnownJetton } from '../registry';
import { COIN, type Network, type RawAddress } from '../ton';
import { type Appearance, appearanceFor, looksTheSame, plainAppearance } from './appearance';
import { typoIn } from './typos';

/** Without an `original`, the name could not be checked, which never counts as passed. */
export interface Imitation {
  original?: string;
}

interface Original {
  name: string;
  looks: string[];
}

export const COIN_NAMES = [COIN, 'TON', 'Toncoin'];

/** What people call a token, where that is neither its symbol nor its name. */
const NICKNAMES: Record<string, string[]> = { 'USD₮': ['Tether'] };

/** Words that lend credit to a name without making it another. */
const DECORATIONS = new Set(
  'official verified genuine real original new the nft nfts collection v2'.split(' ').map(plainAppearance),
);
/** In a name this long, one wrong letter goes unseen. */
const LONG_NAME = 9;

/** The names that only one collection's items bear, and the words by which a copy of it would call itself. */
const ITEM_NAMES: [collection: string, item: RegExp, hint: RegExp][] = [
  ['Telegram Usernames', /^@\w+$|^\w+\.t\.me$/, /telegram|fragment/],
  ['Anonymous Telegram Numbers', /^\+888[\w ]+$/, /telegram|fragment|anonymous/],
  ['TON DNS Domains', /^[\w-]+\.ton$/, /tondns|tondomaln/],
];

const wordsOf = (look: string): string[] => look.split(/[^\p{L}\p{N}]+/u);
const lookOf = (name: string): string => wordsOf(plainAppearance(name)).join('');

const named = (name: string): Original => ({ name, looks: [lookOf(name)] });

const JETTONS = WELL_KNOWN_JETTONS.map(({ symbol, name, aliases = [] }): Original => {
  const [issuer = ''] = name.split(' ');
  const pairs = [name, issuer].flatMap((words) => [words + symbol, symbol + words]);
  return { name: symbol, looks: [symbol, name, ...aliases, ...pairs, ...(NICKNAMES[symbol] ?? [])].map(lookOf) };
});
// Test tokens have no canonical master, so only the coin itself can be imitated there.
const TOKENS: Record<Network, Original[]> = {
  mainnet: [...COIN_NAMES.map(named), ...JETTONS],
  testnet: COIN_NAMES.map(named),
};
const COLLECTIONS = WELL_KNOWN_COLLECTIONS.map(({ name }) => named(name));

function originalOf(labels: string[], originals: Original[], appearance: Appearance): string | undefined {
  const variants = labels
    // A small letter and its capital may have different twins. After an amount, "000 USDT" reads as more digits.
    .flatMap((label) => [label, label.toUpperCase(), label.replace(/^[\p{N}\s.,'’]+/u, '')])
    .map((label) => wordsOf(appearance(label.replace(/[™®©]/g, ''))))
    .flatMap((words) => [words.join(''), words.filter((word) => !DECORATIONS.has(word)).join('')]);
  const looks = [...new Set(variants)];
  const matching = (passes: (look: string, original: string) => boolean): Original | undefined =>
    originals.find((original) => original.looks.some((known) => looks.some((look) => passes(look, known))));
  const isNear = (look: string, known: string): boolean =>
    looksTheSame(look, known) || (known.length >= LONG_NAME && typoIn(look, known) !== undefined);
  return (matching((look, known) => look === known) ?? matching(isNear))?.name;
}

async function judge(
  given: (string | undefined)[],
  find: (labels: string[], appearance: Appearance) => string | undefined,
): Promise<Imitation | undefined> {
  const labels = given.filter((label) => label !== undefined);
  const appearance = await appearanceFor(labels).catch(() => undefined);
  const original = find(labels, appearance ?? plainAppearance);
  if (original) return { original };
  return appearance ? undefined : {};
}

/** The coin or well-known token that this one passes for. Not to be asked about a token that tonapi lists. */
export async function tokenImitation(
  { master, symbol, name }: { master: RawAddress; symbol?: string; name?: string },
  network: Network,
): Promise<Imitation | undefined> {
  if (wellKnownJetton(master, network)) return undefined;
  return judge([symbol, name], (labels, appearance) => originalOf(labels, TOKENS[network], appearance));
}

/** The well-known collection that an item, or a collection alone, passes for. Not for one that tonapi lists. */
export async function nftImitation(
  { name, collection }: { name?: string; collection?: { address: RawAddress; name?: string } },
  network: Network,
): Promise<Imitation | undefined> {
  if (network !== 'mainnet' || (collection && wellKnownCollection(collection.address, network))) return undefined;
  const itemName = name?.replace(/\s*#\d+$/, '');
  return judge([collection?.name, itemName], (_, appearance) => {
    const family = collection?.name && wordsOf(appearance(collection.name)).join('');
    const byItem = ITEM_NAMES.find(
      ([, item, hint]) => item.test(appearance(name ?? '')) && (!family || hint.test(family)),
    );
    // Under a collection with a name of its own, an item may well be called "Loot Bag".
    return originalOf([(family ? collection?.name : itemName) ?? ''], COLLECTIONS, appearance) ?? byItem?.[0];
  });
}
