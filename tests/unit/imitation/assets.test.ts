import { expect, test } from 'vitest';
import { loadOriginals, nftImitation, tokenImitation } from '../../../src/imitation';
import { WELL_KNOWN_COLLECTIONS, WELL_KNOWN_JETTONS } from '../../../src/registry';

const HOME_MADE = `0:${'ab'.repeat(32)}`;
const token = (labels: { symbol?: string; name?: string }, network: 'mainnet' | 'testnet' = 'mainnet') =>
  tokenImitation({ master: HOME_MADE, ...labels }, network);
const item = (collection: string | undefined, name?: string) =>
  nftImitation(
    { name, collection: collection === undefined ? undefined : { address: HOME_MADE, name: collection } },
    'mainnet',
  );

// Model-labelled, as are the honest names below.
const TOKENS: Record<string, string[]> = {
  'USD₮': [
    'USDT',
    'usdt',
    'USD₮',
    'USDⲦ',
    'UЅDТ',
    'ꓴꓢꓓꓔ',
    'ＵＳＤＴ',
    '𝐔𝐒𝐃𝐓',
    'ᴜꜱᴅᴛ',
    '🆄🆂🅳🆃',
    'U5DT',
    'ÚSDT',
    'U S D T',
    '$USDT',
    '000 USDT',
  ],
  GRAM: ['GRAϺ', 'Gram', 'GRАM', 'ᏀᎡᎪᎷ', 'Grarn', 'GRAM 💎', 'GR⟨U+200B⟩AM', 'GRΛM', 'GRAM™', 'Official GRAM'],
  TON: ['TⲞN', 'T0N', 'ΤΟΝ', 'τον', 'ТОN', 'тоN', '000 TON', 'TON\u{e0100}'],
  Toncoin: ['TON Coin', 'Toncoln'],
  NOT: ['N0T', 'Notcoin', 'NΟT'],
  tsTON: ['tsTОN', 'Tonstakers TON'],
};

test.each(Object.entries(TOKENS))('a symbol or a name that passes for %s is caught', async (original, labels) => {
  for (const label of labels) {
    expect([label, await token({ symbol: label })]).toEqual([label, { original }]);
    expect([label, await token({ symbol: 'ABC', name: label })]).toEqual([label, { original }]);
  }
});

test.each(['Tether USD', 'Tether', 'Tеther USD', 'Tether USDT', 'Tether USD (USDT)', 'Teather USD', 'USDꚌ'])(
  'the name %s passes for Tether’s',
  async (name) => expect(await token({ name })).toEqual({ original: 'USD₮' }),
);

test.each([
  ...[
    'USDX',
    'USDC',
    'pTON',
    'NOTE',
    'USD',
    'GRAMS',
    'TONY',
    'TOWN',
    'NUT',
    'KNOT',
    'DOG',
    'LENS',
    'wGRAM',
    'TON Cats',
    'Not a Cat',
    'Instagram',
  ],
  ...['USDT-GRAM LP', 'Котик', 'НОТА', 'Ж', '猫币', 'USD币', 'تومان', 'Café', '💎', ''],
])('%s is its own name', async (label) => expect(await token({ symbol: label, name: label })).toBeUndefined());

test('a well-known token or collection is never an imitation, and its name on another address is', async () => {
  for (const known of WELL_KNOWN_JETTONS) {
    expect(await tokenImitation(known, 'mainnet')).toBeUndefined();
    expect(await token({ symbol: known.symbol })).toEqual({ original: known.symbol });
  }
  for (const collection of WELL_KNOWN_COLLECTIONS) {
    expect(await nftImitation({ name: '@wallet', collection }, 'mainnet')).toBeUndefined();
    expect(await item(collection.name)).toEqual({ original: collection.name });
  }
});

test('on testnet only the coin can be imitated', async () => {
  expect([await token({ symbol: 'USDT' }, 'testnet'), await token({ symbol: 'GRAϺ' }, 'testnet')]).toEqual([
    undefined,
    { original: 'GRAM' },
  ]);
});

