import { beginCell } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { indexerAnswering, ME, raw } from './support';

const party = (address, changes = {}) => ({ address, is_scam: false, is_wallet: true, ...changes });
const jetton = (changes = {}) => ({
  address: raw('aa'),
  name: 'Test Dollar',
  symbol: 'TUSD',
  decimals: 6,
  image: 'https://img.example/t.png',
  verification: 'whitelist',
  score: 0,
  ...changes,
});
const balance = (preview, changes = {}) => ({
  balance: '5',
  wallet_address: party(raw('bb')),
  jetton: preview,
  price: { prices: { USD: 2 } },
  ...changes,
});
const listed = (changes = {}) => ({
  address: raw('cc'),
  index: 1,
  verified: true,
  trust: 'none',
  metadata: { name: 'Gem' },
  ...changes,
});

describe('jettons', () => {
  test('an idle request lets later ones go first, and never settles for a list without prices', async () => {
    const { indexer, asked } = indexerAnswering(({ pathname }) =>
      pathname.includes(raw('ee')) ? new Response('', { status: 500 }) : { balances: [], rates: {} },
    );
    await indexer.coinPrice('USD');
    await Promise.all([indexer.jettons(raw('dd'), 'USD', 'idle'), indexer.jettons(ME, 'USD')]);
    await expect(indexer.jettons(raw('ee'), 'USD', 'idle')).rejects.toMatchObject({ code: 'service-status' });
    expect(asked.slice(1).map(({ pathname }) => pathname)).toEqual(
      [ME, raw('dd'), raw('ee')].map((owner) => `/v2/accounts/${owner}/jettons`),
    );
  });

  test('only a verified one has a price and a logo', async () => {
    const balances = ['whitelist', 'none', 'graylist', 'blacklist'].map((verification) =>
      balance(jetton({ verification })),
    );
    const found = await indexerAnswering(() => ({ balances })).indexer.jettons(ME, 'USD');
    expect(found.map(({ token, price }) => [token.trust, token.imageUrl, price])).toEqual([
      ['verified', 'https://img.example/t.png', 2],
      ['unverified', undefined, undefined],
      ['unverified', undefined, undefined],
      ['scam', undefined, undefined],
    ]);
  });

  test('scaling and mintless claims come through, in one request', async () => {
    const entry = balance(jetton({ scaled_ui: { numerator: '3', denominator: '2' } }), {
      extensions: ['custom_payload'],
    });
    const { indexer, asked } = indexerAnswering(() => ({ balances: [entry] }));
    expect(await indexer.jettons(ME)).toMatchObject([
      { mintless: true, token: { scale: { numerator: 3n, denominator: 2n } } },
    ]);
    expect(asked.map(({ search }) => search)).toEqual(['?supported_extensions=custom_payload&limit=1000&offset=0']);
  });

  test('a malformed token does not take the list with it, and a name cannot reorder the screen', async () => {
    const balances = [
      balance(jetton({ decimals: 1e9 })),
      balance(jetton({ scaled_ui: { numerator: '1', denominator: '0' } })),
      balance(jetton({ name: 'a\u202eb' })),
    ];
    const found = await indexerAnswering(() => ({ balances })).indexer.jettons(ME);
    expect(found.map(({ token }) => token.name)).toEqual(['a⟨U+202E⟩b']);
  });

  test('a reply of another shape is an error, not an empty wallet', async () => {
    await expect(indexerAnswering(() => ({})).indexer.jettons(ME)).rejects.toMatchObject({ code: 'services-failed' });
  });

  test('a mintless proof is turned from hex into a BoC', async () => {
    const boc = beginCell().storeUint(7, 8).endCell().toBoc();
    const { indexer } = indexerAnswering(() => ({ custom_payload: boc.toString('hex') }));
    expect(await indexer.mintlessProof(raw('aa'), ME)).toEqual({ customPayload: boc.toString('base64') });
  });
});

describe('NFTs', () => {
  test('metadata of any shape is survived', async () => {
    const metadata = {
      name: 7,
      description: {},
      image: 5,
      attributes: [{ trait_type: 'Level', value: 3 }, null, { value: [] }],
    };
    const { items } = await indexerAnswering(() => ({
      nft_items: [listed({ metadata }), listed({ metadata: null })],
    })).indexer.ownedNfts(ME, 0);
    expect(items.map(({ name, attributes }) => [name, attributes])).toEqual([
      ['7', [{ name: 'Level', value: '3' }]],
      [undefined, []],
    ]);
  });

  test('one that its collection disowns is a scam, and gets no picture', async () => {
    const fake = listed({
      verified: false,
      trust: 'whitelist',
      collection: { address: raw('dd'), name: 'Gems' },
      previews: [{ resolution: '500x500', url: 'https://img.example/1' }],
    });
    const { items } = await indexerAnswering(() => ({ nft_items: [fake] })).indexer.ownedNfts(ME, 0);
    expect(items).toMatchObject([{ trust: 'scam', thumbnailUrl: undefined, collection: { vouches: false } }]);
  });

  test('a full page names the next one, even if an entry was unreadable', async () => {
    const { indexer } = indexerAnswering((url) => ({
      nft_items: url.searchParams.get('offset') === '0' ? [{}, ...Array(999).fill(listed())] : [listed()],
    }));
    expect((await indexer.ownedNfts(ME, 0)).next).toBe(1000);
    expect((await indexer.ownedNfts(ME, 1000)).next).toBeUndefined();
  });
});

describe('names and rates', () => {
  test.each([
    ['alice.ton', () => new Response('{"error":"not found"}', { status: 404 }), 'name-unknown'],
    ['alice.ton', () => ({ sites: [] }), 'name-no-wallet'],
    [`${'a'.repeat(44)}.ton`, () => ({}), 'name-length'],
    ['alice.ton', () => new Response('{"error":"down"}', { status: 500 }), 'service-status'],
  ])('%s is refused with its own cause (%#)', async (name, reply, code) => {
    await expect(indexerAnswering(reply).indexer.resolveName(name)).rejects.toMatchObject({ code });
  });

  test.each([
    [{ GRAM: { prices: { EUR: 2.5 } } }, 2.5],
    [{ TON: { prices: { EUR: 0 } } }, null],
    [{}, null],
  ])('the price in %o is %s', async (rates, price) => {
    expect(await indexerAnswering(() => ({ rates })).indexer.coinPrice('EUR')).toBe(price);
  });
});
