import { describe, expect, it } from 'vitest';
import { decode, encode, seal, unseal } from '../../src/storage';
import { until } from '../harness/until';
import { useQuickPasswords } from '../support/quick-passwords';
import { payment, rpc } from '../support/requests';
import type { Profile } from '../unit/extension/background/browser';
import { PASSWORD, type User, useRig } from '../unit/extension/background/rig';
import { contentsOf, profileOf, SNAPSHOTS } from '../unit/extension/background/snapshots';

useQuickPasswords();
const rig = useRig();

const NEXT = 'another long password';
const OTHER_PHRASE = `${'abandon '.repeat(11)}about`;
const address = (byte: string) => `0:${byte.repeat(32)}` as const;
const noticesOf = async ({ wallet }: User) => (await wallet.approvalQueue()).notices.map(({ text }) => text.id);
const ownPhrase = () => ({
  phrase: rig.devnet.phrase,
  network: 'mainnet',
  wallets: [{ scheme: 'ton', version: 'v5r1' }],
});

/** Changes the value inside a record, sealed or not. */
async function alter({ local, deviceKey }: Profile, key: string, change: (value) => unknown): Promise<void> {
  const { format, data } = local.get(key);
  const isSealed = !data.startsWith('{');
  const value = decode(isSealed ? await unseal(deviceKey, key, data) : data);
  change(value);
  local.set(key, { format, data: isSealed ? await seal(deviceKey, key, encode(value)) : encode(value) });
}

async function pays(user: User): Promise<void> {
  const to = rig.devnet.friend.address;
  const messages = [{ to: to.toRawString(), givenAddress: to.toString(), bounce: false, amount: 1000n }];
  await user.wallet.requestTransfer(user.accountId, { messages });
  await until('the window', () => user.seen.window);
  await user.approve();
  await user.queued(0);
  expect(await user.settled()).toMatchObject({ status: 'confirmed' });
}

