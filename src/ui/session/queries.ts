import { QueryClient, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { Topic } from '../../extension/api';
import { onAnnouncement } from '../../extension/platform';

// Calls go to the background, which is there whether or not the browser thinks it is online, and does its own retries.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false },
    mutations: { networkMode: 'always' },
  },
});

/** Asks again for everything under a topic, and resolves once the answers are in. */
export async function refresh(topic: Topic): Promise<void> {
  // A first load that is still under way may have read the old value.
  await queryClient.cancelQueries({ queryKey: [topic] });
  await queryClient.invalidateQueries({ queryKey: [topic] });
}

export function followAnnouncements(): void {
  onAnnouncement((topic) => void refresh(topic));
}

/** Starts a topic's query before React first renders. */
export function preload<Data>(topic: Topic, load: () => Promise<Data>, key: string[] = []): Promise<void> {
  return queryClient.prefetchQuery({ queryKey: [topic, ...key], queryFn: () => load() });
}

/** A query that runs again when the background announces `topic`. `key` tells apart queries of one topic. */
export function useTopic<Data>(topic: Topic, load: () => Promise<Data>, key: string[] = []): UseQueryResult<Data> {
  return useQuery({ queryKey: [topic, ...key], queryFn: () => load(), staleTime: Number.POSITIVE_INFINITY });
}
