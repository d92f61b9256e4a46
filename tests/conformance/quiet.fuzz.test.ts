import { afterAll, test } from 'vitest';
import { HONEST } from '../support/review/honest';
import { honestSales } from '../support/review/honest-trades';
import { expectQuiet } from '../support/review/quiet';
import { type Honest, openWorld, setUp } from '../support/review/world';
import { honestAuctions, honestListings, honestNames, honestOffers } from './honest-markets';
import { honestLiquidity, honestMultisigs, honestPools } from './honest-positions';
import { REAL_PROTOCOLS, realSales } from './real-world';

const world = await openWorld(REAL_PROTOCOLS);
afterAll(() => world.devnet.close());
const markets = [honestSales(realSales()), honestListings, honestAuctions, honestOffers, honestNames];
const families = await setUp<Honest>(world, [...markets, honestLiquidity, honestPools, honestMultisigs, ...HONEST]);

test('on real code, an honest request raises no danger, and a warning at most once in twenty', () =>
  expectQuiet(world, families, 40));
