import { describe } from 'vitest';
import { standInForDedust } from '../contracts/trading/dedust';
import { standInForStonfi } from '../contracts/trading/stonfi';
import { exchangeScreenTests } from '../support/trading/exchange-screen-tests';

describe('two exchanges, on their stand-ins', () =>
  void exchangeScreenTests(async (devnet) => ({
    dedust: await standInForDedust(devnet),
    stonfi: await standInForStonfi(devnet),
  })));
