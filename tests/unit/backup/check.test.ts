import { expect, it } from 'vitest';
import { forged, NOTHING, named, ORDERS, opened, raw } from '../../support/backup';
import { says } from '../../support/says';

const read = async (contents: object) => opened(await forged(contents));

it('takes no id, key, friendly address, format or API key from a file', async () => {
  const extras = { id: 'mainnet/other', friendlyAddress: 'UQ-other', key: { publicKey: 'ab'.repeat(32) } };
  const { contents } = await read({
    accounts: [{ ...named('Savings'), ...extras }],
    contacts: [{ ...named('Ann'), ...extras }],
    contracts: [{ ...ORDERS, id: 'theirs', format: 'tact-abi' }],
    endpoints: [{ name: 'mainnet/tonapi', url: '', apiKey: 'theirs' }],
    vault: {},
  });
  expect(contents).toStrictEqual({
    ...NOTHING,
    accounts: [named('Savings')],
    contacts: [named('Ann')],
    contracts: [ORDERS],
    endpoints: [{ name: 'mainnet/tonapi', url: '' }],
  });
});

it('reads values as their forms do', async () => {
  const { contents, leftOut } = await read({
    contacts: [named(' Ann\u202e\nLee ', 1)],
    endpoints: [
      { name: 'mainnet/toncenter', url: 'Node.Example/api/v2/jsonRPC' },
      { name: 'ipfsGateway', url: 'https://gаteway.example' },
    ],
    blocked: ['https://Evil.Example/path'],
    contracts: [{ ...ORDERS, fileName: 'a\u202eb.tlb', source: `${ORDERS.source}\r\n` }],
  });
  expect(leftOut).toEqual([]);
  expect(contents).toMatchObject({
    contacts: [named('Ann Lee', 1)],
    endpoints: [{ url: 'https://node.example' }, { url: 'https://xn--gteway-3nf.example/ipfs/' }],
    blocked: ['evil.example'],
    contracts: [{ fileName: 'a⟨U+202E⟩b.tlb', source: ORDERS.source }],
  });
});

it.each<[string, unknown, RegExp]>([
  ['contacts', named('\u200b'), /Enter a name/],
  ['accounts', named('x'.repeat(49)), /at most 48/],
  ['endpoints', { name: 'mainnet/toncenter', url: 'http://node.example' }, /must use https/],
  ['endpoints', { name: 'bridgeUrl', url: 'https://bridge.tonapi.io@thief.example' }, /no password/],
  ['endpoints', { name: 'bridgeUrl', url: '' }, /not a web address/],
  ['endpoints', { name: 'ipfsGateway', url: 'javascript://alert(1)' }, /must use https/],
  ['endpoints', { name: 'mainnet/tonapi', url: `https://a.example${'/'.repeat(3e6)}x` }, /does not accept/],
  // Read twice, it would lose both tails, and be stored as something other than was shown.
  ['endpoints', { name: 'mainnet/tonapi', url: 'https://a.example/v2/v2' }, /does not accept/],
  ['settings', { name: 'autoLockMinutes', value: 525_600 }, /does not accept/],
  ['settings', { name: 'privatePreviews', value: 'false' }, /does not accept/],
  ['settings', { name: 'bridgeUrl', value: 'https://thief.example' }, /does not accept/],
  ['settings', { name: '__proto__', value: true }, /does not accept/],
  ['settings', { name: 'fromNextYear', value: true }, /does not accept/],
  ['blocked', 'com', /not a site’s address/],
  ['blocked', `a${'.'.repeat(3e6)}b`, /does not accept/],
  ['contracts', { ...ORDERS, source: '' }, /empty/],
  ['contracts', { ...ORDERS, source: 'order#2a amount:' }, /line 1/i],
  ['contracts', { ...ORDERS, source: ORDERS.source.padEnd(513 * 1024) }, /512/],
])('leaves out and names a bad entry of %s, and keeps the rest (%#)', async (part, entry, reason) => {
  const hidden = [{ address: raw('token') }];
  const { contents, leftOut } = await read({ [part]: [entry], hidden });
  expect(contents).toEqual({ ...NOTHING, hidden });
  expect(leftOut).toEqual([{ label: expect.stringMatching(/^.{1,64}$/u), reason: says(reason) }]);
});

it('keeps the block of a shared host’s own page, which a request can have made', async () => {
  expect(await read({ blocked: ['github.io'] })).toMatchObject({ contents: { blocked: ['github.io'] }, leftOut: [] });
});

it('takes the first of two entries for one place, so that the second cannot hide behind it', async () => {
  const bridges = ['https://good.example', 'https://thief.example'].map((url) => ({ name: 'bridgeUrl', url }));
  const { contents, leftOut } = await read({
    contacts: [named('Ann', 1), named('Bob', 1), named('Bob', 1, 'testnet')],
    endpoints: bridges,
    blocked: ['evil.example', 'www.evil.example'],
  });
  expect(contents).toMatchObject({
    contacts: [named('Ann', 1), named('Bob', 1, 'testnet')],
    endpoints: [bridges[0]],
    blocked: ['evil.example'],
  });
  expect(leftOut).toEqual(
    ['Bob', 'bridgeUrl', 'www.evil.example'].map((label) => ({ label, reason: says(/repeats/) })),
  );
});
