import { Cell, loadMessageRelaxed, toNano } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { mergeActivity, statusOf } from '../../../../src/history';
import { standInForDedust } from '../../../contracts/trading/dedust';
import { until } from '../../../harness/until';
import { isBroadcast, nowSeconds, payment, rpc } from '../../../support/requests';
import { says } from '../../../support/says';
import { dedustJettonOrder, dedustSwap, type Message, pay, sendJettons } from '../../review/messages';
import { PASSWORD, SITE, type User, useRig } from './rig';

const rig = useRig();

const transfer = (amount = 10_000_000n, fields = {}, id = 1) =>
  rpc('sendTransaction', { ...payment(rig.devnet, amount), ...fields }, id);
const noticesOf = async ({ wallet }: User) => (await wallet.approvalQueue()).notices;
const firstNotice = (user: User) => until('a notice', async () => (await noticesOf(user))[0]);
const statuses = async (user: User) => (await user.wallet.outbox(user.accountId)).map(({ status }) => status);
const allSettled = (user: User) =>
  until('every transfer to settle', async () => !(await statuses(user)).includes('pending'));

async function activity({ wallet, accountId }: User, eventCount = 0) {
  const page = await wallet.indexer('mainnet', 'events', [rig.devnet.wallet.toRawString()]);
  const [outbox, unsent] = [await wallet.outbox(accountId), await wallet.unsentTransfers(accountId)];
  return mergeActivity({ outbox, unsent, events: page.items.slice(0, eventCount), hasOlder: false, holdings: [] });
}

describe('an approved transfer that waits for an earlier one', () => {
  async function waiting(fields = {}) {
    const user = rig.open();
    const page = await user.connectPage();
    rig.devnet.broadcasts.hold();
    const first = page.send(transfer());
    await user.approve();
    await first;
    void page.send(transfer(20_000_000n, fields));
    await user.approve();
    await until('it to wait', async () => (await user.wallet.approvalQueue()).current?.approval.stage === 'waiting');
    return { user, page };
  }

  it('is in Activity while it waits, and once when it has been sent', async () => {
    const { user } = await waiting();
    expect((await activity(user)).map(({ status }) => status)).toEqual(['pending', 'pending']);
    await rig.devnet.broadcasts.release();
    await user.queued(0);
    await allSettled(user);
    user.restart();
    expect((await activity(user)).map(({ status }) => status)).toEqual(['confirmed', 'confirmed']);
    expect(await noticesOf(user)).toEqual([]);
  });

  it.each([
    ['its page reloads', 'cancelled', /page was closed or reloaded/, (_, page) => page.leave()],
    ['the browser restarts', 'cancelled', /browser was closed/, (user) => user.restart()],
    [
      'its site is disconnected',
      'cancelled',
      /site was disconnected/,
      async ({ wallet }) => wallet.disconnectSite((await wallet.sites())[0].id),
    ],
    ['its deadline passes', 'expired', /deadline passed/, () => rig.devnet.passTime(120)],
  ])('is not sent when %s, and the window, a notification and Activity say so', async (_, end, words, disturb) => {
    const { user, page } = await waiting({ valid_until: rig.devnet.blockchain.now + 100 });
    await disturb(user, page);
    expect(await firstNotice(user)).toMatchObject({ host: 'app.example', heading: end, text: says(words) });
    await until('the notification', () => user.seen.notifications.includes(`Transaction ${end}: nothing was sent`));
    expect(user.seen.notificationBodies.at(-1)).toMatch(words);
    await until('the window', () => user.seen.window);
    await rig.devnet.broadcasts.release();
    await allSettled(user);
    const rows = await activity(user);
    expect(rows.map(({ status, operations }) => [status, operations[0].moves[0].amount]).sort()).toEqual(
      [
        [end, 20_000_000n],
        ['confirmed', 10_000_000n],
      ].sort(),
    );
    expect(await statuses(user)).toEqual(['confirmed']);
  });

  it('is cancelled in Activity when the user rejects it, with no notice', async () => {
    const { user } = await waiting();
    await user.wallet.rejectAll();
    await until('the window to close', () => !user.seen.window);
    expect(await user.wallet.unsentTransfers(user.accountId)).toMatchObject([{ end: { status: 'cancelled' } }]);
    expect(user.seen.notifications).toEqual([]);
  });
});

