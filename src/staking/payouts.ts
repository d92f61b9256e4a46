import type { Indexer } from '../portfolio';
import type { LocalChain } from '../preview';
import { callGetter, nftData, verifyNft } from '../tokens';
import type { RawAddress } from '../ton';
import { coinsFor, type StakingPool } from './pool';

/** An NFT that the pool redeems by itself when the round ends. */
export interface PendingPayout {
  nft: RawAddress;
  kind: 'deposit' | 'withdrawal';
  /** What went in: coins for a deposit, tsTON for a withdrawal. */
  amount: bigint;
  /** In coins, at the projected rate. */
  worth: bigint;
}

const KINDS = ['withdrawal', 'deposit'] as const;

/** The indexer only says where to look. Each counts if the pool's own collection vouches for it. */
export async function pendingPayouts(
  chain: LocalChain,
  indexer: Pick<Indexer, 'ownedInCollection'>,
  pool: StakingPool,
  owner: RawAddress,
): Promise<PendingPayout[]> {
  async function payoutsOf(kind: PendingPayout['kind']): Promise<PendingPayout[]> {
    const collection = pool.payouts[kind];
    const nfts = collection ? await indexer.ownedInCollection(owner, collection) : [];
    if (!collection || nfts.length === 0) return [];
    await chain.read([collection, ...nfts]);
    const payouts: PendingPayout[] = [];
    for (const nft of nfts) {
      const data = await nftData(chain, nft);
      if (data?.owner !== owner || data.collection !== collection) continue;
      if ((await verifyNft(chain, nft, data)) !== 'verified') continue;
      const amount = await callGetter(chain, nft, 'get_bill_amount', [], (stack) => stack.int(0));
      if (amount)
        payouts.push({ nft, kind, amount, worth: kind === 'deposit' ? amount : coinsFor(amount, pool.projectedRate) });
    }
    return payouts;
  }
  return (await Promise.all(KINDS.map(payoutsOf))).flat();
}
