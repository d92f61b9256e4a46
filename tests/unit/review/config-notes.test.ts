import { beginCell } from '@ton/core';
import { afterAll, expect, test } from 'vitest';
import { parametersOf, withParameters } from '../../devnet/chain/config';
import { said } from '../../support/says';
import { pay } from './messages';
import { openStage } from './stage';

const { devnet, review } = await openStage();
afterAll(() => devnet.close());

test('a review says what the device left out of the config, and raises no finding for it', async () => {
  const { blockchain } = devnet;
  const prices = parametersOf(blockchain.servedConfig).get(25)!;
  const longer = beginCell().storeSlice(prices.beginParse()).storeUint(1, 32).endCell();
  blockchain.servedConfig = withParameters(blockchain.servedConfig, { 25: longer });
  const { findings, outcome } = await review(pay(devnet.friend.address, '1'));
  expect([findings, outcome.state]).toEqual([[], 'succeeds']);
  expect(outcome.notes.map(said)).toEqual([expect.stringContaining('(number 25) is newer than this release')]);
});
