import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Feed, FeedState } from '../../history';
import { errorText, type Text } from '../../i18n';
import type { Account } from '../../wallet';
import { historyKey, readCache, useBalance, usePulse } from '../chain-data';
import { feedOf } from './feeds';

export interface History extends FeedState {
  feed: Feed;
  /** Of reading the newest events. Its data only says that there are some to show. */
  query: UseQueryResult<true>;
}

const STALE_AFTER_MS = 120_000;
const UNFINISHED_EVERY_MS = 8_000;
/** An index is some seconds behind the chain. Past this, the next change of the account brings another look. */
const LOOKS_FOR_A_CHANGE = 3;

export function useHistory(account: Account): History {
  const feed = feedOf(account);
  const state = useSyncExternalStore(feed.subscribe, feed.state);
  const { events, isLive } = state;
  const query = useQuery<true>({
    queryKey: historyKey(account),
    queryFn: () => feed.refresh().then(() => true),
    initialData: () => (events && true) as true,
    initialDataUpdatedAt: () => readCache(historyKey(account))?.at,
    // However young the cache is, only this page's own read tells whether there are older events.
    staleTime: isLive ? STALE_AFTER_MS : 0,
    // The rest of a trace may never touch this account again, so nothing else would say that it has ended.
    refetchInterval: isLive && events?.some(({ inProgress }) => inProgress) ? UNFINISHED_EVERY_MS : false,
    refetchOnWindowFocus: true,
  });

  const pulse = usePulse(account).data;
  const lastLt = useBalance(account).data?.lastTransactionLt ?? 0n;
  const isBehind =
    isLive &&
    events !== undefined &&
    ((!!pulse && !events.some(({ id }) => id === pulse)) ||
      (lastLt > 0n && !events.some((event) => event.lastLt >= lastLt)));
  const looks = useRef({ change: '', count: 0 });
  const { isFetching, refetch } = query;
  useEffect(() => {
    const change = `${pulse} ${lastLt}`;
    if (looks.current.change !== change) looks.current = { change, count: 0 };
    if (!isBehind || isFetching || looks.current.count >= LOOKS_FOR_A_CHANGE) return;
    const timer = setTimeout(() => {
      looks.current.count++;
      void refetch({ cancelRefetch: false });
    }, looks.current.count * UNFINISHED_EVERY_MS);
    return () => clearTimeout(timer);
  }, [isBehind, isFetching, pulse, lastLt, refetch]);

  return { ...state, feed, query };
}

export interface ReadingBack {
  /** There are older events that are wanted, whether or not they are being read. */
  isShort: boolean;
  isReading: boolean;
  error?: Text;
  cancel(): void;
  resume(): void;
}

/** Reads older pages until one is from before `time`, for as long as that is given. A new `purpose` lifts a Cancel. */
export function useReadingBack(
  { feed, events, hasOlder, isLive }: History,
  time: number | undefined,
  purpose?: unknown,
): ReadingBack {
  const [stop, setStop] = useState<{ purpose: unknown; time?: number; error?: Text }>();
  const stopped = stop?.purpose === purpose && stop?.time === time ? stop : undefined;
  const isShort = isLive && hasOlder && time !== undefined && (events?.at(-1)?.time ?? time) >= time;
  const isReading = isShort && !stopped;
  const latest = useRef(purpose);
  latest.current = purpose;
  useEffect(() => {
    if (!isReading || time === undefined) return;
    const ended = new AbortController();
    feed.readBack(time, ended.signal).catch((error: unknown) => {
      if (!ended.signal.aborted) setStop({ purpose: latest.current, time, error: errorText(error) });
    });
    return () => ended.abort();
  }, [feed, isReading, time]);
  return {
    isShort,
    isReading,
    error: stopped?.error,
    cancel: () => setStop({ purpose, time }),
    resume: () => setStop(undefined),
  };
}
