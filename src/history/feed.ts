import type { Nft } from '../portfolio';
import type { RawAddress } from '../ton';
import type { AccountEvent } from './event';
import { isFinal } from './item';
import { lastMoves, withNftFates } from './nft-fates';
import type { EventPage, PageOptions } from './reader';
import { withRedeemedItems } from './redeemed-items';

export interface FeedPorts {
  account: RawAddress;
  events(beforeLt?: bigint, options?: PageOptions): Promise<EventPage>;
  nfts(addresses: RawAddress[]): Promise<Nft[]>;
  /** Those that the account still owns, each after the logical time given for it. */
  keptNfts(transfers: Map<RawAddress, bigint>): Promise<RawAddress[]>;
}

/** An account's history, from its newest event back, with no gap. */
export interface FeedState {
  /** Undefined until the first page, unless an earlier visit left some. */
  events?: AccountEvent[];
  nfts: ReadonlyMap<RawAddress, Nft>;
  /** False while it shows only what an earlier visit left. */
  isLive: boolean;
  hasOlder: boolean;
}

export interface Feed {
  state(): FeedState;
  /** How many events have been read, which during a long read is ahead of `state`. */
  count(): number;
  subscribe(listener: () => void): () => void;
  /** Reads what is new. Its cost does not depend on how much has been loaded. */
  refresh(): Promise<void>;
  /** Reads one more page. */
  more(): Promise<void>;
  /** Reads until it has an event from before this Unix time, or the first of all. */
  readBack(time: number, signal: AbortSignal): Promise<void>;
}

/** Each new state costs its readers a pass over all of it, so a long read tells them only when it has grown this much. */
const GROWTH = 1.1;
/** After a longer absence than this, what was loaded is dropped instead of being caught up with. */
const MAX_CATCH_UP_PAGES = 5;

