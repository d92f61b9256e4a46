import { openNetwork } from '../../../src/chain';
import { createLimiter } from '../../../src/chain/limiter';
import {
  type ActivityItem,
  balancesOf,
  createFeed,
  createHistory,
  mergeActivity,
  nftsIn,
  type Period,
} from '../../../src/history';
import { createIndexer } from '../../../src/portfolio';
import { DEFAULT_SETTINGS, type Service } from '../../../src/settings';
import { keptNfts } from '../../../src/tokens';
import type { RawAddress } from '../../../src/ton';
import type { OutboxEntry } from '../../../src/wallet';
import { memoryCache } from '../../unit/chain/scripted';

export const SERVICES = ['both', 'toncenter', 'tonapi'] as const;
export type Services = (typeof SERVICES)[number];

/** With no pacing. The service that is left out is down. */
export function accessThrough(fetch: typeof globalThis.fetch, services: Services) {
  const isDown = (url: string) => services !== 'both' && !new URL(url).host.startsWith(services satisfies Service);
  return openNetwork({
    network: 'mainnet',
    fetch: async (url, init) => (isDown(url) ? new Response('{"error":"down"}', { status: 500 }) : fetch(url, init)),
    services: async () => DEFAULT_SETTINGS.services.mainnet,
    cache: memoryCache(),
    limiters: async () => createLimiter({ usual: 0, slowed: 0 }),
  });
}

/** What the Activity screen has of an account, without the screen. `short` pages make for many page ends. */
export function openHistory(
  { fetch }: { fetch: typeof globalThis.fetch },
  account: RawAddress,
  services: Services,
  short = false,
) {
  const access = accessThrough(fetch, services);
  const [history, indexer, chain] = [createHistory(access, 'mainnet'), createIndexer(access), access.chain('normal')];
  const feed = createFeed({
    account,
    events: (before, options) => history.events(account, before, short ? { ...options, short } : options),
    nfts: indexer.nfts,
    keptNfts: (transfers) => keptNfts(chain, account, transfers),
  });

  /** What is new, and then everything older. */
  async function read(outbox: OutboxEntry[] = []) {
    await feed.refresh();
    await feed.readBack(0, new AbortController().signal);
    const { events = [], hasOlder, nfts } = feed.state();
    return { events, hasOlder, nfts, items: mergeActivity({ outbox, events, hasOlder, holdings: [] }) };
  }

  async function balances(loaded: Awaited<ReturnType<typeof read>>, period: Period = {}) {
    const [[state], holdings] = await Promise.all([chain.accountStates([account]), indexer.jettons(account)]);
    const nfts = new Map((await indexer.nfts(nftsIn(loaded.items))).map((nft) => [nft.address, nft]));
    return balancesOf(loaded, period, { account: state!, holdings, nfts });
  }

  return { history, indexer, feed, read, balances };
}

/** Each operation as its kind and signed amounts. What did not move is in brackets. */
export function told({ operations }: Pick<ActivityItem, 'operations'>) {
  return operations.map(({ kind, moves }) => [
    kind,
    ...moves.map((move) => {
      const amount = move.direction === 'in' ? move.amount : -move.amount;
      return move.void ? [amount] : amount;
    }),
  ]);
}

/** A CSV file's rows by their header, read as a spreadsheet reads them. */
export function rowsIn(csv: string): Record<string, string>[] {
  const lines: string[][] = [[]];
  for (const [, quoted, bare, end] of csv.slice(1).matchAll(/(?:"((?:[^"]|"")*)"|([^,\r"]*))(,|\r\n)/gy)) {
    lines.at(-1)!.push(quoted?.replaceAll('""', '"') ?? bare!);
    if (end !== ',') lines.push([]);
  }
  const [header, ...rows] = lines.slice(0, -1);
  return rows.map((cells) => Object.fromEntries(header!.map((name, at) => [name, cells[at]!])));
}

export function unitsOf(cell: string, decimals: number): bigint {
  const [whole, fraction = ''] = cell.split('.');
  return BigInt(whole + fraction.padEnd(decimals, '0'));
}