describe.each(SNAPSHOTS)('the profile $name', (snapshot) => {
  const { password } = snapshot;
  const whole = () => decode(JSON.stringify(snapshot.contents));
  const others = Object.keys(snapshot.local).filter((key) => key !== 'vault');

  const TROUBLES: Record<string, (user: User, key: string) => unknown> = {
    'is damaged': ({ profile }, key) => profile.local.set(key, { format: 1, data: '\0' }),
    'is damaged and cannot be rewritten': ({ profile, faults }, key) => {
      profile.local.set(key, 7);
      faults.failsWrite = (written) => written.startsWith(key);
    },
    'cannot be read': ({ faults }, key) => {
      faults.failsRead = (read) => read === key;
    },
    'is gone': ({ profile }, key) => profile.local.delete(key),
  };

  async function expectPhrases(user: User): Promise<void> {
    const { wallet } = user;
    expect(await wallet.state()).toMatchObject({ status: 'locked' });
    await wallet.unlock(password);
    const { status, accounts } = await wallet.state();
    expect(status).toBe('unlocked');
    const phrases = new Set<string>();
    for (const { id, key } of accounts)
      if (key && !key.ledger) phrases.add((await wallet.revealPhrase(id, password)).join(' '));
    expect(phrases).toEqual(new Set(whole().phrases));
    user.quit();
  }

  it.each(Object.keys(TROUBLES))('unlocks and gives its phrases when any other record %s', async (trouble) => {
    for (const key of others) {
      const user = rig.open(await profileOf(snapshot));
      TROUBLES[trouble](user, key);
      await expectPhrases(user);
    }
  });

  it.each([
    ['IndexedDB fails', { deviceKey: () => Promise.reject(new Error('UnknownError')) }],
    ['IndexedDB never answers', { deviceKey: () => new Promise(() => {}) }],
    ['both areas are full', { quota: { local: 0, session: 0 } }],
    ['nothing can be written or erased', { failsWrite: () => true, failsErasing: () => true }],
    ['only the vault can be read', { failsRead: (key) => key !== 'vault' }],
  ])('unlocks and gives its phrases when %s, and is whole afterwards', async (_, faults) => {
    const user = rig.open(await profileOf(snapshot));
    Object.assign(user.faults, faults);
    await expectPhrases(user);
    const { wallet } = rig.open({ ...user.profile, session: new Map() });
    expect(await contentsOf(wallet, password)).toMatchObject(whole());
  });

  it('gives its phrases when another record is from a newer version', async () => {
    const profile = await profileOf(snapshot);
    for (const key of others) profile.local.set(key, { format: 99, data: '' });
    const { wallet } = rig.open(profile);
    expect(await wallet.state()).toMatchObject({ status: 'unreadable' });
    await expect(wallet.revealPhrases(NEXT)).rejects.toMatchObject({ code: 'wrong-password' });
    expect(new Set((await wallet.revealPhrases(password)).map((words) => words.join(' ')))).toEqual(
      new Set(whole().phrases),
    );
  });

  it.each([
    ['accounts', (list) => list.accounts.unshift({ ...list.accounts[0], key: undefined, address: 'damaged' })],
    ['accounts', (list) => Object.assign(list.accounts[1], { id: 7, address: null })],
    ['contacts', (contacts) => contacts.unshift({ name: 7 })],
    ['contracts', (contracts) => contracts.unshift(null)],
    ['hidden', (hidden) => hidden.unshift('0:xyz')],
    ['outbox', (entries) => entries.unshift({ ...entries[0], id: 'other', result: { failure: 7 } })],
    ['outbox', (entries) => entries.unshift({ ...entries[0], id: 'other', afterLt: { $bigint: 'x' } })],
    ['sites', (sites) => sites.sessions.unshift({ via: 'page' })],
    ['sites', (sites) => sites.blockedHosts.unshift(7)],
    ['mailbox', (mailbox) => Object.assign(mailbox.cursors, { 'https://bridge.example': 7 })],
  ])('loses nothing else to one damaged entry of %s (%#)', async (key, damage) => {
    const profile = await profileOf(snapshot);
    await alter(profile, key, damage);
    const damaged = profile.local.get(key);
    const user = rig.open(profile);
    expect(await contentsOf(user.wallet, password)).toMatchObject(whole());
    expect(await user.wallet.approvalQueue()).toMatchObject({ sealed: true, notices: [{}] });
    expect(profile.local.get(key)).toEqual(damaged);
  });

  it('is whole after a stop at any write of its first changes, which migrate it, and of a change of key', async () => {
    const { accounts } = whole().state;
    for (let target = 0, reached = true; reached; target++) {
      const user = rig.open(await profileOf(snapshot));
      const { wallet } = user;
      await wallet.unlock(password);
      await user.shown();
      let count = 0;
      const stop = new Promise<boolean>((resolve) => {
        user.faults.stopsAt = (step) => {
          const key = step.split(' ').at(-1);
          if (!(key in snapshot.local) || count++ !== target) return false;
          user.quit();
          resolve(true);
          return false;
        };
      });
      async function story(): Promise<boolean> {
        await wallet.renameAccount(accounts[0].id, accounts[0].name);
        await wallet.unblockHost('never-blocked.example');
        await wallet.removeAccount((await wallet.addWatched(address('34'), 'mainnet', '')).id);
        await wallet.selectAccount(whole().state.activeAccountId);
        await wallet.changePassword(password, NEXT);
        return false;
      }
      reached = await Promise.race([stop, story()]);
      user.quit();

      const next = rig.open({ ...user.profile, session: new Map() });
      const changed = await next.wallet.revealPhrases(NEXT).then(Boolean, () => false);
      const { state, ...contents } = await contentsOf(next.wallet, changed ? NEXT : password);
      const { state: before, ...expected } = whole();
      expect(contents).toMatchObject(expected);
      expect(state.settings).toMatchObject(before.settings);
      expect(state.accounts.slice(0, accounts.length)).toMatchObject(accounts);
      expect(changed || reached).toBe(true);
      // The waiting request is answered with its session's key.
      await next.wallet.unlock(changed ? NEXT : password);
      expect((await next.shown()).approval.intent).toMatchObject({ data: { text: snapshot.waiting.text } });
      next.quit();
    }
  });
});

describe('settings', () => {
  async function after(damage: (profile: Profile) => unknown) {
    const user = rig.open();
    await user.wallet.updateSettings({ currency: 'EUR', autoLockMinutes: 60, appearInPickers: true });
    await alter(user.profile, 'settings', ({ services }) => {
      services.mainnet.tonapi.endpoint = 'https://own.example';
    });
    const { settings: before } = await user.wallet.state();
    await damage(user.profile);
    const { settings } = await user.wallet.state();
    expect(await noticesOf(user)).toEqual(['settings.damaged']);
    return { before, settings };
  }

  it.each([
    ['privatePreviews', true],
    ['hideBalances', true],
    ['appearInPickers', false],
    ['autoLockMinutes', 1],
    ['currency', 'USD'],
  ])('lose only a damaged %s, which becomes %s', async (name, cautious) => {
    const { before, settings } = await after((profile) =>
      alter(profile, 'settings', (stored) => Object.assign(stored, { [name]: null })),
    );
    expect(settings).toEqual({ ...before, [name]: cautious });
  });

  it('give the public service neither the key nor the previews that were meant for a lost endpoint', async () => {
    const { before, settings } = await after((profile) =>
      alter(profile, 'settings', ({ services }) => Object.assign(services.mainnet.tonapi, { endpoint: 7 })),
    );
    expect(settings.privatePreviews).toBe(true);
    expect(settings.services.mainnet).toEqual({ ...before.services.mainnet, tonapi: { endpoint: '', apiKey: '' } });
  });

  it('that are cut short keep what comes before the cut', async () => {
    const { before, settings } = await after(({ local }) =>
      local.set('settings', { format: 1, data: local.get('settings').data.slice(0, -7) }),
    );
    expect(settings).toEqual({ ...before, privatePreviews: true });
  });

  it('that cannot be read at all are cautious', async () => {
    const { settings } = await after(({ local }) => local.set('settings', null));
    expect(settings).toMatchObject({ privatePreviews: true, autoLockMinutes: 1, appearInPickers: false });
  });
});

