import { LoupeError, msg } from '../i18n';
import type { LocalChain } from '../preview';
import type { Network } from '../ton';
import { dedust } from './dedust';
import { stonfi } from './stonfi';
import type { Market, Pair, Venue } from './venue';

const VENUES: Venue[] = [dedust, stonfi];

export function venuesOn(network: Network): Venue[] {
  return VENUES.filter(({ networks }) => networks.includes(network));
}

export async function openMarket(venue: Venue, chain: LocalChain, pair: Pair): Promise<Market> {
  if (pair.from === pair.to) throw new LoupeError('swap-pair', msg('swap.sameAsset'));
  return venue.open(chain, pair);
}