export function createFeed(ports: FeedPorts, earlier?: { events: AccountEvent[]; nfts: Nft[] }): Feed {
  let events: AccountEvent[] | undefined;
  let next: bigint | undefined;
  const nfts = new Map(earlier?.nfts.map((nft) => [nft.address, nft]));
  /** The event that was each NFT's newest when it was looked up. */
  const lookedUp = new Map<RawAddress, string>();
  const kept = new Set<RawAddress>();
  /** Those that came, and that the indexer no longer gives an owner. */
  const gone = new Set<RawAddress>();
  /** The newest redemption when the items were looked up. */
  let redemption: string | undefined;
  let state: FeedState = { events: earlier?.events, nfts: new Map(nfts), isLive: false, hasOlder: false };
  const listeners = new Set<() => void>();
  let refreshing: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | undefined;
  let older: Promise<void> | undefined;
  let lookups = Promise.resolve();

  function tell(): void {
    for (const listener of listeners) listener();
  }

  function publish(): void {
    state = {
      events: withRedeemedItems(withNftFates(events ?? [], nfts, kept), nfts, gone),
      nfts: new Map(nfts),
      isLive: true,
      hasOlder: next !== undefined,
    };
    tell();
  }

  async function lookUpNfts(): Promise<void> {
    const newest = events?.find(({ operations }) => operations.some(({ redeems }) => redeems))?.id;
    const due = [...lastMoves(events ?? [])].filter(
      ([item, { event, direction }]) =>
        lookedUp.get(item) !== event.id || (direction === 'in' && newest !== redemption),
    );
    if (due.length === 0) return;
    const found = new Map((await ports.nfts(due.map(([item]) => item))).map((nft) => [nft.address, nft]));
    redemption = newest;
    for (const [item, { direction }] of due) {
      const isGone = newest !== undefined && direction === 'in' && !found.get(item)?.owner;
      const known = nfts.get(item);
      if (isGone) gone.add(item);
      else gone.delete(item);
      // Its rows keep their name.
      if (isGone && known) nfts.set(item, { ...known, owner: undefined });
    }
    for (const [item, nft] of found) nfts.set(item, nft);
    const doubted = due.filter(
      ([item, { direction }]) => direction === 'out' && nfts.get(item)?.owner === ports.account,
    );
    const proved = await ports.keptNfts(new Map(doubted.map(([item, { event }]) => [item, event.lt + 1n])));
    for (const [item, { event }] of due) {
      lookedUp.set(item, event.id);
      if (proved.includes(item)) kept.add(item);
    }
    publish();
  }

  function publishAndLookUp(): void {
    for (const [item, { event }] of kept.size > 0 ? lastMoves(events ?? []) : [])
      if (lookedUp.get(item) !== event.id) kept.delete(item);
    publish();
    // The rows stand without their NFTs' names, and the next page or refresh asks again.
    lookups = lookups.then(lookUpNfts).catch(() => {});
  }

  /** The new pages must reach back over the newest known event, and over any that may have gone on since. */
  function overlaps(known: AccountEvent[], cut: bigint): boolean {
    const real = known.filter(({ reported }) => !reported);
    return (
      real.some(({ lt }) => lt >= cut) &&
      !real.some(({ lt, lastLt, inProgress }) => lt < cut && (inProgress || lastLt >= cut))
    );
  }

  async function readNewest(hurried: boolean): Promise<boolean> {
    let page = await ports.events(undefined, events && { short: true, hurried });
    const fresh = [...page.items];
    let { unlabelled = false } = page;
    for (let pages = 1; events && page.next !== undefined && !overlaps(events, page.next); pages++) {
      if (pages === MAX_CATCH_UP_PAGES) events = undefined;
      page = await ports.events(page.next, { hurried });
      fresh.push(...page.items);
      unlabelled ||= page.unlabelled ?? false;
    }
    const cut = page.next;
    const rest =
      cut === undefined
        ? []
        : (events ?? []).filter(({ lt, reported, inProgress }) => lt < cut && !(reported && inProgress));
    if (!events || cut === undefined || (next !== undefined && cut < next)) next = cut;
    // Without tonapi's word, spam that was folded would unfold.
    const before = new Map(unlabelled ? events?.slice(0, fresh.length).map((event) => [event.id, event]) : []);
    const settled = (event: AccountEvent): AccountEvent => {
      const known = before.get(event.id);
      return known && isFinal(known) && known.hashes.join() === event.hashes.join() ? known : event;
    };
    events = [...fresh.map(settled), ...rest];
    publishAndLookUp();
    return unlabelled && fresh.some((event) => settled(event) === event);
  }

  function readOlder(): Promise<void> {
    const from = next;
    if (from === undefined) return Promise.resolve();
    older ??= ports
      .events(from)
      .then((page) => {
        // A refresh has moved the end meanwhile.
        if (next !== from) return;
        events?.push(...page.items);
        next = page.next;
      })
      .finally(() => {
        older = undefined;
      });
    return older;
  }

  return {
    state: () => state,
    count: () => events?.length ?? 0,

    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    refresh() {
      // One that is under way may have read too early. Any number of callers share the one after it.
      waiting ??= refreshing.then(async () => {
        waiting = undefined;
        const isFirst = events === undefined;
        if ((await readNewest(true)) && !isFirst) refreshing = refreshing.then(() => readNewest(false)).catch(() => {});
      });
      const started = waiting;
      refreshing = started.catch(() => {});
      return started;
    },

    more: () => readOlder().then(publishAndLookUp),

    async readBack(time, signal) {
      try {
        while (!signal.aborted && next !== undefined && (events?.at(-1)?.time ?? time) >= time) {
          await readOlder();
          if ((events?.length ?? 0) >= (state.events?.length ?? 0) * GROWTH) publishAndLookUp();
          else tell();
        }
      } finally {
        if (events && (events.length !== state.events?.length || state.hasOlder !== (next !== undefined)))
          publishAndLookUp();
      }
      if (!signal.aborted) await lookups;
    },
  };
}
