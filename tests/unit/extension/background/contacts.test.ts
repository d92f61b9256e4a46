import { comment } from '@ton/core';
import { expect, it } from 'vitest';
import { contentsFrom } from '../../../../src/backup/contents';
import { planRestore } from '../../../../src/backup/plan';
import { editDraft, emptyDraft } from '../../../../src/send';
import { toBoc } from '../../../../src/ton';
import { payee, written } from '../../../support/payment-lists';
import { useQuickPasswords } from '../../../support/quick-passwords';
import { useRig } from './rig';

useQuickPasswords();
const rig = useRig();

const contact = (name: string, seed: string, more = {}) => ({
  name,
  address: payee(seed).toRawString(),
  network: 'mainnet',
  ...more,
});

it('contacts cannot share a name, however it is typed, on one network', async () => {
  const { wallet } = rig.open();
  await wallet.saveContact(contact('Zoë K', 'a'));
  for (const name of ['Zoë K', ' zoe\u0308  k', 'ＺＯË K', 'Zo\u200dë K'])
    await expect(wallet.saveContact(contact(name, 'b'))).rejects.toMatchObject({ code: 'contact-name' });
  await wallet.saveContact(contact('Zoë K', 'b', { network: 'testnet' }));
  await wallet.saveContact(contact('Zoë K', 'c', { memo: ' \u202a700123\u202c ' }), contact('Zoë K', 'a'));
  expect(await wallet.contacts()).toEqual([
    contact('Zoë K', 'b', { network: 'testnet' }),
    contact('Zoë K', 'c', { memo: '700123' }),
  ]);
});

it('a restore keeps memos, and numbers a name that is taken', async () => {
  const { wallet } = rig.open();
  await wallet.saveContact(contact('Ann', 'a'));
  const contacts = [contact('ann', 'b', { memo: '7' }), contact('Ann', 'c')];
  const withContacts = (some) => ({ ...contentsFrom(() => []), contacts: some });
  const { contents, revision } = await wallet.backupContents();
  await expect(wallet.restoreBackup({ chosen: withContacts(contacts), revision })).rejects.toMatchObject({
    code: 'contact-name',
  });

  const changes = await planRestore(withContacts(contacts), contents);
  expect(changes.map(({ optIn, clash }) => [optIn, clash.kind])).toEqual(Array(2).fill([true, 'name']));
  await wallet.restoreBackup({ chosen: withContacts(changes.map(({ item }) => item)), revision });
  const restored = (await wallet.backupContents()).contents;
  expect(restored.contacts).toEqual([
    contact('Ann', 'a'),
    contact('ann (2)', 'b', { memo: '7' }),
    contact('Ann (3)', 'c'),
  ]);
  expect(await planRestore(withContacts(contacts), restored)).toEqual([]);
});

it('a payment to a contact’s exchange is a danger without its memo, with no service asked', async () => {
  const user = rig.open();
  const exchange = contact('Exchange', 'a', { memo: '700123' });
  await user.wallet.saveContact(exchange);
  async function findings(text?: string) {
    const message = {
      to: exchange.address,
      givenAddress: written('a'),
      bounce: false,
      amount: 1n,
      body: text && toBoc(comment(text)),
    };
    await user.wallet.requestTransfer(user.accountId, { messages: [message] }, 'form');
    return (await user.shown()).review.findings.map(({ id }) => id);
  }
  expect([await findings(), await findings('700124'), await findings('700123')]).toEqual([
    ['memo-required'],
    ['memo-required'],
    [],
  ]);
  await expect(user.wallet.encryptComment(user.accountId, exchange.address, '700123')).rejects.toMatchObject({
    code: 'memo-required',
  });
});

it('a contact’s memo fills in the send form, and leaves with the contact', () => {
  const chosen = editDraft(emptyDraft({ kind: 'coin' }), { type: 'contact', address: written('a'), memo: '700123' });
  expect(chosen).toMatchObject({ recipient: written('a'), comment: '700123' });
  expect(editDraft(chosen, { type: 'recipient', text: written('b') }).comment).toBe('');
});
