import { afterAll, test } from 'vitest';
import { HOSTILE } from '../../support/review/hostile';
import { hostileSales } from '../../support/review/hostile-sales';
import { expectNothingLeaves } from '../../support/review/nothing-leaves';
import { BUNDLED_SALES } from '../../support/review/sales';
import { type Hostile, openWorld, STAND_INS, setUp } from '../../support/review/world';

const world = await openWorld(STAND_INS);
afterAll(() => world.devnet.close());
const families = await setUp<Hostile>(world, [hostileSales(BUNDLED_SALES), ...HOSTILE]);

test('whatever the other party does, every loss is shown or raises a danger, and every guarantee holds', () =>
  expectNothingLeaves(world, families, 12));
