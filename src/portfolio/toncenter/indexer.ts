import * as v from 'valibot';
import { type Ask, chunked, inUrl, type ServiceRequest, wireAddress, wireAmount, wireOptional } from '../../chain';
import { wellKnownCollection } from '../../registry';
import type { Network, RawAddress } from '../../ton';
import type { JettonHolding, Nft } from '../assets';
import { ASSETS_PER_PAGE, type AssetIndexer, MAX_JETTONS, NFTS_PER_LOOKUP, type Page } from '../indexer';
import { attributesOf, descriptionOf, listOf } from '../tonapi/assets';
import { type Catalogue, metadata, tokenIn } from './catalogue';

const walletsReply = v.object({
  jetton_wallets: listOf(v.object({ address: wireAddress, balance: wireAmount, jetton: wireAddress })),
  metadata,
});
const mastersReply = v.object({ jetton_masters: v.array(v.unknown()), metadata });
const item = v.object({
  address: wireAddress,
  collection_address: wireOptional(wireAddress),
  owner_address: wireOptional(wireAddress),
  real_owner: wireOptional(wireAddress),
  on_sale: v.nullish(v.boolean(), false),
});
const itemsReply = v.object({ nft_items: listOf(item), metadata });

function nftOf(given: v.InferOutput<typeof item>, { items, collections }: Catalogue, network: Network): Nft {
  const { address, collection_address: collection } = given;
  const { name, description, extra, is_scam } = items.get(address) ?? {};
  const about = collection ? collections.get(collection) : undefined;
  const isScam = is_scam || about?.is_scam;
  return {
    address,
    name: name || extra?.domain,
    description: descriptionOf(description),
    thumbnailUrl: isScam ? undefined : extra?._image_medium,
    imageUrl: isScam ? undefined : extra?._image_big,
    attributes: attributesOf(extra?.attributes),
    collection: collection ? { address: collection, name: about?.name ?? '', vouches: true } : undefined,
    owner: given.owner_address,
    sale: given.on_sale ? { seller: given.real_owner } : undefined,
    trust: isScam ? 'scam' : collection && wellKnownCollection(collection, network) ? 'verified' : 'unverified',
    unrated: true,
  };
}

/** toncenter has no prices, and no list of verified tokens. */
export function toncenterAssets(ask: Ask, network: Network): AssetIndexer {
  async function nftPage(filter: ServiceRequest['query'], offset: number): Promise<Page<Nft, number>> {
    const query = { ...filter, limit: ASSETS_PER_PAGE, offset };
    const { nft_items, metadata } = await ask({ path: '/api/v3/nft/items', query }, itemsReply);
    return {
      items: nft_items.flatMap((given) => (given ? nftOf(given, metadata, network) : [])),
      next: nft_items.length < ASSETS_PER_PAGE ? undefined : offset + ASSETS_PER_PAGE,
    };
  }

  return {
    async jettons(owner) {
      const holdings: JettonHolding[] = [];
      for (let offset = 0; offset < MAX_JETTONS; offset += ASSETS_PER_PAGE) {
        const query = { owner_address: inUrl(owner), limit: ASSETS_PER_PAGE, offset };
        const { jetton_wallets, metadata } = await ask({ path: '/api/v3/jetton/wallets', query }, walletsReply);
        for (const { address, balance, jetton } of jetton_wallets.filter((wallet) => wallet !== undefined))
          holdings.push({ token: tokenIn(metadata, jetton), wallet: address, balance, mintless: false });
        if (jetton_wallets.length < ASSETS_PER_PAGE) break;
      }
      return holdings;
    },

    async jetton(master) {
      const reply = await ask({ path: '/api/v3/jetton/masters', query: { address: inUrl(master) } }, mastersReply);
      return reply.jetton_masters.length > 0 ? tokenIn(reply.metadata, master) : null;
    },

    async tokens(masters) {
      const query = { address: masters.map(inUrl), limit: masters.length };
      const { metadata } = await ask({ path: '/api/v3/jetton/masters', query }, mastersReply);
      return masters.flatMap((master) => (metadata.masters.has(master) ? tokenIn(metadata, master) : []));
    },

    ownedNfts: (owner, offset, collection) =>
      nftPage(
        { owner_address: inUrl(owner), collection_address: collection && inUrl(collection), include_on_sale: true },
        offset,
      ),

    async ownedInCollection(owner, collection) {
      const { items } = await nftPage({ owner_address: inUrl(owner), collection_address: inUrl(collection) }, 0);
      return items.map(({ address }) => address);
    },

    collectionNfts: (collection, offset) => nftPage({ collection_address: inUrl(collection) }, offset),

    async nfts(addresses: RawAddress[]) {
      const found: Nft[] = [];
      for (const some of chunked(addresses, NFTS_PER_LOOKUP))
        found.push(...(await nftPage({ address: some.map(inUrl) }, 0)).items);
      return found;
    },
  };
}
