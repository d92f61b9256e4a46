import { type Address, Cell, toNano } from '@ton/core';
import { sign } from '@ton/crypto';
import { describe, expect, it } from 'vitest';
import { encode } from '../../../../src/storage';
import { demandGas } from '../../../contracts/sending';
import { compileFunc } from '../../../devnet';
import { until } from '../../../harness/until';
import { atStage } from '../../../support/at-stage';
import { ledgerDevice } from '../../../support/ledger-hid';
import { checkList, holding, payee, type Setting, transferFor, written } from '../../../support/payment-lists';
import { useQuickPasswords } from '../../../support/quick-passwords';
import { said } from '../../../support/says';
import { PASSWORD, type User, useRig } from './rig';

useQuickPasswords();
const rig = useRig({ version: 'v4r2' });

const rowsOf = (name: string, count: number) => Array.from({ length: count }, (_, at) => `${name} ${at}`);
const listOf = (seeds: string[]) => seeds.map((seed) => `${written(seed)},0.25`).join('\n');
/** How many times each was paid 0.25 GRAM. */
const timesPaid = (seeds: string[]) =>
  seeds.map((seed) => Math.round(Number(rig.devnet.balanceOf(payee(seed))) / 25e7));

/** The screen, without its page. */
function screenOf(user: User, text: string, setting: Setting = {}, accountId = user.accountId) {
  const { wallet } = user;
  const batch = async () => (await wallet.batches(accountId)).batches.at(-1);
  const account = async () => (await wallet.state()).accounts.find(({ id }) => id === accountId);
  const payments = async () => checkList(text, { ...setting, batch: await batch() }).payments;
  const states = async () => (await payments()).map(({ held, failure }) => held?.state ?? (failure ? 'unpaid' : 'new'));
  const prepare = async () => transferFor(await account(), text, { ...setting, batch: await batch() });
  const atRest = () =>
    until('the parts to settle', async () => {
      const stage = (await wallet.approvalQueue()).current?.approval.stage ?? 'review';
      return stage === 'review' && !(await states()).includes('pending');
    });
  return {
    batch,
    payments,
    states,
    prepare,
    atRest,
    review: async (form = 'form') => wallet.requestTransfer(accountId, await prepare(), form),
    /** Approves part after part, and gives what each review said of its place. */
    async approveAll() {
      const seen = [];
      for (await atRest(); (await wallet.approvalQueue()).count > 0; await atRest()) {
        seen.push(said((await user.shown()).review.requester.progress));
        await user.approve();
      }
      return seen;
    },
  };
}

async function restart(user: User) {
  user.restart();
  await user.wallet.unlock(PASSWORD);
}

describe('a list longer than the account can sign', () => {
  it('goes in parts, in one window, and each row is paid', async () => {
    const user = rig.open();
    const seeds = rowsOf('parts', 9);
    const screen = screenOf(user, listOf(seeds));
    await screen.review();
    expect(await screen.approveAll()).toEqual([
      'Transfers 1 to 4 of 9 in your list',
      'Transfers 5 to 8 of 9 in your list',
      'Transfer 9 of 9 in your list',
    ]);
    expect([timesPaid(seeds), await screen.states()]).toEqual([Array(9).fill(1), Array(9).fill('paid')]);
    expect(user.seen.windowsOpened).toBe(1);
  });

  it('stops at a part that is rejected, and goes on from there', async () => {
    const user = rig.open();
    const seeds = rowsOf('rejected', 10);
    const screen = screenOf(user, listOf(seeds));
    await screen.review();
    await user.approve();
    await screen.atRest();
    await user.reject();
    await user.queued(0);
    await screen.review();
    expect(await screen.approveAll()).toEqual([
      'Transfers 5 to 8 of 10 in your list',
      'Transfers 9 to 10 of 10 in your list',
    ]);
    expect(timesPaid(seeds)).toEqual(Array(10).fill(1));
  });

  it('goes a row at a time on a Ledger', async () => {
    const user = rig.open();
    const pair = await ledgerDevice().app.keysAt([44, 607, 0, 0, 0, 0]);
    await rig.devnet.addWallet(pair, { version: 'v4r2' });
    const publicKey = pair.publicKey.toString('hex');
    const [account] = await user.wallet.addLedger({
      keys: [{ index: 0, publicKey }],
      firstKey: publicKey,
      network: 'mainnet',
    });
    const seeds = rowsOf('ledger', 3);
    const screen = screenOf(user, listOf(seeds), {}, account.id);
    await screen.review();
    for (const _ of seeds) {
      await user.approve();
      const { id, ledger } = (await atStage(user.wallet, 'device')).approval;
      await user.wallet.ledgerSigned(
        id,
        ledger.hash,
        sign(Buffer.from(ledger.hash, 'hex'), pair.secretKey).toString('base64'),
      );
      await screen.atRest();
    }
    expect([timesPaid(seeds), await screen.states()]).toEqual([[1, 1, 1], Array(3).fill('paid')]);
  });

  it('is also cut where a part would be too large for the network', async () => {
    const user = rig.open();
    const account = await user.wallet.addVersion(user.accountId, 'v5r1', 'mainnet');
    const text = rowsOf('long', 40).map((seed) => `${written(seed)},0.25,${`${seed} `.repeat(400)}`);
    await screenOf(user, text.join('\n'), {}, account.id).review();
    const { part } = (await user.shown()).approval.intent;
    expect(part).toMatchObject({ before: 0, total: 40 });
    expect(part.count).toSatisfy((count) => count > 10 && count < 25);
  });
});

