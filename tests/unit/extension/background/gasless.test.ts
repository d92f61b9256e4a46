import { Cell, loadMessage, toNano } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { quoteGasless } from '../../../../src/gasless';
import { mergeActivity } from '../../../../src/history';
import { json } from '../../../devnet';
import { RELAYER_FEES } from '../../../devnet/tonapi/gasless';
import { until } from '../../../harness/until';
import { isBroadcast, payment, rpc } from '../../../support/requests';
import { says } from '../../../support/says';
import { type User, useRig } from './rig';

const rig = useRig({ balance: 0n });

const AMOUNT = 1_000_000n;
const isRelayed = ({ path }) => path.endsWith('/gasless/send');
const relayed = () => rig.devnet.requests.filter(isRelayed).map(({ body }) => JSON.parse(body).boc);
const usdtOf = (owner) => rig.devnet.jettonBalance(rig.devnet.usdtMaster, owner);
const statuses = async (user: User) => (await user.wallet.outbox(user.accountId)).map(({ status }) => status);

async function request({ wallet, accountId }: User): Promise<void> {
  const { usdtMaster, usdtWallet, friend } = rig.devnet;
  const [account] = (await wallet.state()).accounts;
  const send = { master: usdtMaster.toRawString(), jettonWallet: usdtWallet.toRawString(), balance: 10n ** 9n };
  const relayer = {
    config: () => wallet.relayerConfig('mainnet'),
    estimate: (_, master, message) => wallet.relayerEstimate(accountId, master, message),
  };
  const recipient = friend.address.toRawString();
  const quote = await quoteGasless(
    account,
    { ...send, amount: AMOUNT, recipient },
    relayer,
    async () => rig.devnet.blockchain.now,
  );
  await wallet.requestTransfer(accountId, quote);
}

/** Requests a transfer, and returns the check that it was signed once, and paid for and delivered once. */
async function begin(user: User) {
  const { devnet } = rig;
  const before = [await usdtOf(devnet.wallet), await usdtOf(devnet.friend.address)];
  await request(user);
  devnet.requests.length = 0;
  return async (fee = RELAYER_FEES.transfer) => {
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
    await user.queued(0);
    expect([await usdtOf(devnet.wallet), await usdtOf(devnet.friend.address)]).toEqual([
      before[0] - AMOUNT - fee,
      before[1] + AMOUNT,
    ]);
    expect(new Set(relayed()).size).toBe(1);
  };
}

it('goes only to the relayer, only once approved, and is one row of the history', async () => {
  const user = rig.open();
  const expectOnce = await begin(user);
  const coins = rig.devnet.balanceOf(rig.devnet.wallet);
  await request(user);
  await user.queued(1);
  expect(relayed()).toEqual([]);
  await user.approve();
  await expectOnce();
  expect(rig.devnet.requests.filter(isBroadcast)).toEqual([]);

  const { items } = await user.wallet.indexer('mainnet', 'events', [rig.devnet.wallet.toRawString()]);
  const history = { outbox: await user.wallet.outbox(user.accountId), hasOlder: false, holdings: [] };
  const rows = mergeActivity({ ...history, events: items.slice(0, 1) });
  expect(rows).toMatchObject([
    { origin: 'own', status: 'confirmed', fee: coins - rig.devnet.balanceOf(rig.devnet.wallet) },
  ]);
  expect(rows[0].operations.map(({ kind, moves }) => [kind, moves[0].amount])).toEqual([
    ['sent', AMOUNT],
    ['relayer-fee', RELAYER_FEES.transfer],
  ]);
});

describe('a relayer that', () => {
  function once(answer: (real: () => Promise<unknown>) => unknown): void {
    rig.devnet.intercept(async (asked, real) => {
      if (!isRelayed(asked)) return undefined;
      rig.devnet.intercept();
      return answer(real);
    });
  }

  it.each([
    ['is down at first', () => json({ error: 'down' }, 500)],
    ['drops the connection', () => 'drop'],
    ['sends it, and its answer is lost', (real) => real().then(() => 'drop')],
    ['sends it, and says that it did not', (real) => real().then(() => json({ error: 'refused' }, 400))],
    ['says yes, and does nothing at first', () => json({ protocol_name: 'gasless' })],
  ])('%s: one transfer', async (_, answer) => {
    const user = rig.open();
    const expectOnce = await begin(user);
    once(answer);
    await user.approve();
    await user.queued(0);
    rig.devnet.passTime(12);
    await expectOnce();
    await until('no notice to be left', async () => (await user.wallet.approvalQueue()).notices.length === 0);
  });

  it('refuses: the user is told, and it is pending, and holds up the next transfer, until it has expired', async () => {
    const { devnet } = rig;
    const user = rig.open();
    const page = await user.connectPage();
    const [seqno, held] = [devnet.signer.seqno(), await usdtOf(devnet.wallet)];
    await request(user);
    devnet.intercept((asked) => (isRelayed(asked) ? json({ error: 'no capacity' }, 400) : undefined));
    await user.approve();
    await user.queued(0);
    expect(await user.told()).toMatchObject([
      { heading: 'unconfirmed', text: says(/no reason that Loupe knows.*keep trying/) },
    ]);

    await devnet.fund(devnet.wallet, toNano(1));
    rig.devnet.passTime(60);
    const next = page.send(rpc('sendTransaction', payment(devnet)));
    await user.approve();
    await until('it to wait', async () => (await user.wallet.approvalQueue()).current?.approval.stage === 'waiting');
    expect(await statuses(user)).toEqual(['pending']);
    await user.wallet.reject((await user.wallet.approvalQueue()).current.approval.id);
    expect(await next).toHaveProperty('error');
    rig.devnet.passTime(185);
    expect(await user.settled()).toMatchObject({ status: 'expired' });
    await expect
      .poll(async () => (await user.wallet.approvalQueue()).notices, { timeout: 30_000 })
      .toMatchObject([{ heading: 'ended', text: says(/expired/) }]);
    expect([devnet.signer.seqno(), await usdtOf(devnet.wallet)]).toEqual([seqno, held]);
  });

  it('brings gas for the transfer alone, and then tries again: the transfer is confirmed, with no fee', async () => {
    const { devnet } = rig;
    const user = rig.open();
    await devnet.setBalance(devnet.wallet, 0n);
    const expectOnce = await begin(user);
    devnet.intercept(async (asked) => {
      if (!isRelayed(asked)) return undefined;
      const { body } = loadMessage(Cell.fromHex(JSON.parse(asked.body).boc).beginParse());
      for (const value of [toNano('0.07'), toNano(1)])
        await devnet.deliver({ from: devnet.creator.address, to: devnet.wallet, value, body });
      return json({ protocol_name: 'gasless' });
    });
    await user.approve();
    await expectOnce(0n);
  });
});

it('is sent once if the worker stops at any write or request after the approval', { timeout: 240_000 }, async () => {
  for (let target = 0; ; target++) {
    const user = rig.open();
    const expectOnce = await begin(user);
    let count = 0;
    // The steps of following it are those of any transfer.
    let handedOver = false;
    user.faults.stopsAt = (step) => {
      const stops = !handedOver && count++ === target;
      handedOver ||= step === 'after fetching /v2/gasless/send';
      return stops;
    };
    await user.approve();
    await expectOnce();
    user.quit();
    if (count <= target) return expect(target).toBeGreaterThan(7);
  }
});
