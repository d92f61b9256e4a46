import { Address, type Cell, toNano } from '@ton/core';
import { afterAll, expect, test } from 'vitest';
import { decodePayload } from '../../src/payloads';
import { knownAddress } from '../../src/registry';
import { toCell } from '../../src/ton';
import { deployExchange } from '../contracts/review';
import { sendJettons } from '../unit/review/messages';
import { levels, openStage } from '../unit/review/stage';
import { data } from './data';

const { devnet, review } = await openStage();
afterAll(() => devnet.close());

/** Real orders that name an aggregator's own contract for a refund, or as a stop on the way. */
const orders = data('bodies.json').bodies.flatMap(({ boc, walletSent, message }) => {
  const body = toCell(boc);
  const transfer = walletSent && message ? decodePayload(body) : undefined;
  const order = transfer?.kind === 'jetton-transfer' ? transfer.forward : undefined;
  if (transfer?.kind !== 'jetton-transfer' || order?.kind !== 'swap' || order.recipient !== message.from) return [];
  const namesOthers = [...order.refundTo, ...order.via].some(
    (address) => address !== message.from && !knownAddress(address, 'mainnet'),
  );
  return namesOthers
    ? { name: order.name, sender: message.from, router: transfer.recipient, order, forward: body.refs.at(-1) as Cell }
    : [];
});

test('there are such orders', () => expect(orders.length).toBeGreaterThanOrEqual(2));

// A stand-in takes the router's place, and pays the account or does not. The order's own sender is one of its accounts.
test.each<(typeof orders)[number]>(orders)(
  '$name is judged by where its output lands',
  async ({ sender, router, order, forward }) => {
    const to = Address.parseRaw(router);
    const options = { refundTo: devnet.wallet, attach: '0.55', forwardAmount: toNano('0.49'), forward };
    const knowledge = { ownAccounts: [{ name: 'Sender', address: sender }] };
    async function levelWhenPaying(payout: bigint) {
      await deployExchange(devnet, to, payout, devnet.usdtMaster);
      const found = await review(sendJettons(devnet.jettonWallet, toNano(10), to, options), {
        knowledge,
        privately: true,
      });
      return levels(found)['foreign-refund'];
    }
    expect(await levelWhenPaying(order.minOut)).toBeUndefined();
    expect(await levelWhenPaying(1n)).toBe('danger');
  },
);