describe('no row is paid twice', () => {
  it.each(['browser', 'worker'])('whichever write or request the %s stops at', async (what) => {
    const steps: string[] = [];
    async function payTwoParts(name: string, endsAt?: number) {
      const user = rig.open();
      const seeds = rowsOf(`${what} ${name}`, 5);
      const screen = screenOf(user, listOf(seeds));
      await screen.review();
      let count = 0;
      const ended = new Promise((resolve) => {
        user.faults.stopsAt = (step) => {
          if (!/^after (writing (outbox|batches|approvals|unsent)|fetching .*(message|sendBoc))/.test(step))
            return false;
          if (endsAt === undefined) steps.push(step);
          const isIt = count++ === endsAt;
          if (isIt && what === 'browser') resolve(user.restart());
          return isIt && what === 'worker';
        };
      });
      await Promise.race([ended, user.approve().then(screen.atRest)]);
      user.faults.stopsAt = () => false;
      // The queue outlives a worker, so the next part comes by itself.
      if (what === 'browser') await restart(user).then(() => screen.review('another form'));
      await screen.approveAll();
      expect([timesPaid(seeds), await screen.states()], steps[endsAt]).toEqual([
        Array(5).fill(1),
        Array(5).fill('paid'),
      ]);
      user.quit();
    }
    await payTwoParts('undisturbed');
    expect(steps).toEqual(expect.arrayContaining(['after writing outbox', 'after writing batches']));
    for (const at of steps.keys()) await payTwoParts(`ended at ${at}`, at);
  });

  it('by a second tab, even one that prepared its rows earlier', async () => {
    const user = rig.open();
    const seeds = rowsOf('tabs', 6);
    const screen = screenOf(user, listOf(seeds));
    const stale = await screen.prepare();
    await screen.review();
    await user.approve();
    await screen.atRest();
    await user.wallet.requestTransfer(user.accountId, stale, 'second tab');
    expect(await screen.approveAll()).toEqual(['Transfers 5 to 6 of 6 in your list']);
    await expect(user.wallet.requestTransfer(user.accountId, stale, 'third tab')).rejects.toMatchObject({
      code: 'batch-paid',
    });
    expect(timesPaid(seeds)).toEqual(Array(6).fill(1));
  });

  it('by a review that was queued for rows which have since been signed', async () => {
    const user = rig.open();
    const seeds = rowsOf('queued', 2);
    const screen = screenOf(user, listOf(seeds));
    await screen.review();
    const queue = user.profile.session.get('approvals');
    const { id } = await user.approve();
    await screen.atRest();
    await user.queued(0);
    user.profile.session.set('approvals', queue.replaceAll(id, 'twin'));
    user.stopWorker();
    await user.approve();
    expect(said((await user.shown()).approval.problem)).toContain('signed already');
    expect(timesPaid(seeds)).toEqual([1, 1]);
  });

  it('while a part is on its way, or waits its turn', async () => {
    const user = rig.open();
    const seeds = rowsOf('held', 9);
    const screen = screenOf(user, listOf(seeds));
    rig.devnet.broadcasts.hold();
    await screen.review();
    await user.approve();
    await user.approve();
    await atStage(user.wallet, 'waiting');
    await expect(screen.review('another form')).rejects.toMatchObject({ code: 'batch-busy' });
    await restart(user);
    expect(await screen.states()).toEqual([...Array(4).fill('pending'), ...Array(5).fill('new')]);
    await screen.review('another form');
    await rig.devnet.broadcasts.release();
    await screen.approveAll();
    expect(timesPaid(seeds)).toEqual(Array(9).fill(1));
  });

  it('once the outbox has forgotten it, and one that it lost while pending stays unknown', async () => {
    const user = rig.open();
    const screen = screenOf(user, listOf(rowsOf('lost', 5)));
    await screen.review();
    await user.approve();
    await screen.atRest();
    rig.devnet.broadcasts.hold();
    await user.approve();
    await user.queued(0);
    // Any change takes in what the outbox knows, as the background does by itself a moment later.
    await user.wallet.closeBatch('none');
    user.profile.local.set('outbox', { format: 3, data: encode([]) });
    await restart(user);
    expect(await screen.states()).toEqual([...Array(4).fill('paid'), 'unknown']);
    await expect(screen.review()).rejects.toMatchObject({ code: 'batch-paid' });
  });

  it('though equal rows are each paid once', async () => {
    const user = rig.open();
    const screen = screenOf(user, listOf(Array(6).fill('twin')));
    await screen.review();
    await user.approve();
    await screen.atRest();
    await restart(user);
    await screen.review();
    await screen.approveAll();
    expect(timesPaid(['twin'])).toEqual([6]);
  });
});

