import { expect, it } from 'vitest';
import { createNftSearch, EVERY_NFT, isNarrowed, type Nft, type NftSearch } from '../../../src/portfolio';

function item(name: string | undefined, collection?: string, traits: Record<string, string> = {}, rest = {}): Nft {
  return {
    address: `0:${name}`,
    name,
    collection: collection === undefined ? undefined : { address: `0:${collection}`, name: collection, vouches: true },
    attributes: Object.entries(traits).map(([trait, value]) => ({ name: trait, value })),
    trust: 'verified',
    ...rest,
  };
}

const find = createNftSearch(
  [
    item('Plush Pepe #120', 'Gifts', { Backdrop: 'Onyx Black' }, { sale: {} }),
    item('Plush Pepe #12', 'Gifts', { Backdrop: 'Rare Dragon' }),
    item(undefined, 'Blanks'),
    item('Durov’s Cap #1234', 'Gifts', { Level: '#12' }),
    item('Crème Brûlée 009', 'Straße'),
    item('Ёлка №7', 'Подарки', {}, { sale: {} }),
    item('کیک ۳۵', 'Đồng Hồ'),
    item('+888 0123 4567', 'Numbers'),
    item('alice.ton'),
    item('İSTANBUL 💎'),
  ],
  'en',
);
const names = (search: Partial<NftSearch>) => find({ ...EVERY_NFT, ...search }).map(({ name }) => name);

const PEPES = ['Plush Pepe #120', 'Plush Pepe #12'];

it.each([
  ['PLU', PEPES],
  ['  pepe   plush ', PEPES],
  ['plush-pepe', PEPES],
  ['ＰｌｕｓｈＰｅｐｅ', PEPES],
  ['pe\u200bpe', PEPES],
  ['gifts black', ['Plush Pepe #120']],
  ['Backdrop: onyx', ['Plush Pepe #120']],
  ['blanks', [undefined]],
  ['#12', ['Plush Pepe #12']],
  ['pepe#012', ['Plush Pepe #12']],
  ['# 12', ['Plush Pepe #12']],
  ['#۱۲', ['Plush Pepe #12']],
  ['№12', ['Plush Pepe #12']],
  ['pepe 12', PEPES],
  ['pepe #', PEPES],
  ['#1,234', ['Durov’s Cap #1234']],
  ["durov's", ['Durov’s Cap #1234']],
  ['durovs cap', ['Durov’s Cap #1234']],
  ['creme brulee #9', ['Crème Brûlée 009']],
  ['strasse', ['Crème Brûlée 009']],
  ['елка #7', ['Ёлка №7']],
  ['كيك 35', ['کیک ۳۵']],
  ['dong ho', ['کیک ۳۵']],
  ['+88801234567', ['+888 0123 4567']],
  ['alice.ton', ['alice.ton']],
  ['ıstanbul', ['İSTANBUL 💎']],
  ['💎', ['İSTANBUL 💎']],
  // Not across two words, nor as a pattern.
  ['red', []],
  ['pepe onyx dragon', []],
  ['p.*z', []],
  ['#0', []],
])('finds “%s”', (text, found) => {
  expect(names({ text })).toEqual(found);
});

it('takes punctuation alone for no search yet', () => {
  expect(names({ text: ' # ' })).toHaveLength(10);
  expect([' # ', '#1'].map((text) => isNarrowed({ ...EVERY_NFT, text }))).toEqual([false, true]);
});

it('keeps only what is for sale', () => {
  expect(names({ forSale: true })).toEqual(['Plush Pepe #120', 'Ёлка №7']);
  expect(names({ forSale: true, text: 'pepe' })).toEqual(['Plush Pepe #120']);
});

it('sorts numbers by their value, and leaves last what has no name or no number', () => {
  const latin = ['alice.ton', 'Crème Brûlée 009', 'Durov’s Cap #1234', 'İSTANBUL 💎', ...PEPES.toReversed()];
  const named = ['+888 0123 4567', ...latin, 'Ёлка №7', 'کیک ۳۵'];
  expect(names({ order: 'name' })).toEqual([...named, undefined]);
  expect(names({ order: 'nameReversed' })).toEqual([...named.toReversed(), undefined]);
  expect(names({ order: 'number' }).map((name) => name?.slice(-3))).toEqual([
    ...[' №7', '009', '#12', ' ۳۵', '120', '234', '567'],
    ...[undefined, 'ton', ' 💎'],
  ]);
});
