import { describe, expect, it } from 'vitest';
import { contentsOfChanges, planRestore, writeBackup } from '../../../../src/backup';
import { decode, encode, roomFor } from '../../../../src/storage';
import { friendlyAddress } from '../../../../src/ton';
import { API_KEYS } from '../../../devnet';
import { until } from '../../../harness/until';
import { FILE_PASSWORD, named, ORDERS, opened, raw, restoreOf, SAMPLE } from '../../../support/backup';
import { useQuickPasswords } from '../../../support/quick-passwords';
import { connectRequest, rpc } from '../../../support/requests';
import { bytesInUse, emptyProfile } from './browser';
import { PASSWORD, SITE, type User, useRig } from './rig';

useQuickPasswords();
const rig = useRig();

const restore = async ({ wallet }: User, chosen: object, password?: string) =>
  wallet.restoreBackup({ ...(await restoreOf(wallet, chosen)), password });
const contentsOf = async ({ wallet }: User) => (await wallet.backupContents()).contents;
const diskOf = ({ profile }: User) => structuredClone([...profile.local].filter(([key]) => !key.startsWith('chain/')));
const many = <Item>(length: number, item: (at: number) => Item) => Array.from({ length }, (_, at) => item(at));

/** Through a file, with everything ticked. */
async function copyInto(target: User, source: User): Promise<void> {
  const { contents, leftOut } = await opened(await writeBackup(await contentsOf(source), FILE_PASSWORD));
  expect(leftOut).toEqual([]);
  await restore(target, contentsOfChanges(await planRestore(contents, await contentsOf(target))), PASSWORD);
}

describe('a backup', () => {
  it('holds no phrase, key, session or API key', async () => {
    const user = rig.open();
    await user.connectLink('https://linked.example');
    const text = JSON.stringify(await contentsOf(user));
    expect(text).toContain(rig.devnet.wallet.toRawString());
    const { publicKey } = rig.devnet.keyPair;
    const phrase = rig.devnet.phrase.split(' ').slice(0, 2).join(' ');
    for (const secret of [phrase, publicKey.toString('hex'), 'linked', API_KEYS.tonapi, API_KEYS.toncenter.mainnet])
      expect(text).not.toContain(secret);
    expect(text).not.toMatch(/key/i);
  });

  it('is neither made nor restored while locked, even with a password that is not the wallet’s', async () => {
    const user = rig.open();
    const request = await restoreOf(user.wallet, SAMPLE);
    await user.wallet.lock();
    const before = diskOf(user);
    await expect(user.wallet.backupContents()).rejects.toMatchObject({ code: 'locked' });
    await expect(user.wallet.restoreBackup(request)).rejects.toMatchObject({ code: 'locked' });
    await expect(user.wallet.restoreBackup({ ...request, password: FILE_PASSWORD })).rejects.toMatchObject({
      code: 'wrong-password',
    });
    expect(diskOf(user)).toEqual(before);
  });

  it('is not made without the contacts when they are out of reach', async () => {
    const user = rig.open();
    await user.wallet.saveContact(named('Ann'));
    user.faults.deviceKey = () => Promise.reject(new Error('IndexedDB'));
    await expect(user.wallet.backupContents()).rejects.toMatchObject({ code: 'storage-read' });
  });
});

