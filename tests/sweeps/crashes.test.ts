import { describe, expect, it } from 'vitest';
import { until } from '../harness/until';
import { linkApp } from '../support/link-app';
import { isBroadcast, payment, rpc } from '../support/requests';
import { PASSWORD, type User, useRig } from '../unit/extension/background/rig';

const rig = useRig();
const pay = () => rpc('sendTransaction', payment(rig.devnet));
const broadcasts = () => new Set(rig.devnet.requests.filter(isBroadcast).map(({ body }) => JSON.parse(body).boc));

/** Plays the story once for each write and request in it, with `interrupt` just before, then just after, that step. */
async function atEveryStep(
  prepare: (user: User) => Promise<() => Promise<void>>,
  interrupt: (user: User) => boolean = () => true,
): Promise<number> {
  for (let target = 0; ; target++) {
    const user = rig.open();
    const story = await prepare(user);
    let count = 0;
    let interrupted: string | undefined;
    user.faults.stopsAt = (step) => {
      if (count++ !== target) return false;
      interrupted = step;
      return interrupt(user);
    };
    rig.devnet.requests.length = 0;
    await story().catch((cause) => {
      throw new Error(`Interrupted ${interrupted}`, { cause });
    });
    user.quit();
    if (!interrupted) return target;
  }
}

/** Approves whatever is in review, unlocking first if need be, until `done`. */
function approveUntil<Value>(user: User, done: () => Value | Promise<Value>) {
  return until('the answer', async () => {
    if ((await user.wallet.state()).status === 'locked') await user.wallet.unlock(PASSWORD);
    const approval = (await user.wallet.approvalQueue()).current?.approval;
    if (approval?.stage === 'review') await user.wallet.approve({ ...approval, accountId: user.accountId });
    return done();
  });
}

async function expectOneTransfer(user: User, seqno: number, boc: string): Promise<void> {
  expect(await user.settled()).toMatchObject({ status: 'confirmed', boc });
  expect([...broadcasts()]).toEqual([boc]);
  expect(rig.devnet.signer.seqno()).toBe(seqno + 1);
  await user.queued(0);
  await until('the window to close', () => !user.seen.window);
}

describe('the worker stops before or after any write or request', { timeout: 240_000 }, () => {
  it('of a page’s transfer: one approval, one answer, one transfer', async () => {
    const steps = await atEveryStep(async (user) => {
      const page = await user.connectPage();
      return async () => {
        const seqno = rig.devnet.signer.seqno();
        const reply = page.send(pay());
        await user.approve();
        await expectOneTransfer(user, seqno, (await reply).result);
      };
    });
    expect(steps).toBeGreaterThan(20);
  });

  it('of a linked app’s transfer: one approval, one answer, one transfer', async () => {
    const steps = await atEveryStep(async (user) => {
      const app = await user.connectLink();
      return async () => {
        const seqno = rig.devnet.signer.seqno();
        app.post(pay());
        await user.approve();
        await expectOneTransfer(user, seqno, (await app.answerTo(1)).result);
        // The connect event and the answer. Either is posted again, with the very same ciphertext, if its success
        // was not written down.
        expect(new Set(app.letters().map(({ message }) => message)).size).toBe(2);
      };
    });
    expect(steps).toBeGreaterThan(20);
  });

  it('of a connect by link: one session, which works', async () => {
    const steps = await atEveryStep(async (user) => async () => {
      const app = linkApp(rig.devnet);
      // So that the connect starts a prefetch, which is interrupted too.
      for (const key of user.profile.session.keys()) if (key.includes('/tokens/')) user.profile.session.delete(key);
      await user.wallet.connectByLink(app.link());
      await user.approve();
      await app.event('connect');
      app.post(rpc('eth_sign', {}));
      expect(await app.answerTo(1)).toMatchObject({ error: { code: 400 } });
      expect(await user.wallet.sites()).toHaveLength(1);
    });
    expect(steps).toBeGreaterThan(15);
  });
});

describe('the browser restarts before or after any write or request', { timeout: 240_000 }, () => {
  it('of a linked app’s transfer: asked again if nothing was signed, and sent once', async () => {
    const steps = await atEveryStep(
      async (user) => {
        const app = await user.connectLink();
        return async () => {
          const seqno = rig.devnet.signer.seqno();
          app.post(pay());
          const { result } = await approveUntil(user, () => app.answersTo(1)[0]);
          await expectOneTransfer(user, seqno, result);
        };
      },
      (user) => {
        // The password's stretching would take most of the test's time, so the wallet is taken as unlocked again.
        const unlocked = user.profile.session.get('unlocked');
        user.profile.session.clear();
        user.profile.session.set('unlocked', unlocked);
        return true;
      },
    );
    expect(steps).toBeGreaterThan(20);
  });
});
