import { beginCell, type Cell } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { loadMetadata } from '../../../src/tokens/metadata';
import { toBoc } from '../../../src/ton';
import { readDataUrl } from '../../../src/web';
import { said } from '../../support/says';
import { chunked, offChain, onChain } from './content';

async function load(content: Cell, files: Record<string, string | Buffer> = {}) {
  const asked: string[] = [];
  const fetch = async (url: string) => {
    asked.push(url);
    return url in files ? new Response(files[url]) : new Response('', { status: 404 });
  };
  return { ...(await loadMetadata(toBoc(content), { fetch, ipfsGateway: 'https://gate.example/ipfs' })), asked };
}

const FILE = 'https://meta.example/7.json';

describe('TEP-64', () => {
  test('off-chain, with a byte-order mark and numbers for strings', async () => {
    const json = { name: 7, decimals: 6, image: 'ipfs://abc/7.png', attributes: [{ trait_type: 'Cut', value: 57 }, 3] };
    expect(await load(offChain(FILE), { [FILE]: `\ufeff${JSON.stringify(json)}` })).toEqual({
      name: '7',
      decimals: 6,
      imageUrl: 'https://gate.example/ipfs/abc/7.png',
      attributes: [{ name: 'Cut', value: '57' }],
      asked: [FILE],
    });
  });

  test('on-chain, as a snake and in chunks that split a character', async () => {
    const description = 'Огранённый камень. '.repeat(30);
    const content = onChain({ description, name: chunked(Buffer.from('Самоцвет'), 3), decimals: '0' });
    expect(await load(content)).toEqual({ name: 'Самоцвет', description, decimals: 0, asked: [] });
  });

  test('mixed: the chain wins, the file fills the rest', async () => {
    const files = { 'https://gate.example/ipfs/abc': '{"symbol":"FILE","name":"Gem"}' };
    expect(await load(onChain({ uri: 'ipfs://ipfs/abc', symbol: 'CHAIN' }), files)).toMatchObject({
      symbol: 'CHAIN',
      name: 'Gem',
    });
  });

  test('a picture kept on the chain becomes a data URL only if it is a picture', async () => {
    const png = Buffer.from('89504e470d0a1a0a', 'hex');
    const shown = await load(onChain({ image_data: chunked(png, 4) }));
    expect(shown.imageUrl).toBe(`data:image/png;base64,${png.toString('base64')}`);
    expect((await load(onChain({ image_data: '<html>' }))).imageUrl).toBeUndefined();
  });

  test.each(['http://meta.example/a', 'https://localhost/a', 'https://printer.local/a', 'file:///a', 'javascript:1'])(
    '%s is neither fetched nor offered as a picture',
    async (url) => {
      const found = await load(onChain({ uri: url, image: url }));
      expect(found).toMatchObject({ asked: [], problem: expect.anything() });
      expect(found.imageUrl).toBeUndefined();
    },
  );

  test.each([
    ['missing', undefined, /404/],
    ['HTML', '<html>', /not a JSON object/],
    ['too large', `{"name":"${'a'.repeat(300_000)}"}`, /over 256 kB/],
    ['wrong about decimals', '{"decimals":"1e3"}', /decimals/],
  ])('a file that is %s is named as the problem, and on-chain fields stay', async (_, body, problem) => {
    const found = await load(onChain({ uri: FILE, symbol: 'GEM' }), body ? { [FILE]: body } : {});
    expect(found.symbol).toBe('GEM');
    expect(found.decimals).toBeUndefined();
    expect(said(found.problem)).toMatch(problem);
  });

  const FIELDS = { name: '100% Самоцвет #7', decimals: 6 };
  const json = JSON.stringify(FIELDS);

  test.each([
    ['UTF-16LE', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
    ['UTF-16 with no byte-order mark', Buffer.from(json, 'utf16le')],
  ])('a file in %s is read', async (_, file) => {
    expect(await load(offChain(FILE), { [FILE]: file })).toEqual({ ...FIELDS, asked: [FILE] });
  });

  test.each([
    `data:application/json;base64,${Buffer.from(json).toString('base64')}`,
    `DATA:;charset=utf-8;base64,${Buffer.from(json).toString('base64url')}`,
    `data:application/json,${encodeURIComponent(json)}`,
    `data:application/json;utf8,${json}`,
  ])('%s is read without a request', async (url) => {
    expect(await load(offChain(url))).toEqual({ ...FIELDS, asked: [] });
    expect(await load(onChain({ uri: url }))).toEqual({ ...FIELDS, asked: [] });
  });

  test('a data URL has the limits of a download, and must be whole', () => {
    expect(() => readDataUrl(`data:,${'a'.repeat(2049)}`, 2048)).toThrow('over 2 kB');
    expect(() => readDataUrl('data:;base64,*', 2048)).toThrow('damaged');
  });

  test('a picture given as a data URL is typed by its bytes', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" fill="#f00" width="100%"/>';
    const shown = `data:image/svg+xml;base64,${btoa(svg)}`;
    for (const fields of [{ image: `data:image/png,${svg}` }, { image_data: svg }, { image_data: shown }])
      expect((await load(offChain(FILE), { [FILE]: JSON.stringify(fields) })).imageUrl).toBe(shown);
    expect((await load(onChain({ image: 'data:image/png,<html>' }))).imageUrl).toBeUndefined();
  });

  test('names are one line, with hidden characters spelt out', async () => {
    expect((await load(onChain({ name: ' Gem\n\u202e7 ' }))).name).toBe('Gem ⟨U+202E⟩7');
  });

  test('a dictionary whose 257 cells hold 2^256 entries is read along one path', async () => {
    let node = beginCell().storeUint(0, 2).storeUint(0, 8).storeStringTail('1').endCell();
    for (let level = 0; level < 256; level++)
      node = beginCell().storeUint(0, 2).storeRef(node).storeRef(node).endCell();
    expect((await load(beginCell().storeUint(0, 8).storeMaybeRef(node).endCell())).name).toBe('1');
  });
});
