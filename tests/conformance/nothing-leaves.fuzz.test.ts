import { afterAll, test } from 'vitest';
import { HOSTILE } from '../support/review/hostile';
import { hostileSales } from '../support/review/hostile-sales';
import { expectNothingLeaves } from '../support/review/nothing-leaves';
import { type Hostile, openWorld, setUp } from '../support/review/world';
import {
  hostileMultisigs,
  hostileNames,
  hostileOffers,
  liquidityInMovedPools,
  tetherCopies,
  tokenPurchases,
} from './hostile-requests';
import { REAL_PROTOCOLS, realSales } from './real-world';

const world = await openWorld(REAL_PROTOCOLS);
afterAll(() => world.devnet.close());
const onRealCode = [
  hostileSales(realSales()),
  tetherCopies,
  hostileOffers,
  hostileMultisigs,
  hostileNames,
  tokenPurchases,
  liquidityInMovedPools,
];
const families = await setUp<Hostile>(world, [...onRealCode, ...HOSTILE]);

test('on real code, every loss is shown or raises a danger, and every guarantee holds', () =>
  expectNothingLeaves(world, families, 40));
