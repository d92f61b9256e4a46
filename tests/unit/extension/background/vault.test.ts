import { describe, expect, it } from 'vitest';
import { SNAPSHOT_KEY, stateInSnapshot } from '../../../../src/extension/api';
import { unwrapKey } from '../../../../src/keys/password';
import { decode, importKey, unseal } from '../../../../src/storage';
import { until } from '../../../harness/until';
import { useQuickPasswords } from '../../../support/quick-passwords';
import { rpc } from '../../../support/requests';
import { PASSWORD, type User, useRig } from './rig';

useQuickPasswords();
const rig = useRig();

const NEXT = 'another long password';
const MINUTE_MS = 60_000;
const OTHER = {
  phrase: `${'abandon '.repeat(11)}about`,
  network: 'mainnet',
  wallets: [{ scheme: 'bip39', version: 'v4r2' }],
};
const vaultOf = ({ profile }: User) => decode(profile.local.get('vault').data);
const statusOf = async ({ wallet }: User) => (await wallet.state()).status;

describe('a change of password', () => {
  it('leaves nothing that an old copy and the old password open, and every key works', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    const oldKey = await unwrapKey(vaultOf(user).masterKey, PASSWORD);
    await user.wallet.changePassword(PASSWORD, NEXT);
    await user.wallet.addPhrase(OTHER);

    const key = await importKey(Buffer.from(oldKey, 'base64'));
    const opened = Object.entries(vaultOf(user).secrets).map(([name, sealed]) => unseal(key, name, sealed));
    expect(await Promise.all(opened)).toEqual([undefined, undefined, undefined]);
    expect([...user.profile.session.values()].join()).not.toContain(oldKey);
    app.post(rpc('signData', { type: 'text', text: 'hello' }));
    await user.approve();
    expect(await app.answerTo('1')).toHaveProperty('result.signature');
  });

  it('is taken for a repeat only with both of the same passwords', async () => {
    const { wallet } = rig.open();
    const wrong = { code: 'wrong-password' };
    await expect(wallet.changePassword('a guess', PASSWORD)).rejects.toMatchObject(wrong);
    await wallet.changePassword(PASSWORD, NEXT);
    await wallet.changePassword(PASSWORD, NEXT);
    await expect(wallet.changePassword('a guess', NEXT)).rejects.toMatchObject(wrong);
    await expect(wallet.changePassword(PASSWORD, 'a third password')).rejects.toMatchObject(wrong);
  });

  /** Starts `rival` at each write of the change in turn, and once before it. */
  async function raced(rival: (user: User) => Promise<unknown>, check: (user: User) => Promise<void>) {
    for (let target = -1; ; target++) {
      const user = rig.open();
      await statusOf(user);
      let racing = target < 0 && rival(user);
      let count = 0;
      user.faults.stopsAt = () => {
        if (count++ === target) racing = rival(user);
        return false;
      };
      await user.wallet.changePassword(PASSWORD, NEXT).catch((error) => expect(error.code).toBe('no-vault'));
      user.faults.stopsAt = () => false;
      if (!racing) return;
      await racing;
      await check(user);
      user.quit();
    }
  }

  it('seals a phrase that is added meanwhile under the new key', () =>
    raced(
      ({ wallet }) => wallet.addPhrase(OTHER),
      async ({ wallet }) => expect(await wallet.revealPhrases(NEXT)).toHaveLength(2),
    ));

  it.each([
    ['a removal', ({ wallet, accountId }: User) => wallet.removeAccount(accountId)],
    ['a reset', ({ wallet }: User) => wallet.reset()],
  ])('does not bring back a phrase that %s erases meanwhile', (_, erase) =>
    raced(erase, async ({ profile }) => expect(JSON.stringify([...profile.local])).not.toContain('phrase:')),
  );

  it('does not undo a lock that comes meanwhile', () =>
    raced(
      ({ wallet }) => wallet.lock(),
      async (user) => expect(await statusOf(user)).toBe('locked'),
    ));
});

describe('a clock that is set back', () => {
  it.each([false, true])('locks the wallet for good, and ends the snapshot (new worker: %s)', async (stops) => {
    const user = rig.open();
    await user.wallet.touch();
    const snapshot = await until('the snapshot', () => user.profile.session.get(SNAPSHOT_KEY));
    user.faults.clockOffsetMs = -480 * MINUTE_MS;
    expect(stateInSnapshot(snapshot, Date.now() + user.faults.clockOffsetMs)).toBeUndefined();
    if (stops) user.stopWorker();
    await user.wallet.touch();
    user.faults.clockOffsetMs = 0;
    expect(await statusOf(user)).toBe('locked');
    await until('the alarm to go', () => !user.seen.alarms.has('lock'));

    user.faults.clockOffsetMs = -480 * MINUTE_MS;
    await user.wallet.unlock(PASSWORD);
    expect(await statusOf(user)).toBe('unlocked');
  });

  it('locks when it gives back idle time, but not for a small correction', async () => {
    const user = rig.open();
    await user.wallet.touch();
    for (const [offset, status] of [
      [10 * MINUTE_MS, 'unlocked'],
      [10 * MINUTE_MS - 5000, 'unlocked'],
      [MINUTE_MS, 'locked'],
    ]) {
      user.faults.clockOffsetMs = offset;
      expect(await statusOf(user)).toBe(status);
    }
  });

  it('does not hold up a running worker, though no alarm rings', async () => {
    const user = rig.open();
    await user.wallet.updateSettings({ autoLockMinutes: 0.03 });
    user.faults.clockOffsetMs = -480 * MINUTE_MS;
    await until('the key to leave memory', () => !String(user.profile.session.get('unlocked')).includes('masterKey'));
  });
});

it('says so when it cannot erase the key from memory', async () => {
  const user = rig.open();
  await statusOf(user);
  Object.assign(user.faults, { failsWrite: () => true, failsErasing: () => true });
  await expect(user.wallet.lock()).rejects.toMatchObject({ code: 'lock-failed' });
  expect(await statusOf(user)).toBe('locked');
});
