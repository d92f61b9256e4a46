import { WELL_KNOWN_COLLECTIONS, WELL_KNOWN_JETTONS } from '../registry';
import { COIN, type Network } from '../ton';
import { type Appearance, appearanceFor, loadedAppearance, looksTheSame, plainAppearance, wordsOf } from './appearance';
import { typoIn } from './typos';

/** Something worth copying, and how its names look. */
export interface Original {
  name: string;
  looks: string[];
}

export interface ListedToken {
  symbol?: string;
  name?: string;
}

export const COIN_NAMES = [COIN, 'TON', 'Toncoin'];

/** What people call a token, where that is neither its symbol nor its name. */
const NICKNAMES: Record<string, string[]> = { 'USD₮': ['Tether'] };

/** Words that lend credit to a name without making it another. */
export const DECORATIONS: ReadonlySet<string> = new Set(
  'official verified genuine real original new the nft nfts collection v2'.split(' ').map(plainAppearance),
);
/** In a name this long, one wrong letter goes unseen. */
const LONG_NAME = 9;
/** An exchange gives the shares of all its pools the same names, or nearly. */
const POOL_SHARE = /\b(LP|Pool)\b/i;

export const lookOf = (name: string, appearance = plainAppearance): string => wordsOf(appearance(name)).join('');

const named = (name: string): Original => ({ name, looks: [lookOf(name)] });

const JETTONS = WELL_KNOWN_JETTONS.map(({ symbol, name, aliases = [] }): Original => {
  const [issuer = ''] = name.split(' ');
  const pairs = [name, issuer].flatMap((words) => [words + symbol, symbol + words]);
  const names = [symbol, name, ...aliases, ...pairs, ...(NICKNAMES[symbol] ?? [])];
  return { name: symbol, looks: names.map((each) => lookOf(each)) };
});
// Test tokens have no canonical master, so only the coin itself can be imitated there.
export const TOKENS: Record<Network, Original[]> = {
  mainnet: [...COIN_NAMES.map(named), ...JETTONS],
  testnet: COIN_NAMES.map(named),
};
export const COLLECTIONS = WELL_KNOWN_COLLECTIONS.map(({ name }) => named(name));

const namesOf = ({ symbol, name }: ListedToken): string[] => [symbol, name].filter((label) => label !== undefined);

/** With as much of Unicode's data as has been loaded. */
export function originalsOf(tokens: ListedToken[]): Original[] {
  return tokens.map(namesOf).flatMap((names) => {
    const [name] = names;
    const looks = names.map((label) => lookOf(label, loadedAppearance())).filter(Boolean);
    return name && looks.length > 0 && !names.some((label) => POOL_SHARE.test(label)) ? { name, looks } : [];
  });
}

/** Without Unicode's data a name can still be compared letter for letter, so this never rejects. */
export async function loadOriginals(tokens: ListedToken[]): Promise<Original[]> {
  await appearanceFor(tokens.flatMap(namesOf)).catch(() => undefined);
  return originalsOf(tokens);
}

/** The original that one of these names, as a whole, passes for. */
export function originalOf(labels: string[], originals: Original[], appearance: Appearance): string | undefined {
  const variants = labels
    // A small letter and its capital may have different twins. After an amount, "000 USDT" reads as more digits.
    .flatMap((label) => [label, label.toUpperCase(), label.replace(/^[\p{N}\s.,'’]+/u, '')])
    .map((label) => wordsOf(appearance(label.replace(/[™®©]/g, ''))))
    .flatMap((words) => [words.join(''), words.filter((word) => !DECORATIONS.has(word)).join('')]);
  const looks = [...new Set(variants)];
  const matching = (passes: (look: string, original: string) => boolean): Original | undefined =>
    originals.find((original) => original.looks.some((known) => looks.some((look) => passes(look, known))));
  return (matching((look, known) => look === known) ?? matching(isNear))?.name;
}

export function isNear(look: string, known: string): boolean {
  return looksTheSame(look, known) || (known.length >= LONG_NAME && typoIn(look, known) !== undefined);
}
