import { type QueryKey, skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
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
    const chain = openLocalChain(chainOf(network, 'normal'), startEmulator());
    setOpen({ id: crypto.randomUUID(), chain });
    return () => chain.close();
  }, [network]);
  return open;
}

/** Its answer is dropped with the screen, so an old price is never shown. Without `load`, it waits. */
export function useChainQuery<Data>(
  key: QueryKey,
  load: ((chain: LocalChain) => Promise<Data>) | undefined,
  everyMs: number = REFRESH_EVERY_MS,
): UseQueryResult<Data> {
  const open = useContext(LocalChainContext);
  return useQuery({
    queryKey: [open?.id, ...key],
    queryFn: open && load ? () => load(open.chain) : skipToken,
    staleTime: everyMs,
    refetchInterval: everyMs,
    refetchOnWindowFocus: true,
    gcTime: 0,
    structuralSharing: false,
  });
}
