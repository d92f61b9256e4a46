import { type AccountState, validationRound } from '../chain';
import type { Indexer, OwnedItem } from '../portfolio';
import type { LocalChain } from '../preview';
import { nftData, type Payout, type PayoutRound, payoutIn, payoutRound, verifyNft } from '../tokens';
import type { RawAddress } from '../ton';
import { type Due, dueOf } from './due';
import type { StakingPool } from './pool';

export interface PendingPayout extends Required<Payout>, Required<OwnedItem> {
  owner?: RawAddress;
  due: Due;
}

/** Where to look for the payouts of the running round. */
export async function itemsOfThisRound(
  indexer: Pick<Indexer, 'ownedInCollection'>,
  pool: StakingPool,
  owner: RawAddress,
): Promise<Required<OwnedItem>[]> {
  const collections = Object.values(pool.payouts).filter((collection) => collection !== undefined);
  const lists = collections.map(async (collection) =>
    (await indexer.ownedInCollection(owner, collection)).map((address) => ({ address, collection })),
  );
  return (await Promise.all(lists)).flat();
}

export const addressesOf = (items: Required<OwnedItem>[]): RawAddress[] => [
  ...new Set(items.flatMap(({ address, collection }) => [collection, address])),
];

/**
 * An indexer only says where to look. Each item counts if one of the pool's own collections vouches for it. `states`: of
 * `addressesOf(items)`, as `chain` has just read them.
 */
export async function payoutsAmong(
  chain: LocalChain,
  pool: StakingPool,
  items: Required<OwnedItem>[],
  states: AccountState[],
): Promise<PendingPayout[]> {
  const active = new Map(states.flatMap((state) => (state.status === 'active' ? [[state.address, state]] : [])));
  const rounds = new Map<RawAddress, PayoutRound | undefined>();
  const payouts: PendingPayout[] = [];
  let due: Due | undefined;
  for (const [address, collection] of new Map(items.map((item) => [item.address, item.collection]))) {
    const issuer = active.get(collection);
    if (issuer && !rounds.has(collection)) rounds.set(collection, payoutRound(issuer, pool.payouts));
    const round = rounds.get(collection);
    // A redeemed item destroys itself.
    const data = round && active.has(address) ? await nftData(chain, address) : undefined;
    if (!round || data?.collection !== collection || (await verifyNft(chain, address, data)) !== 'verified') continue;
    const isClosed = round.paying !== undefined || pool.payouts[round.kind] !== collection;
    const payout = await payoutIn(chain, address, round, isClosed ? pool.rate : pool.projectedRate);
    if (payout?.worth === undefined) continue;
    due ??= dueOf(pool, validationRound(await chain.config()), await chain.now());
    const found = { ...payout, worth: payout.worth, address, collection, owner: data.owner };
    payouts.push({ ...found, due: isClosed ? { state: 'paying' } : due });
  }
  return payouts;
}

/** The owner's payouts of this round, and those among `earlier` that are still unpaid. */
export async function pendingPayouts(
  chain: LocalChain,
  indexer: Pick<Indexer, 'ownedInCollection'>,
  pool: StakingPool,
  owner: RawAddress,
  earlier: Required<OwnedItem>[] = [],
): Promise<PendingPayout[]> {
  const items = [...earlier, ...(await itemsOfThisRound(indexer, pool, owner))];
  if (items.length === 0) return [];
  const payouts = await payoutsAmong(chain, pool, items, await chain.read(addressesOf(items)));
  return payouts.filter((payout) => payout.owner === owner);
}