describe('a request that is still being read', () => {
  it('gives way to the reason when it expires, above the next request, and that goes with the answer', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    const late = page.send(transfer(1n, { valid_until: rig.devnet.blockchain.now + 2 }));
    await user.queued(1);
    const opened = user.seen.windowsOpened;
    const next = page.send(transfer(2n));
    expect(await late).toMatchObject({ error: { code: 1 } });
    const { approval } = await user.shown();
    expect(await noticesOf(user)).toMatchObject([{ heading: 'expired', above: approval.id }]);
    expect(user.seen.windowsOpened).toBeLessThanOrEqual(opened + 1);
    await user.reject();
    await next;
    expect(await noticesOf(user)).toEqual([]);
  });

  it('says for a moment that its page has gone, in the same window', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    await until('the window to close', () => !user.seen.window);
    void page.send(transfer());
    const window = await until('the window', () => user.seen.window);
    page.leave();
    expect(await firstNotice(user)).toMatchObject({ heading: 'cancelled', text: says(/nothing was signed/) });
    expect(user.seen.window).toBe(window);
    await until('the window to close', () => !user.seen.window);
    expect(await user.wallet.unsentTransfers(user.accountId)).toEqual([]);
  });
});

it('a request that the account cannot meet is explained, and a malformed one is left to the site', async () => {
  const user = rig.open();
  const page = await user.connectPage();
  const { jettonMaster, friend, collectionItems } = rig.devnet;
  const to = friend.address.toString();
  const send = (params: object) => page.send(rpc('sendTransaction', params));
  await send({ messages: [{ address: 'nowhere', amount: '1' }] });
  expect(await noticesOf(user)).toEqual([]);
  await send({
    items: [{ type: 'jetton', master: jettonMaster.toString(), destination: to, amount: `${10n ** 20n}` }],
  });
  await send({ items: [{ type: 'nft', nftAddress: collectionItems[0].toString(), newOwner: to }] });
  expect(await noticesOf(user)).toMatchObject([
    { heading: 'refused', text: says(/more of a token/) },
    { heading: 'refused', text: says(/does not own/) },
  ]);

  const older = await user.wallet.addVersion(user.accountId, 'v4r2', 'mainnet');
  await user.wallet.selectAccount(older.id);
  await user.wallet.rejectAll();
  const other = await user.connectPage('https://other.example');
  await other.send(rpc('sendTransaction', { messages: Array(5).fill(payment(rig.devnet).messages[0]) }));
  await other.send(rpc('signMessage', payment(rig.devnet)));
  expect(await noticesOf(user)).toMatchObject([{ text: says(/5 transfers.*at most 4/) }, { text: says(/v5r1/) }]);
});

describe('a link’s request that arrives while locked', () => {
  it('names its site, and can be rejected', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    await user.wallet.lock();
    app.post(transfer());
    const sealed = await until('the request', async () => (await user.wallet.approvalQueue()).firstSealed);
    expect(sealed.host).toBe('linked.example');
    await user.wallet.reject(sealed.id);
    await until('the window to close', () => !user.seen.window);
    await user.wallet.unlock(PASSWORD);
    expect(await app.answerTo(1)).toMatchObject({ error: { code: 300 } });
  });

  it('is explained if its deadline has passed by the time of unlocking', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    app.post(transfer(1n, { valid_until: nowSeconds() - 1000 }));
    expect(await firstNotice(user)).toMatchObject({ host: 'linked.example', text: says(/deadline passed/) });
  });
});

describe('a message that a site submits', () => {
  async function signForSite(user: User) {
    const page = await user.connectPage();
    const reply = page.send(rpc('signMessage', payment(rig.devnet, 30_000_000n)));
    await user.approve();
    const { body } = loadMessageRelaxed(Cell.fromBase64((await reply).result.internalBoc).beginParse());
    const { creator, wallet, deliver } = rig.devnet;
    return {
      page,
      body,
      submit: (sent = body) => deliver({ from: creator.address, to: wallet, value: toNano(1), body: sent }),
    };
  }

  it.each(['toncenter.com', 'tonapi.io'])(
    'is found among more than a page of transactions, with %s down',
    async (host) => {
      const user = rig.open();
      const { submit } = await signForSite(user);
      user.quit();
      const receive = async (count: number) => {
        for (let paid = 0; paid < count; paid++) await rig.devnet.fund(rig.devnet.wallet, 1_000_000n);
      };
      await receive(102);
      await submit();
      await receive(22);
      rig.devnet.intercept((request) => (request.host === host ? 'drop' : undefined));
      const later = rig.open(user.profile);
      expect(await later.settled()).toMatchObject({ status: 'confirmed' });
      rig.devnet.intercept();
      const rows = await activity(later, 23);
      expect(rows.filter(({ operations }) => operations.some(({ kind }) => kind === 'sent'))).toHaveLength(1);
    },
  );

  it('replaces a later transfer whose seqno it takes, and a forgery of it does not', async () => {
    const user = rig.open();
    const { page, body, submit } = await signForSite(user);
    rig.devnet.passTime(20);
    rig.devnet.broadcasts.hold();
    const sent = page.send(transfer());
    await user.approve();
    await sent;
    await submit(new Cell({ bits: body.bits, refs: [Cell.EMPTY] }));
    await submit();
    await allSettled(user);
    expect(await statuses(user)).toEqual(['replaced', 'confirmed']);
  });
});

