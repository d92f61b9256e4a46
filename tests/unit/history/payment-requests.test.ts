import { beginCell, comment, internal, toNano } from '@ton/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { receiptsFor, requestLink } from '../../../src/history';
import { parseTransferLink } from '../../../src/ton';
import { type Devnet, startDevnet } from '../../devnet';
import { coinsTo, payInJettons, sendAs } from '../../support/history/doings';
import { paymentRequest } from '../../support/history/payment-request';
import { openHistory, SERVICES } from '../../support/history/reading';

let devnet: Devnet;
beforeAll(async () => {
  devnet = await startDevnet();
});
afterAll(() => devnet.close());

const pay = (amount: bigint, memo?: string) => sendAs(devnet.friend, coinsTo(devnet.wallet, amount, memo));

/** What comes in for each request, made now, through either service alike. */
async function received(terms: object[], happen: () => Promise<unknown>, account = devnet.wallet) {
  const made = { createdAt: devnet.blockchain.now, afterLt: devnet.blockchain.lt + 999n };
  const requests = terms.map((each, at) => paymentRequest('', { id: `${at}`, ...made, ...each }));
  await happen();
  const results = [];
  for (const services of SERVICES) {
    const receipts = receiptsFor(requests, (await openHistory(devnet, account.toRawString(), services).read()).events);
    results.push(requests.map(({ id }) => receipts.get(id)?.amount ?? 0n));
  }
  expect(results.slice(1)).toEqual([results[0], results[0]]);
  return results[0];
}

test('payments with the memo add up, and an earlier one or another memo does not count', async () => {
  await pay(toNano(5), 'Invoice 7');
  const paying = async () => {
    await pay(toNano(5), 'Invoice 77');
    await pay(toNano(2), ' Invoice 7\n');
    await pay(toNano(3), 'Invoice 7');
  };
  expect(await received([{}], paying)).toEqual([toNano(5)]);
});

test('one payment pays one request: by its memo first, and without a memo only to the unit', async () => {
  expect(await received([{ memo: '' }, {}, {}], () => pay(toNano(5), 'Invoice 7'))).toEqual([0n, toNano(5), 0n]);
  expect(await received([{ memo: '' }], () => pay(toNano(6)))).toEqual([0n]);
  expect(await received([{ memo: '' }, { memo: '' }], () => pay(toNano(5)))).toEqual([toNano(5), 0n]);
});

test('a payment that has paid one request does not pay another later', async () => {
  const [first, second] = ['a', 'b'].map((id) => paymentRequest('', { id, memo: 'once' }));
  await pay(toNano(5), 'once');
  const { events } = await openHistory(devnet, devnet.wallet.toRawString(), 'both').read();
  const paid = receiptsFor([first], events).get('a');
  expect([paid.amount, receiptsFor([{ ...first, paid }, second], events).size]).toEqual([toNano(5), 0]);
});

describe('a request for USD₮', () => {
  const usdt = (happen) => received([{ master: devnet.usdtMaster.toRawString(), amount: 5n }], happen);
  const memo = 'Invoice 7';

  test.each([0n, 1n])('is paid by USD₮, with a notice of %i', async (forwardAmount) => {
    expect(await usdt(() => payInJettons(devnet, devnet.usdtMaster, 5n, { memo, forwardAmount }))).toEqual([5n]);
  });

  test('is not paid by GRAM, a token of the same name, a wallet that only names the master, or a bare notice', async () => {
    const { wallet, friend } = devnet;
    async function swindles() {
      await pay(5n, memo);
      const copy = await devnet.deployJetton({ metadata: { name: 'Tether USD', symbol: 'USD₮', decimals: '6' } });
      await payInJettons(devnet, copy, 5n, { memo });
      const counterfeit = await devnet.deployCounterfeitJettonWallet(devnet.usdtMaster, friend.address, 5n);
      const head = (op: number) => beginCell().storeUint(op, 32).storeUint(0, 64).storeCoins(5);
      const transfer = head(0x0f8a7ea5).storeAddress(wallet).storeAddress(friend.address).storeBit(false).storeCoins(1);
      await friend.send(
        internal({ to: counterfeit, value: toNano('0.1'), body: transfer.storeMaybeRef(comment(memo)).endCell() }),
      );
      const notice = head(0x7362d09c).storeAddress(friend.address).storeMaybeRef(comment(memo)).endCell();
      await friend.send(internal({ to: wallet, value: toNano('0.01'), body: notice }));
    }
    expect(await usdt(swindles)).toEqual([0n]);
  });
});

test('a payment that bounces off an account with no contract does not count', async () => {
  const { address } = await devnet.addWallet('new', { deployed: false, balance: 0n });
  const payTo = (bounce: boolean) => () => sendAs(devnet.friend, coinsTo(address, toNano(5), 'Invoice 7', bounce));
  expect(await received([{}], payTo(true), address)).toEqual([0n]);
  expect(await received([{}], payTo(false), address)).toEqual([toNano(5)]);
});

test('a memo comes out of the link as it went in', () => {
  const memo = 'a+b & c=d #1 100% счёт';
  expect(parseTransferLink(requestLink(devnet.wallet.toString(), 5n, undefined, memo), 0)).toMatchObject({
    amount: 5n,
    comment: memo,
  });
});
