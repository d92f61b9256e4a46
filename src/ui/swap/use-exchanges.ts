import { skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { type Market, openMarket, type Pair, type Quote, type Venue } from '../../swap';
import { useChainQueries } from '../trading';

/** What a venue has to say about the swap on screen. */
export interface Exchange {
  venue: Venue;
  market: UseQueryResult<Market>;
  /** One for each route. None while its pools cannot be read. */
  quotes: Quote[];
  /** Why it gives no quote, for the pair or for this amount. */
  failure?: unknown;
}

type Answers = Record<string, Pick<Exchange, 'quotes' | 'failure'>>;

/** Each venue's pools are read apart. A quote stays through a refresh, but never through a new amount. */
export function useExchanges(venues: Venue[], pair: Pair, amount: bigint | undefined): Exchange[] {
  const markets = useChainQueries(
    venues.map((venue) => ({
      key: ['market', venue.name, pair.from, pair.to],
      load: (chain) => openMarket(venue, chain, pair),
    })),
  );
  const asked = markets.flatMap((market, at) => (venues[at] ? { venue: venues[at], market } : []));

  async function quoteAll(amountIn: bigint): Promise<Answers> {
    const answers: Answers = {};
    const quoting = asked.map(async ({ venue, market }) => {
      answers[venue.name] = await Promise.resolve(market.data?.quotes(amountIn)).then(
        (quotes = []) => ({ quotes }),
        (failure: unknown) => ({ quotes: [], failure }),
      );
    });
    await Promise.all(quoting);
    return answers;
  }

  const subject = `${pair.from} ${pair.to} ${amount}`;
  const answers = useQuery({
    queryKey: ['quotes', subject, ...markets.map(({ dataUpdatedAt }) => dataUpdatedAt)],
    queryFn: amount ? () => quoteAll(amount) : skipToken,
    placeholderData: (last, lastQuery) => (lastQuery?.queryKey[1] === subject ? last : undefined),
    gcTime: 0,
    structuralSharing: false,
  }).data;

  return asked.map(({ venue, market }) => ({
    venue,
    market,
    ...(market.isError ? { quotes: [], failure: market.error } : (answers?.[venue.name] ?? { quotes: [] })),
  }));
}
