import * as v from 'valibot';
import { type Ask, chunked, unlessNotFound, wireAddress, wireOptional } from '../../chain';
import { LoupeError, msg } from '../../i18n';
import { type RawAddress, readBoc, toBoc } from '../../ton';
import type { JettonHolding, Nft, Rate } from '../assets';
import { ASSETS_PER_PAGE, type Indexer, MAX_JETTONS, NFTS_PER_LOOKUP, type Page } from '../indexer';
import { jettonHolding, jettonMaster, listOf, nft, rate } from './assets';

const RATES_PER_LOOKUP = 100;

const hexBoc = v.pipe(
  v.string(),
  v.hexadecimal(),
  v.transform((hex) => toBoc(readBoc(Buffer.from(hex, 'hex')))),
);
const nftsReply = v.object({ nft_items: listOf(nft) });
const jettonsReply = v.object({ balances: listOf(jettonHolding) });
const mastersReply = v.object({ jettons: listOf(jettonMaster) });
const ratesReply = v.object({ rates: v.record(v.string(), rate) });
const poolReply = v.object({ pool: v.object({ apy: v.pipe(v.number(), v.finite()) }) });
const proofReply = v.object({ custom_payload: wireOptional(hexBoc), state_init: wireOptional(hexBoc) });
const nameReply = v.object({ wallet: wireOptional(v.object({ address: wireAddress })) });

function readable<Item>(entries: (Item | undefined)[]): Item[] {
  return entries.filter((entry) => entry !== undefined);
}

export function tonapiIndexer(tonapi: Ask): Omit<Indexer, 'heldInCollection' | 'ownedItems'> {
  async function nftPage(path: string, offset: number, query = {}): Promise<Page<Nft, number>> {
    const { nft_items } = await tonapi({ path, query: { ...query, limit: ASSETS_PER_PAGE, offset } }, nftsReply);
    return {
      items: readable(nft_items),
      next: nft_items.length < ASSETS_PER_PAGE ? undefined : offset + ASSETS_PER_PAGE,
    };
  }

  async function ratesOf(tokens: string[], currency: string): Promise<Record<string, Rate | undefined>> {
    const query = { tokens: tokens.join(), currencies: currency.toLowerCase() };
    return (await tonapi({ path: '/v2/rates', query }, ratesReply)).rates;
  }

  async function rateOf(token: string, currency: string): Promise<Rate | null> {
    return Object.values(await ratesOf([token], currency))[0] ?? null;
  }

  async function priceOf(token: string, currency: string): Promise<number | null> {
    return (await rateOf(token, currency))?.price ?? null;
  }

  async function jettonRates(masters: RawAddress[], currency: string): Promise<Record<RawAddress, Rate>> {
    const rates: Record<string, Rate | undefined> = {};
    for (const some of chunked(masters, RATES_PER_LOOKUP)) Object.assign(rates, await ratesOf(some, currency));
    return Object.fromEntries(masters.flatMap((master) => (rates[master] ? [[master, rates[master]]] : [])));
  }

  return {
    async jettons(owner, currency) {
      const holdings: JettonHolding[] = [];
      for (let offset = 0; offset < MAX_JETTONS; offset += ASSETS_PER_PAGE) {
        const query = {
          currencies: currency?.toLowerCase(),
          supported_extensions: 'custom_payload',
          limit: ASSETS_PER_PAGE,
          offset,
        };
        const { balances } = await tonapi({ path: `/v2/accounts/${owner}/jettons`, query }, jettonsReply);
        holdings.push(...readable(balances));
        // tonapi drops entries that it cannot convert, so a full page may be a little short.
        if (balances.length < ASSETS_PER_PAGE * 0.9) break;
      }
      return holdings;
    },

    jetton: async (master) =>
      (await tonapi({ path: `/v2/jettons/${master}` }, jettonMaster).catch(unlessNotFound)) ?? null,

    async tokens(masters) {
      const body = { account_ids: masters };
      return readable(
        (await tonapi({ path: '/v2/jettons/_bulk', body }, mastersReply).catch(unlessNotFound))?.jettons ?? [],
      );
    },

    async mintlessProof(master, owner) {
      const proof = await tonapi({ path: `/v2/jettons/${master}/transfer/${owner}/payload` }, proofReply);
      return { customPayload: proof.custom_payload, stateInit: proof.state_init };
    },

    coinPrice: (currency) => priceOf('gram', currency),

    coinRate: (currency) => rateOf('gram', currency),

    jettonRates,

    jettonPrice: priceOf,

    async jettonPrices(masters, currency) {
      const rates = Object.entries(await jettonRates(masters, currency));
      return Object.fromEntries(rates.map(([master, { price }]) => [master, price]));
    },

    ownedNfts: (owner, offset, collection) =>
      nftPage(`/v2/accounts/${owner}/nfts`, offset, { collection, indirect_ownership: true }),

    async ownedInCollection(owner, collection) {
      const { items } = await nftPage(`/v2/accounts/${owner}/nfts`, 0, { collection });
      return items.map(({ address }) => address);
    },

    collectionNfts: (collection, offset) => nftPage(`/v2/nfts/collections/${collection}/items`, offset),

    async nfts(addresses) {
      const found: Nft[] = [];
      for (let from = 0; from < addresses.length; from += NFTS_PER_LOOKUP) {
        const body = { account_ids: addresses.slice(from, from + NFTS_PER_LOOKUP) };
        const reply = await tonapi({ path: '/v2/nfts/_bulk', body }, nftsReply).catch(unlessNotFound);
        found.push(...readable(reply?.nft_items ?? []));
      }
      return found;
    },

    async stakingYield(pool) {
      const reply = await tonapi({ path: `/v2/staking/pool/${pool}` }, poolReply).catch(unlessNotFound);
      return reply && reply.pool.apy > 0 ? reply.pool.apy / 100 : null;
    },

    async resolveName(name) {
      // tonapi takes a name of one of these shapes for an address, and refuses it.
      if ([48, 52].includes(name.length) || (name.length === 46 && name.startsWith('0x')) || name.length > 127) {
        throw new LoupeError('name-length', msg('portfolio.nameNotServed', { length: name.length }));
      }
      const record = await tonapi({ path: `/v2/dns/${encodeURIComponent(name)}/resolve` }, nameReply).catch(
        unlessNotFound,
      );
      if (!record) throw new LoupeError('name-unknown', msg('portfolio.unknownName', { name }));
      if (!record.wallet) throw new LoupeError('name-no-wallet', msg('portfolio.nameWithoutWallet', { name }));
      return record.wallet.address;
    },
  };
}
