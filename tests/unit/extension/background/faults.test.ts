import { Cell, internal, loadMessageRelaxed, toNano } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { verifyProof } from '../../../dapp/verify';
import type { Reply } from '../../../devnet';
import { until } from '../../../harness/until';
import { atStage } from '../../../support/at-stage';
import { connectRequest, isBroadcast, payment, readSigned, rpc } from '../../../support/requests';
import { said } from '../../../support/says';
import { PASSWORD, SITE, type User, useRig } from './rig';

const rig = useRig();
const pay = (id = 1, fields = {}, method = 'sendTransaction') => rpc(method, { ...payment(rig.devnet), ...fields }, id);
const fromAnotherDevice = () => rig.devnet.signer.send(internal({ to: rig.devnet.friend.address, value: 1n }));
const statuses = async (user: User) => (await user.wallet.outbox(user.accountId)).map(({ status }) => status).reverse();

const FAULTS: [string, (real: Reply) => Reply | Promise<Reply>][] = [
  ['429', () => ({ status: 429, body: '{"error":"rate limit: limit for ip"}' })],
  ['500', () => ({ status: 500, body: '{"error":"internal"}' })],
  ['HTML', () => ({ status: 200, body: '<html>Checking your browser</html>' })],
  ['truncated JSON', (real) => ({ ...real, body: String(real.body).slice(0, 20) })],
  ['silence', () => new Promise(() => {})],
];

describe.each(['toncenter.com', 'tonapi.io'])('%s fails, after acting on each request', (failing) => {
  it.each(FAULTS)('with %s: the transfer lands once, and the site hears of it', async (_, fault) => {
    const user = rig.open();
    const page = await user.connectPage();
    const seqno = rig.devnet.signer.seqno();
    rig.devnet.intercept(async ({ host }, real) => (host === failing ? fault(await real()) : undefined));
    const reply = page.send(pay());
    await user.approve();
    expect(readSigned((await reply).result).seqno).toBe(seqno);
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
    expect(rig.devnet.signer.seqno()).toBe(seqno + 1);
  });
});

describe('both services fail', () => {
  const down = { status: 500, body: '{"error":"internal"}' };

  it('before the seqno is known: nothing is signed, and a new approval is needed', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    rig.devnet.intercept(() => down);
    const reply = page.send(pay());
    await user.approve();
    await until('the problem', async () => (await user.shown()).approval.problem);
    expect(await statuses(user)).toEqual([]);
    rig.devnet.intercept();
    await user.approve();
    expect(await reply).toHaveProperty('result');
  });

  it('at the broadcast: the site is not told that it failed, and the same bytes go again', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    rig.devnet.intercept((request) => (isBroadcast(request) ? down : undefined));
    const reply = page.send(pay());
    await user.approve();
    const { result } = await reply;
    rig.devnet.intercept();
    user.restart();
    expect(await user.settled()).toMatchObject({ status: 'confirmed', boc: result });
    expect(new Set(rig.devnet.requests.filter(isBroadcast).map(({ body }) => JSON.parse(body).boc))).toEqual(
      new Set([result]),
    );
  });

  it('at a sign-in: the proof is still given', async () => {
    const user = rig.open();
    rig.devnet.intercept(({ path }) => (path.includes('manifest') ? undefined : new Promise(() => {})));
    const reply = user.frame(SITE).call('connect', 2, connectRequest(SITE, 'nonce'));
    await user.approve();
    const [address, { proof }] = (await reply).payload.items;
    expect(verifyProof(address, proof)).toBe(true);
  });
});