it('damage that cannot be repaired is told once, however many workers find it', async () => {
  const user = rig.open();
  user.profile.local.set('hidden', 7);
  user.faults.failsWrite = (key) => key.startsWith('hidden');
  await user.wallet.state();
  const { notices } = await user.wallet.approvalQueue();
  expect(notices).toHaveLength(1);
  await user.wallet.dismissNotice(notices[0].id);
  user.stopWorker();
  await user.wallet.state();
  expect(await noticesOf(user)).toEqual([]);
});

it('without IndexedDB the user is told, and can still pay', async () => {
  const user = rig.open();
  await user.connectLink();
  await user.wallet.saveContact({ name: 'Ann', address: address('12'), network: 'mainnet' });
  await user.queued(0);
  user.faults.deviceKey = () => Promise.reject(new Error('UnknownError'));
  await expect(user.wallet.contacts()).rejects.toMatchObject({ code: 'storage-read' });
  expect(await noticesOf(user)).toEqual(['storage.noDeviceKey']);
  await pays(user);
  user.faults.deviceKey = undefined;
  expect([await user.wallet.contacts(), await user.wallet.sites()]).toMatchObject([[{ name: 'Ann' }], [{}]]);
});

it.each([
  ['damaged', ({ local }) => local.set('outbox', { format: 1, data: '' })],
  ['gone', ({ local }) => local.delete('outbox')],
])('a transfer is not signed again when the outbox is %s just after its broadcast', async (_, lose) => {
  const user = rig.open();
  const page = await user.connectPage();
  const seqno = rig.devnet.signer.seqno();
  user.faults.stopsAt = () => {
    if (rig.devnet.signer.seqno() === seqno) return false;
    user.faults.stopsAt = () => false;
    lose(user.profile);
    return true;
  };
  const reply = page.send(rpc('sendTransaction', payment(rig.devnet)));
  await user.approve();
  expect(await reply).not.toMatchObject({ error: { code: 300 } });
  await user.queued(0);
  expect(rig.devnet.signer.seqno()).toBe(seqno + 1);
  expect(await noticesOf(user)).not.toEqual([]);
});

describe('a lost key', () => {
  it('with the whole vault: the phrase is imported again, and everything else is kept', async () => {
    const user = rig.open();
    const { wallet, accountId } = user;
    const other = { phrase: OTHER_PHRASE, network: 'mainnet', wallets: [{ scheme: 'bip39', version: 'v4r2' }] };
    const [second] = await wallet.addPhrase(other);
    await wallet.renameAccount(accountId, 'Savings');
    await wallet.saveContact({ name: 'Ann', address: address('12'), network: 'mainnet' });
    user.profile.local.delete('vault');
    user.restart();

    expect(await wallet.state()).toMatchObject({ status: 'empty', accounts: [{ name: 'Savings' }, second] });
    await wallet.updateSettings({ language: 'de' });
    await wallet.addPhrase({ ...ownPhrase(), password: NEXT });
    const { status, accounts } = await wallet.state();
    expect([status, ...accounts.map(({ name, key }) => [name, key?.version])]).toEqual([
      'unlocked',
      ['Savings', 'v5r1'],
      [second.name, undefined],
    ]);
    expect(await noticesOf(user)).toEqual(['background.keysMissing']);
    expect(await wallet.contacts()).toHaveLength(1);
    await pays(user);
    expect(await wallet.addPhrase(other)).toEqual([second]);
  });

  it.each([7, 'AAAA'])('alone (%s) costs no other, and is offered for import again', async (damaged) => {
    const user = rig.open();
    const { wallet, accountId } = user;
    await wallet.addPhrase({
      phrase: OTHER_PHRASE,
      network: 'mainnet',
      wallets: [{ scheme: 'bip39', version: 'v4r2' }],
    });
    await alter(user.profile, 'vault', ({ secrets }) => Object.assign(secrets, { [Object.keys(secrets)[0]]: damaged }));
    await wallet.changePassword(PASSWORD, NEXT);
    expect(await wallet.revealPhrases(NEXT)).toEqual([OTHER_PHRASE.split(' ')]);
    await expect(wallet.revealPhrase(accountId, NEXT)).rejects.toMatchObject({ code: 'secret-unreadable' });
    expect((await wallet.searchPhrase(ownPhrase())).wallets.filter(({ added }) => added)).toEqual([]);
    await wallet.addPhrase(ownPhrase());
    expect((await wallet.revealPhrase(accountId, NEXT)).join(' ')).toBe(rig.devnet.phrase);
  });
});
