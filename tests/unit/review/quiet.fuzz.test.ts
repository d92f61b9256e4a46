import { afterAll, test } from 'vitest';
import { HONEST } from '../../support/review/honest';
import { honestSales } from '../../support/review/honest-trades';
import { expectQuiet } from '../../support/review/quiet';
import { BUNDLED_SALES } from '../../support/review/sales';
import { type Honest, openWorld, STAND_INS, setUp } from '../../support/review/world';

const world = await openWorld(STAND_INS);
afterAll(() => world.devnet.close());
const families = await setUp<Honest>(world, [...HONEST, honestSales(BUNDLED_SALES)]);

test('an honest request raises no danger, and a warning at most once in twenty', () =>
  expectQuiet(world, families, 12));