describe('one seqno', () => {
  it('makes a later approval wait for the earlier one, and it can still be rejected', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    rig.devnet.broadcasts.hold();
    const replies = [1, 2, 3].map((id) => page.send(pay(id)));
    await user.approve();
    const first = readSigned((await replies[0]).result);
    const second = await user.approve();
    await atStage(user.wallet, 'waiting');
    await user.wallet.reject(second.id);
    expect(await replies[1]).toMatchObject({ error: { code: 300 } });
    await user.approve();
    await atStage(user.wallet, 'waiting');
    expect(await statuses(user)).toEqual(['pending']);
    await rig.devnet.broadcasts.release();
    expect(readSigned((await replies[2]).result).seqno).toBe(first.seqno + 1);
  });

  it('is not signed for while locked: a waiting approval goes back to review', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    rig.devnet.broadcasts.hold();
    const replies = [1, 2].map((id) => page.send(pay(id)));
    await user.approve();
    await replies[0];
    await user.approve();
    await atStage(user.wallet, 'waiting');
    await user.wallet.lock();
    await rig.devnet.broadcasts.release();
    expect(said((await user.shown()).approval.problem)).toContain('locked');
    await user.wallet.unlock(PASSWORD);
    expect(await user.wallet.outbox(user.accountId)).toHaveLength(1);
  });

  it('taken by another device ends as replaced', async () => {
    const user = rig.open();
    rig.devnet.broadcasts.hold();
    const reply = (await user.connectPage()).send(pay());
    await user.approve();
    await reply;
    await fromAnotherDevice();
    await rig.devnet.broadcasts.release();
    expect(await user.settled()).toMatchObject({ status: 'replaced' });
    await until('the notification', () => user.seen.notifications.some((title) => title.includes('not sent')));
  });

  it('taken between reading it and the broadcast is a refusal that both the site and the user hear of', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    rig.devnet.intercept(async (request) => void (isBroadcast(request) && (await fromAnotherDevice())));
    const reply = page.send(pay());
    await user.approve();
    expect(await reply).toMatchObject({ error: { code: 0, message: expect.stringContaining('nothing was sent') } });
    expect((await user.wallet.approvalQueue()).notices).toHaveLength(1);
    expect(await statuses(user)).toEqual(['refused']);
  });

  it('held by a signMessage is confirmed when the site relays it', async () => {
    const user = rig.open();
    const reply = (await user.connectPage()).send(pay(1, {}, 'signMessage'));
    await user.approve();
    const { body, info } = loadMessageRelaxed(Cell.fromBase64((await reply).result.internalBoc).beginParse());
    expect(info).toMatchObject({ type: 'internal', bounce: false, value: { coins: 0n } });
    expect(rig.devnet.requests.filter(isBroadcast)).toEqual([]);
    await rig.devnet.deliver({ from: rig.devnet.creator.address, to: rig.devnet.wallet, value: toNano('0.1'), body });
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
  });

  it('held by a signMessage that is never relayed goes to the next transfer', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    const replies = [page.send(pay(1, {}, 'signMessage')), page.send(pay(2))];
    await user.approve();
    await replies[0];
    await user.approve();
    await atStage(user.wallet, 'waiting');
    rig.devnet.setClockOffset(20);
    expect(await replies[1]).toHaveProperty('result');
    await until('both to settle', async () => (await statuses(user)).join() === 'replaced,confirmed');
  });

  it('that is never used ends as expired, and nothing is signed again', async () => {
    const user = rig.open();
    rig.devnet.broadcasts.hold();
    const reply = (await user.connectPage()).send(pay());
    await user.approve();
    await reply;
    rig.devnet.setClockOffset(400);
    expect(await user.settled()).toMatchObject({ status: 'expired' });
    expect(await statuses(user)).toEqual(['expired']);
  });
});

describe('the user', () => {
  it('clicks Approve twice: one transfer', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    const replies = [1, 2].map((id) => page.send(pay(id)));
    const { approval } = await user.shown();
    await Promise.all([1, 2].map(() => user.wallet.approve(approval)));
    await replies[0];
    await user.wallet.approve(approval);
    await user.reject();
    expect(await replies[1]).toHaveProperty('error');
    expect(await user.wallet.outbox(user.accountId)).toHaveLength(1);
  });

  it('approves 20 requests from 3 sites: each is answered once, in order, with its own transfer', async () => {
    const user = rig.open();
    const pages = [];
    for (const host of ['a', 'b', 'c']) pages.push(await user.connectPage(`https://${host}.example`));
    const seqno = rig.devnet.signer.seqno();
    const replies = Array.from({ length: 20 }, (_, at) =>
      pages[at % 3].send(pay(at, payment(rig.devnet, BigInt(1000 + at)))),
    );
    await user.queued(20);
    const order = [];
    for (const _ of replies) order.push(Number((await user.approve()).intent.messages[0].amount) - 1000);
    for (const [at, { id, result }] of (await Promise.all(replies)).entries()) {
      const signed = readSigned(result);
      expect([id, signed.sends[0].outMsg.info.value.coins]).toEqual([String(at), BigInt(1000 + at)]);
      expect(signed.seqno).toBe(seqno + order.indexOf(at));
    }
    for (const site of [0, 1, 2]) {
      const own = order.filter((at) => at % 3 === site);
      expect(own).toEqual(own.toSorted((a, b) => a - b));
    }
    expect(rig.devnet.signer.seqno()).toBe(seqno + 20);
  });

  it('has a full disk: nothing is broadcast that was not written down', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    user.faults.failsWrite = (key) => key === 'outbox';
    void page.send(pay());
    await user.approve();
    expect(said(await until('the problem', async () => (await user.shown()).approval.problem))).toContain(
      'could not save',
    );
    expect(rig.devnet.requests.filter(isBroadcast)).toEqual([]);
  });
});
