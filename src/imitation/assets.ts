import { wellKnownCollection, wellKnownJetton } from '../registry';
import type { Network, RawAddress } from '../ton';
import { appearanceFor, loadedAppearance, wordsOf } from './appearance';
import { collectionByItem } from './item-names';
import { COLLECTIONS, type Original, originalOf, TOKENS } from './originals';
import { tokenNamedIn, unitOfAmount } from './token-like-names';

/** Without an `original`, the name could not be checked, which never counts as passed. */
export interface Imitation {
  original?: string;
}

type Label = string | undefined;

const given = (labels: Label[]): string[] => labels.filter((label) => label !== undefined);

async function judge(labels: Label[], find: () => string | undefined): Promise<Imitation | undefined> {
  const isReadable = await appearanceFor(given(labels)).then(Boolean, () => false);
  const original = find();
  if (original) return { original };
  return isReadable ? undefined : {};
}

/** Which of `tokens` a jetton passes for. For names that `tokenImitation` has read: it loads what they need. */
export function tokenBehindJetton({ symbol, name }: { symbol?: string; name?: string }, tokens: Original[]): Label {
  return originalOf(given([symbol, name]), tokens, loadedAppearance());
}

/** Which of `tokens` an NFT passes for, by its own name or its collection's. For names that `nftImitation` has read. */
export function tokenBehindNft(names: Label[], tokens: Original[]): Label {
  return given(names)
    .map((name) => tokenNamedIn(name, tokens, loadedAppearance()))
    .find(Boolean);
}

/** The coin, or the well-known or `listed` token, that this one passes for. Not for a token that tonapi lists. */
export async function tokenImitation(
  token: { master: RawAddress; symbol?: string; name?: string },
  network: Network,
  listed: Original[] = [],
): Promise<Imitation | undefined> {
  if (wellKnownJetton(token.master, network)) return undefined;
  return judge([token.symbol, token.name], () => tokenBehindJetton(token, [...TOKENS[network], ...listed]));
}

function collectionBehind(item: string, collection: string): Label {
  const appearance = loadedAppearance();
  // Under a collection with a name of its own, an item may well be called "Loot Bag".
  const family = wordsOf(appearance(collection)).length > 0 ? collection : item;
  return originalOf([family], COLLECTIONS, appearance) ?? collectionByItem(item, collection, appearance);
}

/** The well-known collection, or the token, that an item or a collection alone passes for. Not for one that tonapi lists. */
export async function nftImitation(
  { name, collection }: { name?: string; collection?: { address: RawAddress; name?: string } },
  network: Network,
  listed: Original[] = [],
): Promise<Imitation | undefined> {
  if (collection && wellKnownCollection(collection.address, network)) return undefined;
  const names = [name, collection?.name];
  const item = name?.replace(/\s*#\d+$/, '') ?? '';
  return judge(
    names,
    () =>
      (network === 'mainnet' ? collectionBehind(item, collection?.name ?? '') : undefined) ??
      tokenBehindNft(names, [...TOKENS[network], ...listed]) ??
      given(names).map(unitOfAmount).find(Boolean),
  );
}
