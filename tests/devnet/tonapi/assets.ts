import { Address } from '@ton/core';
import type { Chain } from '../chain/chain';
import type { JettonWallet, Nft } from '../chain/indexer';
import { unclaimedAirdrop } from '../chain/mintless';
import { found, page, type Routes } from '../http';
import {
  accountAddress,
  addressIn,
  hex,
  jettonPreview,
  nftItem,
  openSale,
  previews,
  tokenRates,
  trustOf,
} from './objects';

export function assetRoutes(chain: Chain): Routes {
  const { indexer, registry } = chain;

  /** Unclaimed mintless jettons are listed only for a client that says it can claim them. */
  async function holdings(owner: Address, query: URLSearchParams) {
    const wallets: (JettonWallet & { unclaimed?: boolean })[] = await indexer.jettonWallets();
    if (query.getAll('supported_extensions').join().includes('custom_payload')) {
      for (const master of new Set([...registry.airdrops.keys()].map((key) => key.split('/')[0]!))) {
        const airdrop = await unclaimedAirdrop(chain, Address.parse(master), owner);
        if (airdrop) wallets.push({ ...airdrop.wallet, unclaimed: true });
      }
    }
    return wallets.filter((wallet) => wallet.owner.equals(owner));
  }

  async function jettonBalance(wallet: JettonWallet & { unclaimed?: boolean }, query: URLSearchParams) {
    const currencies = query.getAll('currencies').join();
    return {
      balance: `${wallet.balance}`,
      price: currencies ? tokenRates(chain, registry.labelOf(wallet.master).price ?? 0, currencies) : undefined,
      wallet_address: accountAddress(chain, wallet.address),
      jetton: await jettonPreview(chain, wallet.master),
      extensions: wallet.unclaimed ? ['custom_payload'] : undefined,
    };
  }

  async function nftItems(nfts: Nft[]) {
    const items = [];
    for (const nft of nfts) items.push(await nftItem(chain, nft));
    return { nft_items: items };
  }

  async function jettonInfo(master: Address) {
    const { supply, mintable, admin, content } = found(await indexer.jettonMaster(master));
    const { address, name, symbol, decimals, image, verification, scaled_ui } = await jettonPreview(chain, master);
    const { description, image: source } = await indexer.metadata(content);
    return {
      mintable,
      total_supply: `${supply}`,
      admin: admin ? accountAddress(chain, admin) : undefined,
      metadata: { address, name, symbol, decimals: `${decimals}`, description, image: source },
      preview: image,
      verification,
      holders_count: (await indexer.jettonWallets()).filter((wallet) => wallet.master.equals(master)).length,
      scaled_ui,
    };
  }

  return {
    'GET /v2/accounts/*/jettons': async ({ query }, id) => {
      const wallets = page(await holdings(addressIn(id), query), query, 1000);
      return { balances: await Promise.all(wallets.map((wallet) => jettonBalance(wallet, query))) };
    },

    'GET /v2/accounts/*/jettons/*': async ({ query }, id, master) => {
      const wallet = (await holdings(addressIn(id), query)).find((each) => each.master.equals(addressIn(master)));
      return jettonBalance(found(wallet, `account ${id} has no jetton wallet ${master}`), query);
    },

    'GET /v2/jettons/*': (_, id) => jettonInfo(addressIn(id)),

    'POST /v2/jettons/_bulk': async ({ body }) => {
      const jettons = [];
      for (const master of (body.account_ids as string[]).map((id) => addressIn(id)))
        if (await indexer.jettonMaster(master)) jettons.push(await jettonInfo(master));
      return { jettons };
    },

    'GET /v2/jettons/*/transfer/*/payload': async (_, master, owner) => {
      const airdrop = await unclaimedAirdrop(chain, addressIn(master), addressIn(owner));
      return airdrop ? { custom_payload: hex(airdrop.customPayload), state_init: hex(airdrop.stateInit) } : {};
    },

    'GET /v2/accounts/*/nfts': async ({ query }, id) => {
      const owner = addressIn(id);
      const collection = query.has('collection') ? addressIn(query.get('collection')!) : undefined;
      const indirect = query.get('indirect_ownership') === 'true';
      const owned: Nft[] = [];
      for (const nft of await indexer.nfts()) {
        if (collection && !nft.collection?.equals(collection)) continue;
        if (nft.owner?.equals(owner) || (indirect && (await openSale(chain, nft))?.seller?.equals(owner)))
          owned.push(nft);
      }
      return nftItems(page(owned, query, 1000));
    },

    'GET /v2/nfts/*': async (_, id) => nftItem(chain, found(await indexer.nft(addressIn(id)))),

    'POST /v2/nfts/_bulk': async ({ body }) => {
      const nfts = await Promise.all((body.account_ids as string[]).map((id) => indexer.nft(addressIn(id))));
      return nftItems(nfts.filter((nft) => nft !== undefined));
    },

    'GET /v2/nfts/collections/*': async (_, id) => {
      const address = addressIn(id);
      const { nextIndex, owner, content } = found(await indexer.collection(address));
      const metadata = await indexer.metadata(content);
      return {
        address: address.toRawString(),
        next_item_index: nextIndex,
        owner: owner ? accountAddress(chain, owner) : undefined,
        raw_collection_content: hex(content),
        metadata,
        previews: previews(metadata),
        ...trustOf(chain, address),
      };
    },

    'GET /v2/nfts/collections/*/items': async ({ query }, id) => {
      const collection = addressIn(id);
      const members: Nft[] = [];
      for (const nft of await indexer.nfts()) {
        if (nft.collection?.equals(collection) && (await indexer.belongsToCollection(nft))) members.push(nft);
      }
      return nftItems(
        page(
          members.sort((a, b) => Number(a.index - b.index)),
          query,
          1000,
        ),
      );
    },
  };
}
