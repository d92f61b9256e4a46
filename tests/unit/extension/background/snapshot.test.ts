import { describe, expect, it } from 'vitest';
import { SNAPSHOT_KEY, stateInSnapshot } from '../../../../src/extension/api';
import { createSnapshotStore } from '../../../../src/extension/background/snapshot-store';
import { until } from '../../../harness/until';
import { PASSWORD, type User, useRig } from './rig';

const MINUTE_MS = 60_000;
const rig = useRig();

const stored = (user: User) => user.profile.session.get(SNAPSHOT_KEY);
const shown = (user: User, laterMs = 0): any => stateInSnapshot(stored(user), Date.now() + laterMs);

async function unlocked(): Promise<User> {
  const user = rig.open();
  await until('the snapshot', () => shown(user));
  return user;
}

describe('the popup’s snapshot', () => {
  it('is the unlocked state and no more, follows changes, and never reaches the disk', async () => {
    const user = await unlocked();
    await user.wallet.renameAccount(user.accountId, 'Savings');
    await until('the new name', () => shown(user)?.accounts[0].name === 'Savings');
    expect(shown(user)).toEqual(await user.wallet.state());
    expect(stored(user)).not.toContain(JSON.parse(String(user.profile.session.get('unlocked'))).value.masterKey);
    expect([...user.profile.local.keys()]).not.toContain(SNAPSHOT_KEY);
  });

  it.each([
    ['locking', (user: User) => user.wallet.lock()],
    ['a reset', (user: User) => user.wallet.reset()],
    ['a browser restart', async (user: User) => user.restart()],
  ])('is erased by %s, and a new worker does not bring it back', async (_, end) => {
    const user = await unlocked();
    await end(user);
    expect(stored(user)).toBeUndefined();
    user.stopWorker();
    expect((await user.wallet.state()).status).not.toBe('unlocked');
    expect(stored(user)).toBeUndefined();
  });

  it('is gone before the lock is written, and back after unlocking', async () => {
    const user = await unlocked();
    const atLock: unknown[] = [];
    user.faults.stopsAt = (step) => {
      if (step === 'before writing unlocked') atLock.push(stored(user));
      return false;
    };
    await user.wallet.lock();
    expect(atLock).toEqual([undefined]);
    await user.wallet.unlock(PASSWORD);
    await until('the snapshot', () => shown(user));
  });

  it('ends at the auto-lock’s deadline with no worker running, and the next worker erases it', async () => {
    const user = await unlocked();
    await user.wallet.updateSettings({ autoLockMinutes: 5 });
    await until('the new deadline', () => shown(user, 4 * MINUTE_MS) && !shown(user, 5 * MINUTE_MS));
    user.faults.clockOffsetMs = 3 * MINUTE_MS;
    await user.wallet.touch();
    await until('the deadline to move', () => shown(user, 7 * MINUTE_MS));
    expect(shown(user, 8 * MINUTE_MS)).toBeUndefined();

    user.faults.clockOffsetMs = 8 * MINUTE_MS;
    user.stopWorker();
    await until('it to be erased', () => stored(user) === undefined);
  });

  it('never shows balances once they have been hidden', async () => {
    const user = await unlocked();
    await user.wallet.updateSettings({ hideBalances: true });
    expect(shown(user)?.settings.hideBalances).not.toBe(false);
    await until('the new snapshot', () => shown(user)?.settings.hideBalances);
  });

  it('is not stored if the wallet locked while it was being taken', async () => {
    const written: string[] = [];
    const nothing = async () => undefined;
    const set = async (key: string) => void written.push(key);
    const store = createSnapshotStore({ get: nothing, set, remove: nothing, clear: nothing });
    await store.save(async () => {
      await store.vaultSession.set('unlocked', null);
      return { state: { status: 'unlocked' } as any, until: Date.now() + MINUTE_MS };
    });
    expect(written).toEqual(['unlocked']);
  });
});
