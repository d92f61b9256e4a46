import { expect, it } from 'vitest';
import { blockOn, checkNotShared } from '../../../src/connect';

it.each([
  [
    'evil.example',
    ['evil.example', 'www.evil.example', 'a.b.evil.example:8443', 'evil.example.', 'x.evil.example.:1'],
    ['notevil.example', 'evil.example.org', 'example'],
  ],
  ['EVIL.example.:8443', ['evil.example', 'app.evil.example:9'], []],
  ['www.evil.example', ['evil.example', 'app.evil.example', 'a.www.evil.example'], ['www.good.example']],
  ['app.big.example', ['app.big.example', 'a.app.big.example'], ['big.example', 'other.big.example']],
  ['evil.github.io', ['evil.github.io', 'a.evil.github.io'], ['good.github.io', 'github.io']],
  ['github.io', ['github.io'], ['good.github.io']],
  ['www.github.io', ['www.github.io', 'a.www.github.io'], ['good.github.io']],
  ['amazonaws.com', ['www.amazonaws.com'], ['bucket.s3.amazonaws.com']],
  ['co.uk', [], ['shop.co.uk']],
  ['www.com', ['www.com'], ['shop.com']],
  ['evil.com', ['_x.evil.com', '-.evil.com'], []],
  ['пример.рф', ['www.xn--e1afmkfd.xn--p1ai'], []],
  ['localhost:5173', ['localhost:5173'], ['localhost:3000', 'localhost']],
  ['localhost', ['localhost:3000'], ['app.localhost']],
  ['not a host', [], ['a.example']],
])('blocking %s covers %j and spares %j', async (entry, covered, spared) => {
  for (const host of covered) expect(await blockOn(['other.test', entry], ['fine.test', host]), host).toBe(entry);
  expect(await blockOn([entry], spared)).toBeUndefined();
});

it('a host that many sites share is refused, and a site on it is not', async () => {
  for (const host of ['github.io', 'co.uk', 'vercel.app']) await expect(checkNotShared(host)).rejects.toThrow('share');
  for (const host of ['evil.github.io', 'app.example', 'localhost:5173', '10.0.0.1'])
    await expect(checkNotShared(host)).resolves.toBeUndefined();
});
