import { beginCell } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { mergeActivity } from '../../../src/history';
import { FRIEND, hash, indexerAnswering, ME, raw } from './support';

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
const action = (type, details, status = 'ok') => ({
  type,
  status,
  [type]: details,
  simple_preview: { name: type, description: `About ${type}`, accounts: [] },
});
const event = (actions) => ({
  event_id: hash('e1'),
  timestamp: 1_700_000_000,
  actions,
  is_scam: false,
  in_progress: false,
  extra: -5,
  lt: 1,
});

describe('jettons', () => {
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
    await expect(indexerAnswering(() => ({})).indexer.jettons(ME)).rejects.toMatchObject({ code: 'service-reply' });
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

describe('events', () => {
  const operationsOf = async (...actions) =>
    (await indexerAnswering(() => ({ events: [event(actions)], next_from: 0 })).indexer.events(ME)).items[0].operations;

  test('amounts and cursors above 2^53 stay exact', async () => {
    const transfer = action('TonTransfer', { sender: party(FRIEND), recipient: party(ME), amount: 'BIG' });
    const json = JSON.stringify({ events: [event([transfer])], next_from: 'BIG' }).replaceAll(
      '"BIG"',
      '9007199254740993',
    );
    const page = await indexerAnswering(() => json).indexer.events(ME);
    expect(page.next).toBe(9007199254740993n);
    expect(page.items[0].operations).toMatchObject([
      { kind: 'received', moves: [{ direction: 'in', amount: 9007199254740993n }] },
    ]);
  });

  test.each([{ gram_in: 7 }, { ton_in: 7 }])('a swap reads %o', async (coins) => {
    const swap = {
      dex: 'dex',
      amount_in: '',
      amount_out: '9',
      user_wallet: party(ME),
      router: party(FRIEND),
      jetton_master_out: jetton(),
      ...coins,
    };
    expect((await operationsOf(action('JettonSwap', swap)))[0].moves).toMatchObject([
      { direction: 'out', asset: { kind: 'coin' }, amount: 7n },
      { direction: 'in', asset: { kind: 'jetton' }, amount: 9n },
    ]);
  });

  describe('a failure elsewhere in the trace', () => {
    const [ITEM, OTHER] = [raw('cc'), raw('dd')];
    const gift = (from, to) => action('NftItemTransfer', { sender: party(from), recipient: party(to), nft: ITEM });
    const failedCall = (to, coins) => ({
      ...action('SmartContractExec', { executor: party(ITEM), contract: party(to), gram_attached: coins }),
      status: 'failed',
    });

    test.each([
      ['an NFT’s notice to this account', [gift(FRIEND, ME), failedCall(ME, 1)], 'confirmed', 1],
      ['an NFT’s notice to its recipient', [gift(ME, FRIEND), failedCall(FRIEND, 1)], 'confirmed', 1],
      ['the sender’s other business', [gift(FRIEND, ME), failedCall(OTHER, 5_000)], 'confirmed', 1],
      ['what this account set off', [gift(ME, FRIEND), failedCall(FRIEND, 5_000)], 'failed', 2],
    ])('%s', async (_, actions, status, shown) => {
      const { items } = await indexerAnswering(() => ({ events: [event(actions)], next_from: 0 })).indexer.events(ME);
      const [item] = mergeActivity({ outbox: [], events: items, hasOlder: false, holdings: [] });
      expect([item.status, item.operations.length]).toEqual([status, shown]);
    });
  });

  test('a sale is told from the seller’s side', async () => {
    const amount = { currency_type: 'native', value: '5', decimals: 9, token_name: 'TON' };
    expect(
      await operationsOf(action('NftPurchase', { seller: party(ME), buyer: party(FRIEND), amount, nft: listed() })),
    ).toMatchObject([
      {
        kind: 'sale',
        moves: [
          { direction: 'out', asset: { kind: 'nft' } },
          { direction: 'in', asset: { kind: 'coin' }, amount: 5n },
        ],
      },
    ]);
  });

  test('an action of an unknown type or shape keeps tonapi’s words and its status', async () => {
    expect(await operationsOf(action('constructor', {}), action('TonTransfer', {}, 'failed'))).toEqual([
      { kind: 'other', moves: [], description: 'About constructor', failed: false },
      { kind: 'other', moves: [], description: 'About TonTransfer', failed: true },
    ]);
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
