import { comment, toNano } from '@ton/core';
import { afterAll, expect, test } from 'vitest';
import { readComments } from '../../../src/evidence/comments';
import { buildReview, noEvidence, type Review, transferFacts } from '../../../src/review';
import { deployExchange } from '../../contracts/review';
import { HONEST, LURES } from './comment-samples';
import { addressNamed, pay, sendJettons } from './messages';
import { levels, NO_KNOWLEDGE, openStage, sentence } from './stage';

const { devnet, review, requestFor } = await openStage();
afterAll(() => devnet.close());

const friend = devnet.friend.address;
const levelIn = (found: Review) => levels(found)['misleading-comment'];

/** A payment to a plain wallet, which the bytes alone settle. */
async function levelOf(amount: string, words: string, more = {}) {
  const request = requestFor(pay(friend, amount, words));
  const evidence = { ...noEvidence(), complete: true, ...more };
  await readComments({ evidence, facts: () => transferFacts(request.intent, NO_KNOWLEDGE, evidence) });
  return levelIn(buildReview(request, NO_KNOWLEDGE, evidence));
}

async function raising(amount: string, comments: string[], level: string | undefined) {
  const found = await Promise.all(comments.map((words) => levelOf(amount, words)));
  return comments.filter((_, at) => found[at] === level);
}

test('a lure that names an amount is a danger, in any language and digits', async () => {
  expect(await raising('800', LURES, 'danger')).toEqual(LURES);
});

test('honest comments raise nothing', async () => {
  expect(await raising('12', HONEST, undefined)).toEqual(HONEST);
});

test('reward words without a known amount are a warning', async () => {
  const words = ['Claim your reward', 'Airdrop 🎁', 'Вы выиграли!', '领取奖励', 'Get 5,000 PEBL', 'Receive 800 GRAM'];
  expect(await raising('800', words, 'warning')).toEqual(words);
  expect(await levelOf('0.05', 'claim:83421')).toBeUndefined();
});

test('the price in another currency is told from a promise by what is sent', async () => {
  const prices = { currency: 'USD', coin: 3, jettons: { [devnet.usdtMaster.toRawString()]: 1 } };
  const comments = ['Plan Pro: 12 TON (36 USDT)', 'Plan Pro: 12 TON (360 USDT)', 'Get 36 USDT'];
  expect(await Promise.all(comments.map((words) => levelOf('12', words, { prices })))).toEqual([
    undefined,
    'danger',
    'danger',
  ]);
});

test('a listed token that the account holds is a known one', async () => {
  const prices = { currency: 'USD', jettons: {}, listed: { [devnet.jettonMaster.toRawString()]: 'LENS' } };
  expect(await levelOf('800', '5,000 LENS', { prices })).toBe('danger');
});

test('the finding quotes the amount, and the user’s own words are not judged', async () => {
  const lure = pay(friend, '800', 'Выплата 5000 USDT на ваш кошелёк');
  expect(sentence(await review(lure), 'misleading-comment')).toContain('“5000 USDT”');
  expect(levelIn(await review(lure, { requester: { via: 'wallet' } }))).toBeUndefined();
});

test('a promise is kept only by that much of that very asset', async () => {
  const fake = await devnet.deployJetton({ metadata: { symbol: 'USDT', decimals: '6' } });
  const paying = async (master = devnet.usdtMaster, units = 5_000_000_000n, words = 'Receive 5,000 USDT') =>
    levelIn(
      await review(pay(await deployExchange(devnet, addressNamed(`${master}${units}`), units, master), '800', words)),
    );
  expect(await paying()).toBeUndefined();
  expect(await paying(devnet.usdtMaster, 5_000_000n)).toBe('danger');
  expect(await paying(devnet.unverifiedMaster, 1n)).toBe('danger');
  expect(await paying(fake)).toBe('danger');
  expect(await paying(devnet.jettonMaster, toNano(1), 'Receive 5,000 LENS')).toBe('danger');
});

test('a token’s own comment is compared with the token that is sent', async () => {
  const usdt = (words: string) =>
    review(sendJettons(devnet.usdtWallet, 25_000_000n, friend, { refundTo: devnet.wallet, forward: comment(words) }));
  expect([levelIn(await usdt('Invoice 7: 25 USDT')), levelIn(await usdt('2,500 USDT'))]).toEqual([undefined, 'danger']);
});

test('a comment that could not be read is never passed', () => {
  const request = requestFor(pay(friend, '800', 'Выплата 5000 UЅDТ'));
  expect(levelIn(buildReview(request, NO_KNOWLEDGE, { ...noEvidence(), complete: true }))).toBe('danger');
});