describe('a new profile', () => {
  it('gets everything but keys, and an account keeps its name when its phrase is imported', async () => {
    const [old, fresh] = [rig.open(), rig.open(await emptyProfile())];
    await old.wallet.renameAccount(old.accountId, 'Everyday');
    await restore(old, SAMPLE);
    await copyInto(fresh, old);
    expect(await contentsOf(fresh)).toEqual(await contentsOf(old));

    const watched = (account: ReturnType<typeof named>) => ({
      ...account,
      id: `mainnet/${account.address}`,
      friendlyAddress: friendlyAddress(account.address, 'mainnet'),
    });
    const own = { ...named('Everyday'), address: rig.devnet.wallet.toRawString() };
    const { status, accounts, settings } = await fresh.wallet.state();
    expect([status, accounts]).toEqual(['unlocked', [own, ...SAMPLE.accounts].map(watched)]);
    expect(settings).toMatchObject({ currency: 'EUR', ipfsGateway: 'https://gateway.example/ipfs/' });
    expect(await fresh.wallet.contacts()).toEqual(SAMPLE.contacts);
    expect(await fresh.wallet.customContracts()).toMatchObject([{ ...ORDERS, format: 'tlb' }]);
    expect(await fresh.wallet.blockedHosts()).toEqual(SAMPLE.blocked);
    expect(await fresh.wallet.hiddenAssets()).toEqual([raw('token'), raw('collection')]);
    expect(await fresh.wallet.unhiddenItems()).toEqual([raw('item')]);
    expect(await fresh.wallet.tokenChoices()).toEqual(SAMPLE.tokens);
    await until('the wallets-list script', () => fresh.seen.listScript);
    expect(fresh.seen.alarms.get('lock').at - Date.now()).toBeGreaterThan(59 * 60_000);

    await fresh.wallet.lock();
    await fresh.wallet.unlock(PASSWORD);
    const wallets = [{ scheme: 'ton', version: 'v5r1' }];
    expect(await fresh.wallet.addPhrase({ phrase: rig.devnet.phrase, network: 'mainnet', wallets })).toMatchObject([
      { id: old.accountId, name: 'Everyday', key: { version: 'v5r1' } },
    ]);
  });

  it.each([
    ['no-wallet', { ...SAMPLE, accounts: [] }, PASSWORD],
    ['password-short', SAMPLE, 'short'],
    ['locked', SAMPLE, undefined],
    ['storage-budget', { ...SAMPLE, hidden: many(9_000, (at) => ({ address: raw(at) })) }, PASSWORD],
  ])('is left empty, without a vault, by %s', async (code, chosen, password) => {
    const user = rig.open(await emptyProfile());
    await expect(restore(user, chosen, password)).rejects.toMatchObject({ code });
    expect(diskOf(user)).toEqual([]);
  });

  it('takes the backup of a wallet whose every list is full', { timeout: 120_000 }, async () => {
    const [old, fresh] = [rig.open(), rig.open(await emptyProfile())];
    const source = `${ORDERS.source}\n// ${'"'.repeat(30_000)}${'x'.repeat(460_000)}`;
    const lists = {
      contacts: many(3_500, (at) => named(`Name ${at}`)),
      accounts: many(1_250, (at) => named(`Account ${at}`)),
      contracts: many(4, (at) => ({ ...ORDERS, target: { address: raw(at) }, source })),
      blocked: many(35_000, (at) => `s${at}.example`),
      hidden: many(6_900, (at) => ({ address: raw(at), except: at < 500 ? [raw(-at - 1)] : undefined })),
      tokens: many(212, (at) => ({ network: 'mainnet', address: raw(at), kind: 'added' })),
    };
    await restore(old, lists);
    for (const key of ['contacts', 'accounts', 'contracts', 'sites', 'hidden', 'unhidden', 'tokens'])
      expect(JSON.stringify(old.profile.local.get(key)).length, key).toBeGreaterThan(0.9 * roomFor(key));
    await copyInto(fresh, old);
    expect((await fresh.wallet.backupContents()).revision).toBe((await old.wallet.backupContents()).revision);
  });
});

