import { Address } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { parseHost } from '../../../src/settings';
import { parseTarget } from '../../../src/ui/settings/typed-target';

describe('a site to block', () => {
  test.each([
    ['app.example', 'app.example'],
    [' App.Example. ', 'app.example'],
    ['<https://app.example:443/swap?a=1#top>', 'app.example'],
    ['“app.example”,', 'app.example'],
    ['app\u200b.example', 'app.example'],
    ['http://localhost:5173/', 'localhost:5173'],
    ['app.example:8443', 'app.example:8443'],
    ['*.app.example', 'app.example'],
    ['https://app.example./swap', 'app.example'],
    ['пример.рф', 'xn--e1afmkfd.xn--p1ai'],
  ])('%j is %s', (typed, host) => expect(parseHost(typed)).toBe(host));

  test.each([
    ['', /not a site/],
    ['example', /not a site/],
    ['a.example, b.example', /not a site/],
    ['ann@mail.example', /not a site/],
    ['tc://app.example', /not a site/],
    ['a.*.example', /not a site/],
  ])('%j is refused', (typed, cause) => expect(() => parseHost(typed)).toThrow(cause));
});

describe('what an imported file describes', () => {
  const hash = Buffer.from('fbff'.repeat(16), 'hex');
  const codeHash = hash.toString('hex');
  const address = new Address(0, hash);

  test.each([
    codeHash,
    `0x${codeHash.toUpperCase()}`,
    ` "${codeHash}",`,
    `${codeHash.slice(0, 40)}\r\n${codeHash.slice(40)}`,
    hash.toString('base64'),
    `${hash.toString('base64url')}=`,
  ])('%j is a code hash', (typed) => expect(parseTarget(typed)).toEqual({ codeHash }));

  test.each([address.toRawString(), address.toString({ testOnly: true }), `https://tonviewer.com/${address}`])(
    '%s is an address',
    (typed) => expect(parseTarget(typed)).toEqual({ address: address.toRawString() }),
  );

  test.each([
    [' ', /address or a code hash/],
    [codeHash.slice(2), /64 hexadecimal digits/],
    ['greenhouse.ton', /address itself/],
  ])('%j is refused', (typed, cause) => expect(() => parseTarget(typed)).toThrow(cause));
});
