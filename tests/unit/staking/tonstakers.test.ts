import { describe } from 'vitest';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import { stakingTests } from '../../support/trading/staking-tests';

describe('staking with the stand-in for Tonstakers', () => stakingTests(standInForTonstakers));