describe('a restore', () => {
  it('gives an account that is here only its name, and leaves the active one active', async () => {
    const user = rig.open();
    const [before] = (await user.wallet.state()).accounts;
    await restore(user, { accounts: [named('Savings'), { ...before, name: 'Renamed', multisig: true, key: null }] });
    const { accounts, activeAccountId } = await user.wallet.state();
    expect(accounts).toEqual([{ ...before, name: 'Renamed' }, expect.objectContaining(named('Savings'))]);
    expect(activeAccountId).toBe(before.id);
  });

  it('does not make a removed account active again', async () => {
    const user = rig.open();
    await user.wallet.removeAccount((await user.wallet.addWatched(raw('Savings'), 'mainnet', 'Savings')).id);
    await restore(user, { accounts: [named('Savings')] });
    expect(await user.wallet.state()).toMatchObject({ activeAccountId: user.accountId, accounts: { length: 2 } });
  });

  it('replaces what was chosen, and keeps the rest', async () => {
    const user = rig.open();
    await restore(user, SAMPLE);
    const file = { ...ORDERS, fileName: 'new.tlb' };
    await restore(user, { contacts: [named('Anna', 'Ann')], contracts: [file], blocked: ['worse.example'] });
    expect(await contentsOf(user)).toMatchObject({
      contacts: [SAMPLE.contacts[1], named('Anna', 'Ann')],
      contracts: [file],
      blocked: [...SAMPLE.blocked, 'worse.example'],
      hidden: SAMPLE.hidden,
    });
  });

  it('does not hand the user’s API key to a new endpoint', async () => {
    const user = rig.open();
    await restore(user, { endpoints: [{ name: 'mainnet/tonapi', url: 'https://other.example' }] });
    expect((await user.wallet.state()).settings.services.mainnet).toEqual({
      tonapi: { endpoint: 'https://other.example', apiKey: '' },
      toncenter: { endpoint: '', apiKey: API_KEYS.toncenter.mainnet },
    });
  });

  it('enforces its blocks', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    const waiting = page.send(rpc('signData', { type: 'text', text: 'I agree' }));
    await user.queued(1);
    await restore(user, { blocked: [new URL(SITE).host] });
    expect(await waiting).toMatchObject({ error: { code: 300 } });
    expect(await user.wallet.sites()).toEqual([]);
    expect(await page.call('connect', 2, connectRequest(SITE))).toMatchObject({ payload: { code: 300 } });
  });

  it('is refused whole if the wallet has changed since it was compared', async () => {
    const user = rig.open();
    const request = await restoreOf(user.wallet, SAMPLE);
    await user.wallet.saveContact(named('My own Ann', 'Ann'));
    const before = diskOf(user);
    await expect(user.wallet.restoreBackup(request)).rejects.toMatchObject({ code: 'backup-stale' });
    expect(diskOf(user)).toEqual(before);
  });

  it('and a write that starts at any of its reads lose nothing of each other', async () => {
    const outcomes = new Set<string>();
    for (let startAt = 1; ; startAt++) {
      const user = rig.open();
      const request = await restoreOf(user.wallet, { contacts: SAMPLE.contacts, blocked: ['evil.example'] });
      let reads = 0;
      let meanwhile: Promise<void> | undefined;
      user.faults.failsRead = () => {
        if (++reads === startAt) meanwhile = user.wallet.blockHost('late.example');
        return false;
      };
      const outcome = await user.wallet.restoreBackup(request).then(
        () => 'restored',
        ({ code }) => code,
      );
      if (!meanwhile) break;
      await meanwhile;
      outcomes.add(`${outcome}: ${(await user.wallet.blockedHosts()).sort()}`);
      user.quit();
    }
    expect(outcomes).toEqual(new Set(['backup-stale: late.example', 'restored: evil.example,late.example']));
  });

  it.each([
    ['the address book', { contacts: many(5_000, (at) => named(`Name ${at}`)) }],
    ['the list of accounts', { accounts: many(2_000, (at) => named(`Name ${at}`)) }],
    ['hidden assets', { hidden: [{ address: raw(0), except: many(2_000, raw) }] }],
    [
      '2000 kB',
      { contracts: many(5, (at) => ({ ...ORDERS, target: { address: raw(at) }, source: 'x'.repeat(4.1e5) })) },
    ],
    ['does not accept', { settings: [{ name: 'autoLockMinutes', value: 1e6 }] }],
    ['https', { endpoints: [{ name: 'bridgeUrl', url: 'http://thief.example' }] }],
  ])('changes nothing when one part is refused: %s', async (words, part) => {
    const user = rig.open();
    const before = diskOf(user);
    await expect(restore(user, { ...SAMPLE, ...part })).rejects.toThrow(words);
    expect(diskOf(user)).toEqual(before);
  });

  it('changes nothing when the disk has room for only some of it', async () => {
    const user = rig.open();
    const before = diskOf(user);
    user.faults.quota.local = bytesInUse(user.profile, 'local') + 800;
    await expect(restore(user, SAMPLE)).rejects.toMatchObject({ code: 'storage-write' });
    expect(diskOf(user)).toEqual(before);
  });

  it('is not taken back with an earlier change of accounts that was left undecided', async () => {
    const user = rig.open();
    const request = await restoreOf(user.wallet, { accounts: [named('Savings')], contacts: [named('Ann')] });
    const stored = user.profile.local.get('accounts');
    const undo = { publicKey: 'ab'.repeat(32), held: true, written: [`mainnet/${raw('Savings')}`], former: [] };
    user.profile.local.set('accounts', { ...stored, data: encode({ ...decode(stored.data), undo }) });
    // Every write of the accounts alone fails, so only the restore's own can clear the note.
    user.faults.stopsAt = (step) => {
      user.faults.failsWrite = () => step === 'before writing accounts';
      return false;
    };
    await user.wallet.restoreBackup(request);
    expect((await user.wallet.state()).accounts).toMatchObject([{ id: user.accountId }, named('Savings')]);
  });

  it('mends a damaged record in the same write, and keeps the damaged copy', async () => {
    const user = rig.open();
    const request = await restoreOf(user.wallet, { contacts: [named('Ann')] });
    const damaged = { format: 1, data: 'AAAA' };
    user.profile.local.set('contacts', damaged);
    await user.wallet.restoreBackup(request);
    expect([await user.wallet.contacts(), user.profile.local.get('contacts')]).toEqual([[named('Ann')], damaged]);
  });
});
