import { createContext, useContext } from 'react';
import type { Counterparty, Names } from '../../history';
import { friendlyAddress } from '../../ton';

export const NamingContext = createContext<Names>({ network: 'mainnet', known: new Map(), nfts: new Map() });

/** The user's own name for it wins over the indexer's, and a scammer's chosen name is not shown. */
export function useParty(party: Counterparty | undefined): { address: string; name?: string } | undefined {
  const { network, known } = useContext(NamingContext);
  if (!party) return undefined;
  const own = known.get(party.address);
  return {
    address: friendlyAddress(party.address, network, !own && !party.isWallet),
    name: own ?? (party.scam ? undefined : party.name),
  };
}
