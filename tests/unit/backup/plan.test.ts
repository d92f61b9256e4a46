import { expect, it } from 'vitest';
import { type Contents, contentsOfChanges, planRestore } from '../../../src/backup';
import { settingsToSave } from '../../../src/backup/settings';
import { DEFAULT_SETTINGS } from '../../../src/settings';
import { NOTHING, named, ORDERS, raw, SAMPLE } from '../../support/backup';

const FRESH = { ...NOTHING, ...settingsToSave(DEFAULT_SETTINGS) };
const plan = (given: Partial<Contents>, current: Partial<Contents> = {}) =>
  planRestore({ ...NOTHING, ...given }, { ...FRESH, ...current });

it('puts contacts and endpoints first, and ticks no endpoint, setting or contract file', async () => {
  const changes = await plan(SAMPLE);
  expect([...new Set(changes.map(({ part, optIn }) => `${part} ${optIn ? 'asks' : 'ticked'}`))]).toEqual([
    'contacts ticked',
    'endpoints asks',
    'accounts ticked',
    'settings asks',
    'contracts asks',
    'blocked ticked',
    'hidden ticked',
    'tokens ticked',
  ]);
  expect(contentsOfChanges(changes)).toEqual(SAMPLE);
});

it('offers nothing that is here already, or that the user has brought back', async () => {
  expect(await plan(SAMPLE, SAMPLE)).toEqual([]);
  expect(await plan({ blocked: ['www.evil.example'], hidden: [{ address: raw('item') }] }, SAMPLE)).toEqual([]);
});

it.each<[keyof Contents, unknown, unknown]>([
  ['contacts', named('Anna', 'Ann'), named('Ann')],
  ['accounts', named('Old', 'Savings'), named('Savings')],
  ['contracts', { ...ORDERS, source: 'refund#0000002a = InternalMsgBody;' }, ORDERS],
  ['settings', { name: 'autoLockMinutes', value: 240 }, { name: 'autoLockMinutes', value: 60 }],
])('asks before replacing one of the %s, and shows what goes', async (part, item, replaces) => {
  expect(await plan({ [part]: [item] }, SAMPLE)).toMatchObject([{ part, item, replaces, optIn: true }]);
});

it.each(['Ann', 'ANN', 'Аnn', 'A\u2060nn', 'Ann.', 'A n n', 'Savings', 'Sav1ngs'])(
  'asks before adding %j at another address',
  async (name) => {
    const other = named(name.startsWith('S') ? 'Savings' : 'Ann');
    for (const part of ['contacts', 'accounts'])
      expect(await plan({ [part]: [named(name, 'thief')] }, SAMPLE)).toMatchObject([
        { optIn: true, clash: { kind: 'name', other } },
      ]);
  },
);

it('asks about both when the file itself gives one name to two addresses', async () => {
  const contacts = [named('Shop', 1), named('Shop', 2)];
  expect(await plan({ contacts })).toMatchObject(
    contacts.toReversed().map((other) => ({ optIn: true, clash: { other } })),
  );
});

it('asks before adding an address that looks like a known one, which reviews would stop warning of', async () => {
  const address = raw('Ann').replace(/(?<=^.{10}).{40}/, '0'.repeat(40));
  expect(await plan({ contacts: [{ ...named('Carol'), address }] }, SAMPLE)).toMatchObject([
    { optIn: true, clash: { kind: 'address', other: named('Ann') } },
  ]);
});

it('asks before an account gives a contact’s address another name', async () => {
  expect(await plan({ accounts: [named('Exchange', 'Ann')] }, SAMPLE)).toMatchObject([
    { optIn: true, clash: { kind: 'alias', other: named('Ann') } },
  ]);
});

it('does not ask about names that only share a script, a network apart, or one address in both lists', async () => {
  const contacts = [named('Анна'), named('🐻'), named('🦊'), named('Ann', 2, 'testnet'), named('Savings')];
  expect((await plan({ contacts }, SAMPLE)).map(({ optIn }) => optIn)).toEqual(contacts.map(() => false));
});
