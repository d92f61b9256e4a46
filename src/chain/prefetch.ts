import * as v from 'valibot';
import { type RawAddress, toCell } from '../ton';
import type { Caches } from './caches';
import type { KeptToken } from './chain';
import type { Ask } from './client';
import { readConfig } from './config';
import { type KeptTokens, MAX_KEPT_JETTONS, MAX_KEPT_NFTS } from './kept-tokens';
import { librariesIn } from './libraries';
import { inUrl, LIBRARIES_PER_REQUEST, toncenterSource } from './toncenter';
import { wireAddress, wireAmount, wireOptional } from './wire';

// A site that reloads must not be able to use up the user's requests.
const PREFETCH_EVERY_MS = 600_000;

const jettonWallet = v.object({ address: wireAddress, owner: wireAddress, jetton: wireAddress, balance: wireAmount });
const nftItem = v.object({
  address: wireAddress,
  owner_address: wireOptional(wireAddress),
  collection_address: wireOptional(wireAddress),
});

/** By toncenter's index, which lists a wallet only if its master names it. */
export async function listJettons(ask: Ask, owner: RawAddress, masters?: RawAddress[]): Promise<KeptToken[]> {
  const query = {
    owner_address: inUrl(owner),
    jetton_address: masters?.map(inUrl),
    exclude_zero_balance: true,
    limit: MAX_KEPT_JETTONS,
  };
  const reply = await ask(
    { path: '/api/v3/jetton/wallets', query },
    v.object({ jetton_wallets: v.array(jettonWallet) }),
  );
  return reply.jetton_wallets
    .filter((wallet) => wallet.owner === owner)
    .map(({ address, jetton, balance }) => ({ kind: 'jetton', address, issuer: jetton, balance }));
}

async function listNfts(ask: Ask, owner: RawAddress): Promise<KeptToken[]> {
  const reply = await ask(
    { path: '/api/v3/nft/items', query: { owner_address: inUrl(owner), limit: MAX_KEPT_NFTS } },
    v.object({ nft_items: v.array(nftItem) }),
  );
  return reply.nft_items
    .filter((item) => item.owner_address === owner)
    .map(({ address, collection_address }) => ({ kind: 'nft', address, issuer: collection_address, balance: 1n }));
}

/** From toncenter alone: without a key, tonapi's next turn belongs to the review. */
export async function prefetch(ask: Ask, caches: Caches, kept: KeptTokens, owner?: RawAddress): Promise<void> {
  const source = toncenterSource(ask);
  if (owner) {
    const { prefetchedAt = 0 } = await kept.read(owner);
    if (Math.abs(Date.now() - prefetchedAt) < PREFETCH_EVERY_MS) return;
    await kept.keep(owner, [], Date.now());
  }
  await caches.config(() => source.config().then(readConfig));
  if (!owner) return;

  const wallets = await listJettons(ask, owner);
  await kept.keep(owner, wallets);
  await kept.keep(owner, await listNfts(ask, owner));
  if (wallets.length === 0) return;

  const states = await source.accountStates(() => wallets.map(({ address }) => address));
  const withStates = wallets.flatMap((wallet) => {
    const { code, data } = states.find(({ address }) => address === wallet.address) ?? {};
    return code && data ? { ...wallet, state: { code, data } } : [];
  });
  await kept.keep(owner, withStates);
  const codes = new Set(withStates.map(({ state }) => state.code));
  const libraries = new Set([...codes].flatMap((code) => librariesIn(toCell(code))));
  await caches.libraries([...libraries].slice(0, LIBRARIES_PER_REQUEST), source.libraries);
}
