import type { AccountState } from '../chain';
import type { Indexer, JettonHolding, OwnedItem } from '../portfolio';
import type { LocalChain } from '../preview';
import { TSTON_MASTER } from '../registry';
import { addressesOf, itemsOfThisRound, payoutsAmong, readPool } from '../staking';
import type { Liquidity, Venue } from '../swap';
import { jettonWalletData, payoutRound } from '../tokens';
import type { RawAddress } from '../ton';
import type { Reading } from './reading';
import { type Candidates, type SearchPorts, type Sought, search } from './search';
import { readSides } from './sides';

export interface PositionPorts extends SearchPorts {
  indexer: Pick<Indexer, 'ownedItems' | 'ownedInCollection' | 'tokens' | 'jettonPrices'>;
  /** Starts the emulator. */
  openChain(): LocalChain;
}

export interface Holder extends Sought {
  /** Those with a balance. */
  holdings: JettonHolding[];
  currency: string;
}

// Anyone can send the account more of either. Fifty pools also have no more tokens than one request can price.
export const MAX_POOLS = 50;
const MAX_PAYOUTS = 100;

type Valued<Found> = Found & { ruledOut: RawAddress[]; isWhole: boolean };

async function liquidityAt(chain: LocalChain, venues: Venue[], state: AccountState): Promise<Liquidity | undefined> {
  for (const venue of venues) {
    const liquidity = venue.mayBePool(state) && (await venue.liquidityOf(chain, state));
    if (liquidity) return liquidity;
  }
  return undefined;
}

async function readPools(
  chain: LocalChain,
  venues: Venue[],
  candidates: RawAddress[],
): Promise<Valued<Pick<Reading, 'pools'>>> {
  const states = candidates.length > 0 ? await chain.read(candidates.slice(0, MAX_POOLS)) : [];
  const answers = await Promise.allSettled(states.map((state) => liquidityAt(chain, venues, state)));
  const found = answers.map((answer) => (answer.status === 'fulfilled' ? answer.value : null));
  return {
    pools: found.flatMap((liquidity) => liquidity ?? []),
    ruledOut: states.flatMap(({ address, status }, at) =>
      found[at] === undefined && status === 'active' ? address : [],
    ),
    isWhole: candidates.length <= MAX_POOLS && !found.includes(null),
  };
}

async function readPayouts(
  chain: LocalChain,
  indexer: PositionPorts['indexer'],
  { owner, holdings }: Holder,
  listed: Required<OwnedItem>[],
  isListWhole: boolean,
): Promise<Valued<Pick<Reading, 'payouts' | 'beside'>>> {
  if (listed.length === 0 && isListWhole) return { payouts: [], ruledOut: [], isWhole: true };
  const pool = await readPool(chain);
  const all = [...(isListWhole ? [] : await itemsOfThisRound(indexer, pool, owner)), ...listed];
  const items = all.slice(0, MAX_PAYOUTS);
  const wallet = holdings.find(({ token }) => token.master === TSTON_MASTER)?.wallet;
  const [own, ...states] = await chain.read([owner, ...addressesOf(items), ...(wallet ? [wallet] : [])]);
  const payouts = (await payoutsAmong(chain, pool, items, states)).filter((payout) => payout.owner === owner);
  const staked = wallet && payouts.length > 0 ? (await jettonWalletData(chain, wallet))?.balance : undefined;
  const collections = new Set(items.map(({ collection }) => collection));
  const ofEndedRounds = items.filter(({ collection }) => !Object.values(pool.payouts).includes(collection));
  // An index may go on listing an item that has been redeemed.
  const isRuledOut = (state: AccountState): boolean =>
    state.status === 'active'
      ? collections.has(state.address) && !payoutRound(state, pool.payouts)
      : ofEndedRounds.some(({ address }) => address === state.address);
  return {
    payouts,
    beside: own && { coins: own.balance, lt: own.lastTransactionLt, staked },
    ruledOut: states.filter(isRuledOut).map(({ address }) => address),
    isWhole: all.length <= MAX_PAYOUTS,
  };
}

/** A payout that was there last time is looked for again, whatever an index says now. */
function itemsToValue({ listing, issuers }: Candidates, last?: Reading): Required<OwnedItem>[] {
  const listed = listing?.items.filter(({ collection }) => issuers.includes(collection)) ?? [];
  const items = [...(last?.payouts ?? []), ...listed];
  return [...new Map(items.map(({ address, collection }) => [address, { address, collection }])).values()];
}

/**
 * The account's pool shares and pending payouts, in a number of requests that does not grow with them. Throws where it
 * would otherwise lose what the last reading had.
 */
export async function readPosition(ports: PositionPorts, holder: Holder, last?: Reading): Promise<Reading> {
  const candidates = await search(ports, holder, last);
  const { listing, plain, unread } = candidates;
  const items = itemsToValue(candidates, last);
  const isListWhole = listing?.complete !== false;
  const searched = { listing, plain, unread, masters: holder.masters };
  if (candidates.pools.length + items.length === 0 && isListWhole) return { ...searched, pools: [], payouts: [] };

  const unlessHad =
    (had: unknown[] = []) =>
    (error: unknown): undefined => {
      if (had.length > 0) throw error;
    };
  const chain = ports.openChain();
  const [shares, staking] = await Promise.all([
    readPools(chain, ports.venues, candidates.pools).catch(unlessHad(last?.pools)),
    readPayouts(chain, ports.indexer, holder, items, isListWhole).catch(unlessHad(last?.payouts)),
  ]).finally(chain.close);

  const pools = shares?.pools ?? [];
  const ruledOut = [shares, staking].flatMap((valued) => valued?.ruledOut ?? []);
  return {
    ...searched,
    pools,
    sides: await readSides(ports.indexer, pools, holder, last?.sides).catch(() => undefined),
    payouts: staking?.payouts ?? [],
    beside: staking?.beside,
    plain: { ...plain, addresses: [...plain.addresses, ...ruledOut] },
    unread: [
      ...unread,
      ...(shares?.isWhole ? [] : ['shares' as const]),
      ...(staking?.isWhole ? [] : ['payouts' as const]),
    ],
  };
}
