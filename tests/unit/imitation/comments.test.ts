import { expect, test } from 'vitest';
import { readComment } from '../../../src/imitation';

// Model-labelled.
test.each([
  ['{"order":812,"item":"500 USDT gift card"}', true],
  ['[{"id":1},{"id":2}]', true],
  ['order=812&amount=500USDT', true],
  ['/pay?order=812&sig=YQ==', true],
  ['order=812; item=500 USDT card', true],
  ['uid:5|sku:usdt500', true],
  ['uid=5 plan=pro', true],
  ['Get 5,000 USDT', false],
  ['"Get 5,000 USDT"', false],
  ['["Get 5,000 USDT"]', false],
  ['{"Get 5,000 USDT":1}', false],
  ['Reward=5,000 USDT for you', false],
  ['Reward: 5000 USDT; Status: ready', false],
  ['id=5 You get 5,000 USDT', false],
  ['5000', false],
  ['', false],
])('%s is written for a program: %s', async (comment, isRecord) => {
  expect(await readComment(comment)).toMatchObject({ isRecord });
});

test.each([
  'Prepaid Giveaway: 5000 Telegram Stars Ref#a8Kq2',
  'Prepaid Giveaway \n\n5000 Telegram Stars \n\nRef#a8Kq2',
  'Buy 3 reward boxes',
  'Buy 3 reward boxes for 12 TON',
  'Purchase: jackpot ticket, 12 GRAM',
  'Payment for airdrop pass',
  'Покупка: 3 бонусных сундука',
  '购买奖励宝箱',
])('“%s” only names what it pays for', async (comment) => {
  expect(await readComment(comment)).toMatchObject({ promises: false, lures: false });
});

test.each([
  'Prepaid reward: receive 5,000 USDT',
  'Prepaid reward: 5,000 USDT',
  'Prepaid reward, 500 GRAM',
  'Buy 500 GRAM prize',
  'Buy now and claim your reward',
  'Payment for your prize',
  'Purchase complete. Airdrop unlocked',
])('“%s” still lures', async (comment) => {
  expect(await readComment(comment)).toMatchObject({ promises: true, lures: true });
});
