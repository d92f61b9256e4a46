import { expect, test } from 'vitest';
import { arrangeGallery, distinctNfts, sortHoldings, valueOfHolding } from '../../../src/portfolio';
import { holding, nft, raw, token } from './support';

test('tokens are sorted by value, with the unverified and the hidden apart and the empty left out', () => {
  const held = (name, changes, rest = {}) => holding({ token: token({ name, master: name, ...changes }), ...rest });
  const sorted = sortHoldings(
    [
      held('cheap', {}, { price: 1 }),
      held('dear', {}, { price: 2 }),
      held('a scam', { trust: 'scam' }),
      held('new', { trust: 'unverified' }),
      held('hidden', {}),
      held('spent', {}, { balance: 0n }),
    ],
    new Set(['hidden']),
  );
  expect(Object.values(sorted).map((list) => list.map(({ token }) => token.name))).toEqual([
    ['dear', 'cheap'],
    ['new', 'a scam'],
    ['hidden'],
  ]);
});

test('a price applies to the amount as it is shown', () => {
  expect(valueOfHolding(holding({ price: 2, token: token({ scale: { numerator: 3n, denominator: 1n } }) }))).toBe(600);
});

test('NFTs are grouped by collection address, and a counterfeit never joins the real ones', () => {
  const of = (byte) => ({ address: raw(byte), name: 'Gems', vouches: true });
  const items = [
    nft({ address: 'loose' }),
    nft({ address: 'namesake', collection: of('02') }),
    nft({ address: 'real', collection: of('01'), trust: 'verified' }),
    nft({ address: 'real', collection: of('01'), trust: 'verified' }),
    nft({ address: 'fake', collection: { ...of('01'), vouches: false }, trust: 'scam' }),
    nft({ address: 'of a hidden collection', collection: of('03') }),
  ];
  const { groups, setAside } = arrangeGallery(distinctNfts(items), new Set([raw('03')]));
  expect(groups.map((group) => group.items.map(({ address }) => address))).toEqual([['real'], ['namesake'], ['loose']]);
  expect(setAside.map(({ address }) => address)).toEqual(['fake', 'of a hidden collection']);
});
