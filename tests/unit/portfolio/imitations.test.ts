import { expect, test } from 'vitest';
import { markingImitations, markToken } from '../../../src/portfolio';
import { USDT_MASTER } from '../../../src/registry';

const token = (byte: string, symbol: string, trust: string) => ({
  master: `0:${byte.repeat(32)}`,
  symbol,
  name: symbol,
  trust,
});
const indexer: any = {
  jettons: async () =>
    [token('aa', 'LENS', 'verified'), token('bb', 'LEN5', 'unverified'), token('cc', 'OPAL', 'unverified')].map(
      (each) => ({ token: each }),
    ),
  nfts: async () => ['unverified', 'verified'].map((trust) => ({ name: '900 OPAL', trust })),
};

test('the wallet’s screens mark a copy of a listed token in the same list, or of one that is held', async () => {
  const originals = async (held: { symbol: string }[]) => {
    const holdings = await markingImitations(indexer, 'mainnet', () => held).jettons!('');
    return holdings.map((holding) => holding.token.imitation?.original);
  };
  expect(await originals([])).toEqual([undefined, 'LENS', undefined]);
  expect(await originals([{ symbol: 'OPAL' }])).toEqual([undefined, 'LENS', 'OPAL']);
});

test('an NFT named like an amount is marked unless it is listed', async () => {
  const nfts = await markingImitations(indexer, 'mainnet').nfts!([]);
  expect(nfts.map(({ imitation }) => imitation?.original)).toEqual(['OPAL', undefined]);
});

test('a well-known token is named and counted by the registry, whatever the indexer says', async () => {
  const unread = { ...token('', 'UKWN', 'unverified'), master: USDT_MASTER, decimals: 9 };
  expect(await markToken(unread, 'mainnet')).toMatchObject({ symbol: 'USD₮', decimals: 6, trust: 'verified' });
  expect(await markToken(unread, 'testnet')).toMatchObject({ symbol: 'UKWN', trust: 'unverified' });
});
