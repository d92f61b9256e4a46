import { LoupeError, msg } from '../i18n';
import type { LocalChain } from '../preview';
import type { Network } from '../ton';
import { dedust } from './dedust';
import { bestQuote, successes } from './quote';
import type { Market, Pair, Venue } from './venue';

const VENUES: Venue[] = [dedust];

export function venuesOn(network: Network): Venue[] {
  return VENUES.filter(({ networks }) => networks.includes(network));
}

/** All the venues that can swap the pair, as one market that quotes whichever pays most. */
export async function openMarket(venues: Venue[], chain: LocalChain, pair: Pair): Promise<Market> {
  if (pair.from === pair.to) throw new LoupeError('swap-pair', msg('swap.sameAsset'));
  const markets = await successes(venues.map((venue) => venue.open(chain, pair)));
  return {
    gas: markets.reduce((dearest, market) => (market.gas > dearest.gas ? market : dearest)).gas,
    quote: async (amountIn) => bestQuote(await successes(markets.map((market) => market.quote(amountIn)))),
  };
}
