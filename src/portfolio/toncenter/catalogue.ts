import * as v from 'valibot';
import { wireAddress } from '../../chain';
import type { RawAddress } from '../../ton';
import type { Token } from '../assets';
import { decimals, label, lenient, listOf, plainValue, symbol, url } from '../tonapi/assets';

const info = v.object({
  type: v.string(),
  name: lenient(label()),
  symbol: lenient(symbol),
  description: lenient(v.string()),
  is_scam: lenient(v.boolean()),
  extra: lenient(
    v.object({
      decimals: lenient(v.pipe(v.union([v.string(), v.number()]), v.transform(Number), decimals)),
      owner: lenient(wireAddress),
      jetton: lenient(wireAddress),
      domain: lenient(label()),
      attributes: lenient(listOf(v.object({ trait_type: plainValue, value: plainValue }))),
      // toncenter's copies: fetching them tells the issuer nothing.
      _image_medium: lenient(url),
      _image_big: lenient(url),
    }),
  ),
});
type Info = v.InferOutput<typeof info>;

/** What toncenter says of the tokens that a reply names. It lists only wallets and items that their issuer owns to. */
export interface Catalogue {
  masters: Map<RawAddress, Info>;
  wallets: Map<RawAddress, { owner?: RawAddress; master: RawAddress }>;
  items: Map<RawAddress, Info>;
  collections: Map<RawAddress, Info>;
}

/** By address, leaving out any entry that is malformed. */
function byAddress<Entry>(entry: v.GenericSchema<unknown, Entry>): v.GenericSchema<unknown, [RawAddress, Entry][]> {
  return v.pipe(
    v.nullish(v.record(v.string(), lenient(entry)), {}),
    v.transform((entries) =>
      Object.entries(entries).flatMap(([key, value]): [RawAddress, Entry][] => {
        const address = v.safeParse(wireAddress, key);
        return address.success && value ? [[address.output, value]] : [];
      }),
    ),
  );
}

export const metadata = v.pipe(
  v.optional(byAddress(v.object({ token_info: listOf(info) })), null),
  v.transform((entries): Catalogue => {
    const ofType = (type: string): [RawAddress, Info][] =>
      entries.flatMap(([address, { token_info }]) =>
        token_info.flatMap((each): [RawAddress, Info][] => (each?.type === type ? [[address, each]] : [])),
      );
    const wallets = ofType('jetton_wallets').flatMap(([address, { extra }]) =>
      extra?.jetton ? [[address, { owner: extra.owner, master: extra.jetton }] as const] : [],
    );
    return {
      masters: new Map(ofType('jetton_masters')),
      wallets: new Map(wallets),
      items: new Map(ofType('nft_items')),
      collections: new Map(ofType('nft_collections')),
    };
  }),
);

export const addressBook = v.pipe(
  v.optional(byAddress(v.object({ user_friendly: v.string(), domain: lenient(label()) })), null),
  v.transform((entries) =>
    // toncenter writes wallets in the form that does not bounce.
    entries.map(([address, { user_friendly, domain }]) => ({
      address,
      name: domain,
      isWallet: /^[U0]/.test(user_friendly),
    })),
  ),
);

export function tokenIn({ masters }: Catalogue, master: RawAddress): Token {
  const { name, symbol, extra, is_scam } = masters.get(master) ?? {};
  return {
    master,
    name: name || symbol || '?',
    symbol: symbol || '?',
    // The standard's default.
    decimals: extra?.decimals ?? 9,
    trust: is_scam ? 'scam' : 'unverified',
    unrated: true,
  };
}

export function joined(catalogues: Catalogue[]): Catalogue {
  return {
    masters: new Map(catalogues.flatMap(({ masters }) => [...masters])),
    wallets: new Map(catalogues.flatMap(({ wallets }) => [...wallets])),
    items: new Map(catalogues.flatMap(({ items }) => [...items])),
    collections: new Map(catalogues.flatMap(({ collections }) => [...collections])),
  };
}