describe('a row is paid again only on proof that it was not', () => {
  it('after its part expired', async () => {
    const user = rig.open();
    const seeds = rowsOf('expired', 2);
    const screen = screenOf(user, listOf(seeds));
    rig.devnet.broadcasts.hold();
    await screen.review();
    await user.approve();
    await user.queued(0);
    rig.devnet.passTime(400);
    user.faults.clockOffsetMs = 400_000;
    await screen.atRest();
    rig.devnet.broadcasts.drop();
    expect(await screen.states()).toEqual(['unpaid', 'unpaid']);
    await screen.review();
    await screen.approveAll();
    rig.devnet.setClockOffset(0);
    expect(timesPaid(seeds)).toEqual([1, 1]);
  });

  it('after it bounced, and not when its recipient failed and kept it', async () => {
    const { devnet } = rig;
    const user = rig.open();
    const code = await compileFunc('() recv_internal() impure { throw(77); }');
    const grumpy = await devnet.deploy({ code, data: Cell.EMPTY });
    const [master, picky] = [devnet.usdtMaster, (await devnet.addWallet('picky')).address];
    await devnet.mintJetton(devnet.jettonMaster, picky, 1n);
    await demandGas(devnet, await devnet.jettonWalletOf(devnet.jettonMaster, picky), toNano(1));
    const held = (symbol: string, of: Address, wallet: Address) => ({
      ...holding(symbol, of.toRawString()),
      wallet: wallet.toRawString(),
    });
    const holdings = [held('USD₮', master, devnet.usdtWallet), held('LENS', devnet.jettonMaster, devnet.jettonWallet)];
    const text = [
      `${grumpy.toString()},1,bounces,GRAM`,
      `${grumpy.toString({ bounceable: false })},2,stays,GRAM`,
      `${grumpy.toString()},3,fails on the notice,USDT`,
      `${picky.toString()},4,its wallet refuses,LENS`,
      `${written('overdrawn')},999999,more than there is,USDT`,
    ].join('\n');
    const screen = screenOf(user, text, { holdings });
    await screen.review();
    await screen.approveAll();
    expect(await screen.states()).toEqual(['unpaid', 'paid', 'paid', 'unpaid', 'unpaid']);
    expect(said((await screen.payments())[0].failure)).toContain('77');
    expect([
      await devnet.jettonBalance(master, grumpy),
      await devnet.jettonBalance(devnet.jettonMaster, picky),
    ]).toEqual([3_000_000n, 1n]);
    expect(user.seen.notificationBodies[0]).toContain('2 of 4 paid');
    await screen.review();
    expect((await user.shown()).approval.intent.part).toEqual({ before: 2, count: 3, total: 5 });
  });
});

it('a saved list remembers whom it paid, in IndexedDB, and leaves with its account', async () => {
  const user = rig.open({ ...rig.open().profile, spare: new Map() });
  const { wallet, accountId, profile } = user;
  const screen = screenOf(user, `Ann,${written('saved')},0.25`);
  await screen.review();
  await screen.approveAll();
  const { id, text, asset } = await screen.batch();
  await wallet.savePaymentList(accountId, 'Team', { text, asset }, id);
  await wallet.savePaymentList(accountId, ' TEAM', { text: 'mended', asset });
  const payees = [{ address: payee('saved').toRawString(), names: ['ann'] }];
  expect((await wallet.batches(accountId)).lists).toMatchObject([
    { name: 'Team', text: 'mended', lastPaid: { payees } },
  ]);
  expect(profile.local.get('batches')).toEqual({ format: 999 });
  expect(JSON.stringify(profile.spare.get('batches'))).not.toContain('mended');

  await wallet.addVersion(accountId, 'v5r1', 'mainnet');
  await wallet.removeAccount(accountId);
  expect(await wallet.batches(accountId)).toEqual({ batches: [], lists: [] });
});
