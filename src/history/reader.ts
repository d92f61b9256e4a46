import * as v from 'valibot';
import { type Ask, inUrl, type NetworkAccess, wireHash } from '../chain';
import type { Page } from '../portfolio';
import type { Network, RawAddress } from '../ton';
import type { AccountEvent } from './event';
import { tokensIn } from './moves';
import { eventOf, reportedEvent } from './naming/event-of';
import type { List, Stretch } from './sources/paging';
import { type PricePoint, priceHistory } from './sources/prices';
import type { RecordPage, Summary } from './sources/record';
import { tonapiPage } from './sources/tonapi';
import { summariesOf } from './sources/tonapi-summaries';
import { type EndedTraces, toncenterPage } from './sources/toncenter';

export interface EventPage extends Page<AccountEvent, bigint> {
  /** tonapi has not said which senders and tokens are scams. */
  unlabelled?: true;
}

export interface PageOptions {
  /** A short page, for what has happened lately. */
  short?: boolean;
  /** Does not wait for tonapi any longer than for toncenter. */
  hurried?: boolean;
}

/** One network's history, from either service. A failed read throws. */
export interface HistoryIndexer {
  /** Newest first. */
  events(account: RawAddress, beforeLt?: bigint, options?: PageOptions): Promise<EventPage>;
  /** The id of the newest event, or '' if there is none. It is cheap enough to ask every few seconds. */
  pulse(account: RawAddress): Promise<string>;
  /** Of the coin, or of a jetton by its master, between two Unix times. */
  priceHistory(master: RawAddress | 'coin', currency: string, from: number, to: number): Promise<PricePoint[]>;
}

// As many as tonapi gives.
const PAGE = 100;
const SHORT_PAGE = 20;
const HURRIED_PATIENCE_MS = 1_000;
/** How long a pulse stands for the next. Several pages may ask, and without a key tonapi has few turns. */
const PULSE_LIFETIME_MS = { toncenter: 1_000, tonapi: 10_000 };
const NO_SUMMARIES: Stretch<Summary> = { items: [], floor: 0n };

const newestAction = v.object({ actions: v.nullish(v.array(v.object({ trace_id: wireHash })), []) });
const newestEvent = v.object({ events: v.array(v.object({ event_id: wireHash })) });

/** tonapi's word on parties and tokens goes before toncenter's, which has no verdicts. */
function labelled({ records, labels }: RecordPage): void {
  const summaries = records.flatMap(({ summary }) => summary ?? []);
  const claims = summaries.flatMap((summary) => summary.claims);
  for (const party of claims.flatMap(({ counterparty }) => counterparty ?? []))
    labels.parties.set(party.address, { ...party, name: party.name ?? labels.parties.get(party.address)?.name });
  const rated = new Map(tokensIn([{ operations: claims }]).map((token) => [token.master, token]));
  for (const [wallet, token] of labels.wallets) labels.wallets.set(wallet, rated.get(token.master) ?? token);
  for (const [wallet, token] of summaries.flatMap(({ wallets }) => wallets))
    if (!labels.wallets.has(wallet)) labels.wallets.set(wallet, token);
  for (const transfer of records.flatMap(({ transfers }) => transfers)) {
    const token =
      transfer.asset.kind === 'jetton' && transfer.asset.token.unrated && rated.get(transfer.asset.token.master);
    if (token) transfer.asset = { kind: 'jetton', token };
  }
}

export function createHistory(access: NetworkAccess, network: Network): HistoryIndexer {
  const pulses = new Map<RawAddress, { id: string; until: number }>();
  /** Of the newest page, which is read again whenever something happens. */
  const endedTraces: EndedTraces = new Map();

  async function events(account: RawAddress, given?: bigint, options?: PageOptions): Promise<EventPage> {
    // An absent argument arrives as null.
    const request = { account, before: given ?? undefined, size: options?.short ? SHORT_PAGE : PAGE };
    const { before } = request;
    const summaries = summariesOf(access.tonapi, request);
    let first: Stretch<Summary> | undefined;
    let unlabelled: true | undefined;

    const unlessLate: List<Summary> = async (pages) => {
      const ended = new AbortController();
      // A service that was down may be back, and gets as long to show it as a hurried page allows.
      const isLate = Promise.all([
        new Promise((resolve) => setTimeout(resolve, HURRIED_PATIENCE_MS)),
        options?.hurried || access.whenSilent('tonapi', ended.signal),
      ]);
      const read = unlabelled
        ? undefined
        : await Promise.race([summaries(pages), isLate.then(() => undefined)]).catch(() => undefined);
      ended.abort();
      if (!read) unlabelled = true;
      first ??= read;
      return read ?? { ...NO_SUMMARIES, items: first?.items ?? [] };
    };

    async function byTonapi(ask: Ask): Promise<RecordPage> {
      const page = await tonapiPage(ask, request, summaries);
      [first, unlabelled] = [await summaries(1), undefined];
      return page;
    }

    async function byToncenter(ask: Ask): Promise<RecordPage> {
      const page = await toncenterPage(ask, request, unlessLate, before === undefined ? endedTraces : undefined);
      // An index that has stopped does not say so. It shows when the other has a newer trace.
      const [newest] = page.records.toSorted((a, b) => Number(b.start - a.start));
      const isBehind = !options?.hurried && newest?.summary !== undefined && newest.bookings.length === 0;
      return isBehind ? byTonapi(access.tonapi).catch(() => page) : page;
    }

    const page = await access.either('toncenter', { toncenter: byToncenter, tonapi: byTonapi });
    labelled(page);
    const within = (lt: bigint): boolean => lt >= page.cut && (before === undefined || lt < before);
    const found = await Promise.all(
      page.records.map((record) => eventOf(record, { address: account, network }, page.labels, within)),
    );
    const known = new Set(found.flat().flatMap(({ id, messageHash }) => [id, messageHash]));
    const forecasts = (before === undefined ? (first?.items ?? []) : []).filter(
      ({ id, inProgress }) => inProgress && !known.has(id),
    );
    // A page that does not move on would be asked for without end.
    const next = page.cut > 0n && (before === undefined || page.cut < before) ? page.cut : undefined;
    return {
      items: [...forecasts.flatMap(reportedEvent), ...found.flat().sort((a, b) => Number(b.lt - a.lt))],
      next,
      unlabelled,
    };
  }

  async function pulse(account: RawAddress): Promise<string> {
    const last = pulses.get(account);
    if (last && performance.now() < last.until) return last.id;
    const standing = (id: string | undefined, lifetime: number): string => {
      pulses.set(account, { id: id ?? '', until: performance.now() + lifetime });
      return id ?? '';
    };
    return access.either(
      'toncenter',
      {
        async toncenter(ask) {
          const query = { account: inUrl(account), limit: 1, sort: 'desc' };
          const { actions } = await ask({ path: '/api/v3/actions', query }, newestAction);
          return standing(actions[0]?.trace_id, PULSE_LIFETIME_MS.toncenter);
        },
        async tonapi(ask) {
          const { events } = await ask({ path: `/v2/accounts/${account}/events`, query: { limit: 1 } }, newestEvent);
          return standing(events[0]?.event_id, PULSE_LIFETIME_MS.tonapi);
        },
      },
      { idle: true },
    );
  }

  return { events, pulse, priceHistory: (...args) => priceHistory(access.tonapi, ...args) };
}