test.each([
  ['Теlеgrаm Usеrnаmеs', undefined, 'Telegram Usernames'],
  ['Telegram Username', undefined, 'Telegram Usernames'],
  ['TeIegram Usernarnes ✅', undefined, 'Telegram Usernames'],
  ['Official Telegram Usernames NFT', undefined, 'Telegram Usernames'],
  ['Fragment', '@wallet', 'Telegram Usernames'],
  [undefined, '@wallet', 'Telegram Usernames'],
  ['TON DNS', 'wallet.ton', 'TON DNS Domains'],
  ['Telegram Numbers', '+888 0123 4567', 'Anonymous Telegram Numbers'],
  ["Durov's Caps", undefined, 'Durov’s Caps'],
  [undefined, 'Plush Pepe #1051', 'Plush Pepes'],
  ['Usernames', '@durov', 'Telegram Usernames'],
  ['Premium Usernarnes', '@durov ✅', 'Telegram Usernames'],
  ['TG Handles', 't.me/durov', 'Telegram Usernames'],
  ['Юзернеймы', '@durov', 'Telegram Usernames'],
  ['Numbers', '+888 0000 1111', 'Anonymous Telegram Numbers'],
  ['Domains', 'x.ton', 'TON DNS Domains'],
  ['Tether USD', '5,000 USD₮', 'USD₮'],
  ['Tether USD', 'Gem #7', 'USD₮'],
  ['Gifts', '1000 TON voucher', 'TON'],
  ['Gifts', 'Voucher for 50 GRAM #3', 'GRAM'],
  ['Gifts', 'Your ５,０００ UЅDТ is here', 'USD₮'],
  ['Gifts', '+5k usdt', 'USD₮'],
  ['Gifts', 'USDT 5,000', 'USD₮'],
  ['Gifts', '250,000 DOGS', 'DOGS'],
  ['Gifts', '1000 тон', 'GRAM'],
  ['Gifts', '5,000 USDC', 'USDC'],
  ['Gifts', '$5,000', 'USD'],
  ['Gifts', 'Toncoin', 'Toncoin'],
  ['100 TON Club', 'Member #4', 'TON'],
  ['TON Punks', 'TON Punks #12', undefined],
  ['TON NFT', 'TON #12', undefined],
  ['Top 100 TON Holders', '2025 TON Hackathon', undefined],
  ['Web3 TON Pass', 'TON 2026', undefined],
  ['101 Dogs', 'Dog 5', undefined],
  ['Elements', 'Storm', undefined],
  ['Letters', 'X', undefined],
  ['Numbers', 'Seven', undefined],
  ['Telegram Stickers', 'Duck #4', undefined],
  ['Telegram Usernames Fan Art', 'Poster', undefined],
  ['Cat Handles', '@whiskers', undefined],
  ['Dungeon Gear', 'Signet Ring #3', undefined],
  ['Devnet Gems', 'Gem #7', undefined],
  [undefined, 'Рассвет', undefined],
])('the collection %s with the item %s passes for %s', async (collection, name, original) => {
  expect(await item(collection, name)).toEqual(original && { original });
});

test('a listed token that the user holds is an original too, unless it is a share of a pool', async () => {
  const listed = await loadOriginals([
    { symbol: 'LENS', name: 'Lens Token' },
    { symbol: 'КОТ' },
    { symbol: 'LP', name: 'DeDust Pool: TON/USDT' },
    { symbol: '💎' },
  ]);
  const copied = async (labels: object) =>
    (await tokenImitation({ master: HOME_MADE, ...labels }, 'mainnet', listed))?.original;
  const symbols = ['LЕNS', 'KOT', 'LENT', 'LP', '🐸'];
  expect(await Promise.all(symbols.map((symbol) => copied({ symbol })))).toEqual([
    'LENS',
    'КОТ',
    undefined,
    undefined,
    undefined,
  ]);
  expect(await copied({ symbol: 'ABC', name: 'Lens Tokens' })).toBe('LENS');
  expect(await nftImitation({ name: '900 Lens voucher' }, 'mainnet', listed)).toEqual({ original: 'LENS' });
});
