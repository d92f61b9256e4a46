import { createContext, useContext, useMemo } from 'react';
import type { Counterparty } from '../../history';
import type { Nft } from '../../portfolio';
import { friendlyAddress, type Network, type RawAddress } from '../../ton';
import { type KnownAddress, useKnownAddresses } from '../chain-data';

/** What turns the addresses in an operation into names. */
interface Naming {
  network: Network;
  known: KnownAddress[];
  nfts: ReadonlyMap<RawAddress, Nft>;
}

export const NamingContext = createContext<Naming>({ network: 'mainnet', known: [], nfts: new Map() });

export function useNaming(network: Network, nfts: Naming['nfts']): Naming {
  const known = useKnownAddresses(network);
  return useMemo(() => ({ network, known, nfts }), [network, known, nfts]);
}

/** The user's own name for it wins over the indexer's, and a scammer's chosen name is not shown. */
export function useParty(party: Counterparty | undefined): { address: string; name?: string } | undefined {
  const { network, known } = useContext(NamingContext);
  if (!party) return undefined;
  const own = known.find(({ address }) => address === party.address);
  return {
    address: friendlyAddress(party.address, network, !own && !party.isWallet),
    name: own?.name ?? (party.scam ? undefined : party.name),
  };
}
