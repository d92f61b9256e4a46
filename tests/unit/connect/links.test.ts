import { describe, expect, it } from 'vitest';
import { parseConnectLink } from '../../../src/connect/link/parse-link';
import { connectRequest } from '../../support/requests';

const appKey = 'ab'.repeat(32);
const request = connectRequest('https://my-app.example', 'a+b c');
const query = `v=2&id=${appKey}&r=${encodeURIComponent(JSON.stringify(request))}&ret=none`;
const link = `tc://?${query}`;
const folded = query
  .replaceAll('.', '%2E')
  .replaceAll('-', '%2D')
  .replaceAll('_', '%5F')
  .replaceAll('&', '-')
  .replaceAll('=', '__')
  .replaceAll('%', '--');

describe('a connect link', () => {
  it.each([
    ['as it is', link],
    ['with spaces and a line end', `  ${link}\r\n`],
    ['after a byte-order mark', `\ufeff${link}`],
    ['in quotes', `“${link}”`],
    ['in angle brackets, ending a sentence', `<${link}>.`],
    ['wrapped by a mail program', link.replace(/.{60}/g, '$&\n')],
    ['copied from HTML', link.replaceAll('&', '&amp;')],
    ['with its scheme and key in capitals', link.replace('tc', 'TC').replace(appKey, appKey.toUpperCase())],
    ['with a slash', `tc:///?${query}`],
    ['for another wallet', `https://app.tonkeeper.com/ton-connect?${query}`],
    ['for a Telegram wallet', `https://t.me/wallet/start?startapp=tonconnect-${folded}`],
  ])('is read %s', (_, pasted) => {
    expect(parseConnectLink(pasted)).toMatchObject({ appKey, request, returnUrl: undefined });
  });

  it.each([
    ['', 'not a TON Connect link'],
    ['https://example.com/', 'not a TON Connect link'],
    [link.replace('v=2', 'v=3'), 'another version'],
    [link.replace(appKey, appKey.slice(2)), '“id”'],
    [link.slice(0, 120), '“r”'],
    [link + 'x'.repeat(20_000), 'too long'],
  ])('that is wrong names the cause (%#)', (pasted, cause) => {
    expect(() => parseConnectLink(pasted)).toThrow(cause);
  });
});
