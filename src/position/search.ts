import type { Chain } from '../chain';
import type { Indexer, OwnedItem } from '../portfolio';
import type { Venue } from '../swap';
import { mayIssuePayouts } from '../tokens';
import type { RawAddress } from '../ton';
import { type Listing, listingStands, type Reading } from './reading';

export interface SearchPorts {
  chain: Pick<Chain, 'accountStates'>;
  indexer: Pick<Indexer, 'ownedItems'>;
  venues: Venue[];
}

export interface Sought {
  owner: RawAddress;
  /** Of the account's last transaction. */
  lt?: bigint;
  /** The tokens that may be shares. */
  masters: RawAddress[];
  /** Milliseconds. */
  now: number;
}

export interface Candidates extends Pick<Reading, 'listing' | 'plain' | 'unread'> {
  pools: RawAddress[];
  /** Collections. */
  issuers: RawAddress[];
}

/** Of tokens, and of collections: a request for each. Any others wait for the next search. */
export const MAX_NEW = 128;
const PLAIN_LIFETIME_MS = 24 * 3_600_000;

async function list({ indexer }: SearchPorts, { owner, lt, now }: Sought, last?: Listing): Promise<Listing> {
  const { items, complete } = await indexer.ownedItems(owner);
  return {
    count: items.length,
    complete,
    items: items.filter((item): item is Required<OwnedItem> => item.collection !== undefined),
    lt,
    ltSeenAt: last && last.lt === lt ? last.ltSeenAt : now,
    at: now,
  };
}

/** Finds, with no emulator, what may be worth valuing. What was ruled out is not read again. */
export async function search(ports: SearchPorts, sought: Sought, last?: Reading): Promise<Candidates> {
  const { masters, lt, now } = sought;
  const fresh = listingStands(last?.listing, lt, now)
    ? last.listing
    : await list(ports, sought, last?.listing).catch(() => undefined);
  const listing = fresh ?? last?.listing;
  const collections = [...new Set(listing?.items.map(({ collection }) => collection))];

  const kept = last && Math.abs(now - last.plain.since) < PLAIN_LIFETIME_MS ? last.plain : undefined;
  const plain = new Set(kept?.addresses);
  const pools = new Set(last?.pools.map(({ pool }) => pool));
  const issuers = new Set(last?.payouts.map(({ collection }) => collection));
  const newMasters = masters.filter((master) => !plain.has(master) && !pools.has(master));
  const newCollections = collections.filter((collection) => !plain.has(collection) && !issuers.has(collection));
  const asked = [...newMasters.slice(0, MAX_NEW), ...newCollections.slice(0, MAX_NEW)];
  for (const state of asked.length > 0 ? await ports.chain.accountStates(asked) : []) {
    const { address } = state;
    if (ports.venues.some((venue) => venue.mayBePool(state))) pools.add(address);
    else if (mayIssuePayouts(state)) issuers.add(address);
    // One index may know of a new contract before the other.
    else if (state.status !== 'nonexist') plain.add(address);
  }

  return {
    pools: masters.filter((master) => pools.has(master)),
    listing: listing && {
      ...listing,
      items: listing.items.filter((item) => !plain.has(item.collection) && !plain.has(item.address)),
    },
    plain: { addresses: [...plain], since: kept?.since ?? now },
    unread: [
      ...(newMasters.length > MAX_NEW ? (['shares'] as const) : []),
      ...(!fresh || newCollections.length > MAX_NEW ? (['payouts'] as const) : []),
    ],
    issuers: [...issuers],
  };
}