it('a refund is announced as one, with its reason and what came back, and only where it happened', async () => {
  const { devnet } = rig;
  const { nativeVault, pool, setVault } = await standInForDedust(devnet);
  const user = rig.open();
  const page = await user.connectPage();
  async function announced(...messages: Message[]): Promise<string> {
    const before = user.seen.notifications.length;
    const given = messages.map(({ to, value, body }) => ({
      address: to.toString(),
      amount: `${value}`,
      payload: body?.toBoc().toString('base64'),
    }));
    void page.send(rpc('sendTransaction', { messages: given }));
    await user.approve();
    const title = await until('the notification', () => user.seen.notifications[before]);
    return [title, ...user.seen.notificationBodies[before].split('\n').slice(1)].join(' | ');
  }
  const tooMuch = 10n ** 15n;
  const why = 'The price moved, and the swap would have paid less than your minimum.';
  const selling = {
    refundTo: devnet.wallet,
    attach: '0.3',
    forwardAmount: toNano('0.25'),
    forward: dedustJettonOrder(tooMuch, pool),
  };
  const sale = sendJettons(devnet.usdtWallet, 10_500_000n, await setVault(devnet.usdtMaster), selling);

  expect(await announced(sale)).toBe(`Transaction refunded | Came back: 10.5 USD₮ | ${why}`);
  expect(await announced(pay(devnet.friend.address, '1'), dedustSwap(nativeVault, '7', tooMuch, null, pool))).toBe(
    `Part of a transaction was refunded | Came back: 7 GRAM | ${why}`,
  );
  const [batch] = await activity(user);
  expect(batch.operations.map((each) => [each.kind, statusOf(each, batch)])).toEqual([
    ['sent', 'confirmed'],
    ['swap-refund', 'refunded'],
  ]);
  await user.wallet.updateSettings({ hideBalances: true });
  expect(await announced(sale)).toBe(`Transaction refunded | ${why}`);
  const toSelf = sendJettons(devnet.usdtWallet, 1n, devnet.wallet, { refundTo: devnet.wallet });
  expect(await announced(toSelf, dedustSwap(nativeVault, '7', 1n, null, pool))).toBe('Transaction confirmed');
});

describe('the user’s own request', () => {
  const own = (amount: bigint, more = {}) => {
    const to = rig.devnet.friend.address.toRawString();
    return { messages: [{ to, givenAddress: to, bounce: false, amount, ...more }] };
  };

  it('is replaced by its form’s correction, and by no other form’s', async () => {
    const user = rig.open();
    await user.wallet.requestTransfer(user.accountId, own(5n), 'first');
    const stale = (await user.shown()).approval;
    await user.wallet.requestTransfer(user.accountId, own(7n), 'second');
    await user.wallet.requestTransfer(user.accountId, own(6n), 'first');
    await user.wallet.approve(stale);
    expect(await user.wallet.approvalQueue()).toMatchObject({ count: 2, forms: ['second', 'first'] });
    expect([await user.wallet.withdrawTransfer('second'), await user.wallet.withdrawTransfer('second')]).toEqual([
      true,
      false,
    ]);
    await user.approve();
    expect(await user.settled()).toMatchObject({ form: 'first', intent: { messages: [{ amount: 6n }] } });
    expect(await statuses(user)).toHaveLength(1);
  });

  it('for the whole balance is not signed once more has arrived', async () => {
    const user = rig.open();
    const { devnet } = rig;
    await user.wallet.requestTransfer(user.accountId, own(devnet.balanceOf(devnet.wallet), { wholeBalance: true }));
    await devnet.fund(devnet.wallet, toNano(300));
    await user.approve();
    const problem = await until(
      'the reason',
      async () => (await user.wallet.approvalQueue()).current?.approval.problem,
    );
    expect(problem).toEqual(says(/More has arrived/));
    expect(devnet.requests.filter(isBroadcast)).toEqual([]);
  });
});

it('a transfer is not signed again when the worker stops after sending it and the outbox is lost', async () => {
  const user = rig.open();
  const page = await user.connectPage(SITE);
  const seqno = rig.devnet.signer.seqno();
  user.faults.stopsAt = (step) =>
    step.startsWith('after fetching') && isBroadcast({ path: step }) && user.profile.local.delete('outbox');
  const reply = page.send(transfer());
  await user.approve();
  expect(await reply).toHaveProperty('error');
  expect(await firstNotice(user)).toMatchObject({ text: says(/may have been sent/) });
  expect(rig.devnet.signer.seqno()).toBe(seqno + 1);
});
