import { describe, expect, it } from 'vitest';
import { until } from '../../../harness/until';
import { emptyProfile } from './browser';
import { PASSWORD, useRig } from './rig';

const rig = useRig();
const V5 = [{ scheme: 'ton', version: 'v5r1' }] as const;

describe('the vault', () => {
  it('keeps everything through a wrong password', async () => {
    const { wallet, accountId } = rig.open();
    await wallet.lock();
    await expect(wallet.unlock('not the password')).rejects.toMatchObject({ code: 'wrong-password' });
    await wallet.unlock(PASSWORD);
    await expect(wallet.revealPhrase(accountId, '')).rejects.toMatchObject({ code: 'wrong-password' });
    await expect(wallet.revealPhrase(accountId)).rejects.toMatchObject({ code: 'wrong-password' });
    expect((await wallet.revealPhrase(accountId, PASSWORD)).join(' ')).toBe(rig.devnet.phrase);
  });

  it('locks at its deadline even if no alarm rang, and activity puts that off', async () => {
    const { wallet, faults, stopWorker } = rig.open();
    faults.clockOffsetMs = 10 * 60_000;
    await wallet.touch();
    stopWorker();
    faults.clockOffsetMs = 20 * 60_000;
    expect(await wallet.state()).toMatchObject({ status: 'unlocked' });
    faults.clockOffsetMs = 26 * 60_000;
    await wallet.touch();
    expect(await wallet.state()).toMatchObject({ status: 'locked' });
  });

  it('opens with the old password after a change that could not be written, and with the new one after that', async () => {
    const { wallet, faults, restart, accountId } = rig.open();
    const next = 'pâté and a new password';
    faults.failsWrite = () => true;
    await expect(wallet.changePassword(PASSWORD, next)).rejects.toMatchObject({ code: 'storage-write' });
    faults.failsWrite = () => false;
    restart();
    await wallet.changePassword(PASSWORD, next);
    await expect(wallet.unlock(PASSWORD)).rejects.toMatchObject({ code: 'wrong-password' });
    expect((await wallet.revealPhrase(accountId, next.normalize('NFD'))).join(' ')).toBe(rig.devnet.phrase);
  });

  it('is not replaced by a second onboarding with another password', async () => {
    const { wallet, profile } = rig.open();
    const before = profile.local.get('vault');
    const phrase = (await wallet.newPhrase()).join(' ');
    const adding = wallet.addPhrase({ phrase, network: 'mainnet', wallets: [...V5], password: 'another password' });
    await expect(adding).rejects.toMatchObject({ code: 'wrong-password' });
    expect(profile.local.get('vault')).toEqual(before);
  });

  it('is made whole when the worker stops during onboarding', async () => {
    for (const step of ['after writing vault', 'before writing accounts']) {
      const { wallet, faults, accountId } = rig.open(await emptyProfile());
      let stops = 1;
      faults.stopsAt = (current) => current === step && stops-- > 0;
      await wallet.addPhrase({ phrase: rig.devnet.phrase, network: 'mainnet', wallets: [...V5], password: PASSWORD });
      expect(await wallet.state()).toMatchObject({ status: 'unlocked', accounts: [{ id: accountId }] });
    }
  });
});

describe('while locked', () => {
  it('nothing that could redirect funds or requests can be changed', async () => {
    const { wallet, accountId } = rig.open();
    const address = rig.devnet.friend.address.toRawString();
    await wallet.lock();
    for (const change of [
      () => wallet.updateSettings({ autoLockMinutes: 600 }),
      () => wallet.saveService('mainnet', 'tonapi', { endpoint: '', apiKey: '' }),
      () => wallet.saveContact({ name: 'Exchange', address, network: 'mainnet' }),
      () => wallet.addWatched(address, 'mainnet', 'Savings'),
      () => wallet.addPhrase({ phrase: rig.devnet.phrase, network: 'mainnet', wallets: [...V5] }),
      () => wallet.removeAccount(accountId),
    ]) {
      await expect(change()).rejects.toMatchObject({ code: 'locked' });
    }
  });

  it('a reset erases everything and disconnects every site', async () => {
    const user = rig.open();
    await user.connectPage();
    await user.connectLink();
    await user.wallet.lock();
    await user.wallet.reset();
    expect(await user.wallet.state()).toMatchObject({ status: 'empty', accounts: [] });
    expect([...user.profile.local.keys()]).toEqual([]);
    expect(user.seen.events).toHaveLength(1);
    await until('the stream to close', () => rig.devnet.bridge.streams().length === 0);
  });
});

describe('accounts', () => {
  it('share a phrase, which goes with the last of them', async () => {
    const user = rig.open();
    const { wallet, profile, accountId } = user;
    await user.connectPage();
    const older = await wallet.addVersion(accountId, 'v3r2', 'mainnet');
    await wallet.removeAccount(accountId);
    expect(await wallet.sites()).toEqual([]);
    expect(await wallet.revealPhrase(older.id, PASSWORD)).toHaveLength(24);
    await wallet.removeAccount(older.id);
    expect(JSON.stringify(profile.local.get('vault'))).not.toContain('phrase:');
    expect(await wallet.state()).toMatchObject({ status: 'empty' });
  });

  it('on testnet are listed only in developer mode', async () => {
    const { wallet, accountId } = rig.open();
    await wallet.addVersion(accountId, 'v5r1', 'testnet');
    expect(await wallet.state()).toMatchObject({ accounts: [{ id: accountId }], activeAccountId: accountId });
    await wallet.updateSettings({ developerMode: true });
    expect(await wallet.state()).toMatchObject({ accounts: [{ network: 'mainnet' }, { network: 'testnet' }] });
  });

  it('are found with their funds, or without them when the services are down', async () => {
    const { wallet } = rig.open();
    const found = await wallet.findWallets(rig.devnet.phrase.toUpperCase(), 'mainnet');
    expect(found.map(({ version, added, funds }) => [version, added, funds!.balance > 0n, funds!.tokens])).toEqual([
      ['v5r1', true, true, true],
      ...['v4r2', 'v3r2', 'v3r1'].map((version) => [version, false, false, false]),
    ]);
    rig.devnet.intercept(() => ({ status: 500, body: '' }));
    expect((await wallet.findWallets(rig.devnet.phrase, 'mainnet')).map(({ funds }) => funds)).toEqual(
      Array(4).fill(undefined),
    );
  });
});
