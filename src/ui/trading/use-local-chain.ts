import {
  type QueryKey,
  skipToken,
  type UseQueryOptions,
  type UseQueryResult,
  useQueries,
  useQuery,
} from '@tanstack/react-query';
import { createContext, useContext, useEffect, useState } from 'react';
import { chainOf } from '../../extension/platform';
import { type LocalChain, openLocalChain, startEmulator } from '../../preview';
import type { Network } from '../../ton';

interface OpenChain {
  id: string;
  chain: LocalChain;
}

const REFRESH_EVERY_MS = 15_000;

export const LocalChainContext = createContext<OpenChain | undefined>(undefined);

/** An emulator that lives as long as the screen. */
export function useOpenChain(network: Network): OpenChain | undefined {
  const [open, setOpen] = useState<OpenChain>();
  useEffect(() => {
    const chain = openLocalChain(chainOf(network, 'normal'), startEmulator(), chainOf(network, 'idle'));
    setOpen({ id: crypto.randomUUID(), chain });
    return () => chain.close();
  }, [network]);
  return open;
}

type Load<Data> = (chain: LocalChain) => Promise<Data>;

function optionsFor<Data>(
  open: OpenChain | undefined,
  key: QueryKey,
  load: Load<Data> | undefined,
  everyMs: number,
): UseQueryOptions<Data> {
  return {
    queryKey: [open?.id, ...key],
    queryFn: open && load ? () => load(open.chain) : skipToken,
    staleTime: everyMs,
    refetchInterval: everyMs,
    refetchOnWindowFocus: true,
    gcTime: 0,
    structuralSharing: false,
  };
}

/** Its answer is dropped with the screen, so an old price is never shown. Without `load`, it waits. */
export function useChainQuery<Data>(
  key: QueryKey,
  load: Load<Data> | undefined,
  everyMs: number = REFRESH_EVERY_MS,
): UseQueryResult<Data> {
  return useQuery(optionsFor(useContext(LocalChainContext), key, load, everyMs));
}

/** None waits for another. */
export function useChainQueries<Data>(asked: { key: QueryKey; load: Load<Data> }[]): UseQueryResult<Data>[] {
  const open = useContext(LocalChainContext);
  return useQueries({ queries: asked.map(({ key, load }) => optionsFor(open, key, load, REFRESH_EVERY_MS)) });
}
