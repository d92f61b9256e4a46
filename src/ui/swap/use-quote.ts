import { skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { type Market, openMarket, type Pair, type Quote, type Venue } from '../../swap';
import { useChainQuery } from '../trading';

export function useMarket(venues: Venue[], pair: Pair): UseQueryResult<Market> {
  return useChainQuery(['market', pair.from, pair.to], (chain) => openMarket(venues, chain, pair));
}

/** There is none while the pools cannot be read. It stays through a refresh, but never through a new amount. */
export function useQuote(
  market: UseQueryResult<Market>,
  pair: Pair,
  amount: bigint | undefined,
): UseQueryResult<Quote> {
  const open = market.isError ? undefined : market.data;
  const subject = open && `${pair.from} ${pair.to} ${amount}`;
  return useQuery({
    queryKey: ['quote', subject, market.dataUpdatedAt],
    queryFn: open && amount ? () => open.quote(amount) : skipToken,
    placeholderData: (last, lastQuery) => (subject && lastQuery?.queryKey[1] === subject ? last : undefined),
    gcTime: 0,
    structuralSharing: false,
  });
}
