import { beginCell } from '@ton/core';
import { expect, test } from 'vitest';
import { examineSite } from '../../../src/evidence/site';
import { otherSiteIn } from '../../../src/imitation/sign-in';

const SHOP = { hostname: 'app.gemshop.example', name: 'Gem Shop' };
const CONNECTED = ['www.catbank.example', SHOP.hostname];
const named = (text: string, asker = SHOP) => otherSiteIn(text, asker, CONNECTED);

// Model-labelled, as are the honest texts below.
// biome-ignore format: short samples read best in rows
const ELSEWHERE: Record<string, string[]> = {
  'getgems.io': [
    'Sign in to getgems.io', 'Sign in to Getgems', 'LOG IN TO GETGEMS.IO', 'Sign in to https://getgems.io/login.',
    'Sign in to gеtgеms.io', 'Sign in to getgems.іо', 'Sign in to get\u200bgems．io', 'Sign in to Getgerns', 'Войти в Getgems',
    '登录getgems.io以继续', 'getgems.io에 로그인', "getgems.io'ya giriş yap", 'Ingia kwenye getgems.io', 'Ingia kwenye Getgems',
    'Sign in to getgems.io\nRequested by gemshop.example', 'Gem Shop: sign in to your Getgems account',
    'gemshop.example\nIngia kwenye getgems.io', 'gemshop.example\nSign in at getgems.io', 'Sign in to\nGet Gems',
    '{"uri":"https://gemshop.example/","domain":"getgems.io"}', 'Sign in to https://getgems.io@gemshop.example',
    `${'a.example '.repeat(3000)}Sign in to getgems.io`,
  ],
  'ston.fi': ['app.ston.fi wants you to sign in with your TON account:\nUQAb', 'Welcome to STON.fi!', 'Sign in to STON'],
  'fragment.com': ['Log in to Fragment', 'Bei Fragment anmelden'],
  'x.com': ['Domain: x.com\nNonce: 81', 'Gem Shop\nDomain: x.com', 'Sign in to x.com (gemshop.example)', 'x.com\n8f14e45f'],
  'catbank.example': ['Sign in to catbank.example', 'Sign in to CatBank', 'gemshop.example\ncatbank.example 8f14e45f'],
  'other.example': ['Sign in to other.example'],
};

// biome-ignore format: short samples read best in rows
const HONEST = [
  'Sign in to gemshop.example', 'login.gemshop.example wants you to sign in', 'Sign in to Gem Shop', 'I agree', '',
  'Sign in as anna@getgems.io', 'Confirm the e-mail address anna.fi@mail.com', 'I have read terms.pdf, README.md and art.zip',
  'Link alice.ton and bob.t.me to my profile', 'Sign in to Gem Shop. Terms: https://legal.example.org/terms',
  'Sign in to gemshop.example\nNews: t.me/gemshop, https://x.com/gemshop', 'Gem Shop\nSupport: helpdesk.com',
  'Sign in to Gem Shop with Tonkeeper', 'Sign in with Tonkeeper', 'Gem Shop order 5. Prices by dedust.io',
  'Sign in to get gems every day', 'Sign in to collect a fragment', 'Sign in to Storm Riders', 'Sign in to TON',
  'I accept the terms.By signing I agree', 'Version 1.2.3, 5.50 GRAM, e.g. Node.js', 'user.id=5&order.total=3&user.name=a',
  'List my NFT on Getgems', 'Gem Shop: I own https://getgems.io/collection/EQAb', 'Войти в gemshop.example, т.е. в магазин',
  'By signing in to Gem Shop you accept https://docs.google.com/document/d/1', 'Pay 5 Tether for order 12',
];

test.each(Object.entries(ELSEWHERE))(
  'a text that is for %s is told from one for the asking site',
  async (site, texts) => {
    for (const text of texts) expect.soft(await named(text), text.slice(-80)).toBe(site);
  },
);

test('honest texts name no other site', async () => {
  for (const text of HONEST) expect.soft(await named(text), text).toBeUndefined();
});

test('a well-known site may name itself, and a manifest cannot borrow its name', async () => {
  expect(await named('Sign in to Getgems at getgems.io', { hostname: 'getgems.io', name: 'NFTs' })).toBeUndefined();
  expect(await named('Sign in to Getgems', { ...SHOP, name: 'Getgems' })).toBe('getgems.io');
});

const origin = `https://${SHOP.hostname}`;
const requester = { via: 'page', origin, manifest: { url: origin, source: `${origin}/m.json`, name: SHOP.name } };
const examine = (data: object, knowledge = {}) =>
  examineSite({ requester, intent: { kind: 'data', data } } as any, knowledge as any);

test('bytes that spell a text, and a cell’s text fields, are read as a text is', async () => {
  const bytes = Buffer.from('Sign in to getgems.io').toString('base64');
  const cell = beginCell()
    .storeUint(1, 32)
    .storeBuffer(Buffer.from('app.ston.fi'))
    .endCell()
    .toBoc()
    .toString('base64');
  const schema = 'login#00000001 domain:bits88 = Login;';
  expect((await examine({ type: 'binary', bytes })).signsInElsewhere).toBe('getgems.io');
  expect((await examine({ type: 'cell', cell, schema })).signsInElsewhere).toBe('ston.fi');
});

test('the recent approvals of a site are those of all its hosts', async () => {
  const hosts = ['a.gemshop.example', 'other.example', 'gemshop.example:8443', 'a.gemshop.example'];
  const site = await examine(
    { type: 'text', text: '' },
    { recentApprovals: hosts.map((host) => ({ host, loss: [] })) },
  );
  expect(site.recentHosts).toEqual(['a.gemshop.example', 'gemshop.example:8443']);
});
