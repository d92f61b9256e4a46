import { describe, expect, it } from 'vitest';
import { catalogueOf } from '../../../../build/messages';
import { translator } from '../../../../src/i18n';
import { decode, encode } from '../../../../src/storage';
import { until } from '../../../harness/until';
import { linkApp } from '../../../support/link-app';
import { useQuickPasswords } from '../../../support/quick-passwords';
import { payment, rpc } from '../../../support/requests';
import { says } from '../../../support/says';
import { newDeviceKey } from './browser';
import { SITE, useRig } from './rig';
import { contentsOf, profileOf, SNAPSHOTS } from './snapshots';

useQuickPasswords();
const rig = useRig();

describe.each(SNAPSHOTS)('the profile $name', (snapshot) => {
  it('opens whole, and its sessions and keys still work', async () => {
    const user = rig.open(await profileOf(snapshot));
    expect(await contentsOf(user.wallet, snapshot.password)).toMatchObject(decode(JSON.stringify(snapshot.contents)));
    expect(await user.frame(SITE).call('restoreConnection')).toMatchObject({ event: 'connect' });

    await user.wallet.unlock(snapshot.password);
    const { requestId, text, appKeyPair } = snapshot.waiting;
    const { approval, knowledge } = await user.shown();
    expect(approval.intent).toMatchObject({ data: { text } });
    expect(knowledge.pastRecipients).toEqual(snapshot.pastRecipients);
    await user.approve();
    expect(await linkApp(rig.devnet, undefined, appKeyPair).answerTo(requestId)).toHaveProperty('result.signature');
    expect(await user.wallet.approvalQueue()).toMatchObject({ notices: [] });
  });
});

it('settings from before balances could be hidden show them', async () => {
  const user = rig.open(await profileOf(SNAPSHOTS[0]!));
  expect(await user.wallet.state()).toMatchObject({ settings: { hideBalances: false } });
});

it('a failure that format 1 stored as sentences keeps its words', async () => {
  const snapshot = SNAPSHOTS[0]!;
  const profile = await profileOf(snapshot);
  const entries = decode(snapshot.local.outbox.data);
  const failure = { en: 'The account is frozen', ru: 'Аккаунт заморожен' };
  Object.assign(entries[0], { status: 'failed', result: { transactionHash: 'ab', fee: 5n, failure } });
  profile.local.set('outbox', { format: 1, data: encode(entries) });

  const outbox = await rig.open(profile).wallet.outbox(entries[0].intent.account.id);
  const { result } = outbox.find(({ id }) => id === entries[0].id)!;
  expect(result).toMatchObject({ fee: 5n, failure: says(failure.en) });
  expect(translator(catalogueOf('ru'), 'ru')(result!.failure!)).toBe(failure.ru);
});

describe('data that cannot be read is reported and never overwritten', () => {
  const snapshot = SNAPSHOTS.at(-1)!;
  const records = Object.keys(snapshot.local);

  async function openWith(key: string, change: (stored) => unknown) {
    const profile = await profileOf(snapshot);
    const altered = change(profile.local.get(key));
    profile.local.set(key, altered);
    const user = rig.open(profile);
    /** Does what would write to each record, whether or not it is refused. */
    async function expectUntouched(): Promise<void> {
      const { wallet, accountId } = user;
      const address = rig.devnet.wallet.toRawString();
      await wallet.unlock(snapshot.password).catch(() => {});
      await Promise.allSettled([
        wallet.addPhrase({
          phrase: rig.devnet.phrase,
          network: 'mainnet',
          wallets: [{ scheme: 'ton', version: 'v3r1' }],
        }),
        wallet.updateSettings({ currency: 'JPY' }),
        wallet.saveContact({ name: 'Me', address, network: 'mainnet' }),
        wallet.removeCustomContract('votes'),
        wallet.setHidden(address, true),
        user.frame(SITE).call('restoreConnection'),
      ]);
      await wallet.removeAccount(accountId).catch(() => {});
      expect(profile.local.get(key)).toEqual(altered);
    }
    return { user, expectUntouched };
  }

  it.each(records)('%s from a newer version', async (key) => {
    const { user, expectUntouched } = await openWith(key, (stored) => ({ ...stored, format: 99 }));
    const reason = says(expect.stringContaining('newer version'));
    expect(await user.wallet.state()).toMatchObject({ status: 'unreadable', reason });
    await expectUntouched();
  });

  const cutShort = (stored) => ({ ...stored, data: stored.data.slice(0, -7) });

  it.each([cutShort, () => null, () => 'vault'])('a damaged vault (%#)', async (damage) => {
    const { user, expectUntouched } = await openWith('vault', damage);
    expect(await user.wallet.state()).toMatchObject({
      status: 'unreadable',
      reason: says(expect.stringContaining('damaged')),
    });
    const wallets = [{ scheme: 'ton', version: 'v5r1' }] as const;
    const adding = user.wallet.addPhrase({
      phrase: rig.devnet.phrase,
      network: 'mainnet',
      wallets,
      password: 'a new password',
    });
    await expect(adding).rejects.toMatchObject({ code: 'data-damaged' });
    await expectUntouched();
  });

  it.each(records.filter((key) => key !== 'vault'))('damaged %s: the phrases stay in reach', async (key) => {
    const { user, expectUntouched } = await openWith(key, cutShort);
    const { accounts } = await user.wallet.state();
    expect(new Set(accounts.flatMap(({ key }) => (key && !key.ledger ? key.publicKey : []))).size).toBe(3);
    await until('the notice', async () => (await user.wallet.approvalQueue()).notices.length === 1);
    await expectUntouched();
  });

  it('a lost device key costs the sites and contacts, and no phrase', async () => {
    const user = rig.open({ ...(await profileOf(snapshot)), deviceKey: await newDeviceKey() });
    const { phrases, sites, contacts } = await contentsOf(user.wallet, snapshot.password);
    expect([phrases, sites, contacts]).toEqual([snapshot.contents.value.phrases, [], []]);
    await user.wallet.unlock(snapshot.password);
    const reply = (await user.connectPage()).send(rpc('sendTransaction', payment(rig.devnet)));
    await user.approve();
    expect(await reply).toHaveProperty('result');
  });
});
