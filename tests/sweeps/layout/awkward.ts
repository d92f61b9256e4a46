import { type Address, comment, toNano } from '@ton/core';
import { standInForDedust } from '../../contracts/trading/dedust';
import { ROUTERS, standInForStonfi } from '../../contracts/trading/stonfi';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import type { Harness } from '../../harness';
import type { Reading } from './reading-order';

/** Each comes apart when it is laid out in the other direction. */
export const READINGS: Reading[] = [
  { parts: ['کیف ', 'Gem ', 'من', '!'], direction: 'rtl' },
  { parts: ['7 ', 'Seas ', 'Club', '!'], direction: 'ltr' },
];
export const [PERSIAN, ENGLISH] = READINGS.map(({ parts }) => parts.join('')) as [string, string];

/** One of the widest characters in DejaVu. A name made of it is the only text that may be shortened. */
export const ENDLESS = '‱';

export const LONG = {
  amount: '1234567.123456789',
  account: 'Family savings for the summer house by the lakes',
  token: 'Wrapped Decentralised Governance Token',
  collection: 'Anonymous Collectible Numbers of the Northern Hemisphere',
  nft: 'Precious Peach Limited Edition #1234567',
  comment: 'Invoice 2026-000123 for the kitchen renovation, second instalment',
  site: 'https://marketplace.collectibles-and-auctions.example',
  siteName: 'The Collectibles and Auctions Marketplace of the North',
};

export type Holdings = Awaited<ReturnType<typeof giveAwkwardHoldings>>;

/** What a real account comes to hold: large and precise amounts, long names, and names in both directions. */
export async function giveAwkwardHoldings({ devnet, wallet }: Harness) {
  const own = devnet.wallet;
  const exchange = await standInForDedust(devnet);
  // A worse price than DeDust's, and none for the long token.
  const { addPool } = await standInForStonfi(devnet);
  await addPool(ROUTERS['v2.2'], [null, toNano(100_000)], [devnet.usdtMaster, 300_000_000_000n]);
  const staking = await standInForTonstakers(devnet);
  devnet.label(staking.pool, { apy: 3.25 });
  const much = toNano(LONG.amount);
  const token = (name: string, symbol: string, rest = {}): Promise<Address> =>
    devnet.deployJetton({ metadata: { name, symbol, decimals: '9' }, holders: [[own, much]], ...rest });
  const tokens = {
    long: await token(LONG.token, 'wGOVERN', { verification: 'whitelist', price: 12.34 }),
    imitation: await token('Tether', 'USDТ'),
    persian: await token(PERSIAN, 'KIF'),
    english: await token(ENGLISH, 'SEAS'),
    endless: await token(ENDLESS.repeat(60), 'WIDE'),
  };
  await devnet.mintJetton(devnet.usdtMaster, own, 7_654_321_123_456n);
  await exchange.addPool([null, toNano(9_000_000)], [tokens.long, 9n * much]);

  const names = [LONG.nft, PERSIAN, ENGLISH, ENDLESS.repeat(60), `${LONG.nft}8`];
  const collection = await devnet.deployCollection({
    name: LONG.collection,
    verification: 'whitelist',
    owners: names.map(() => own),
    itemMetadata: (index) => ({
      name: names[index]!,
      description: `${PERSIAN}\n${ENGLISH}\n${LONG.comment}`,
      attributes: [PERSIAN, ENGLISH, LONG.token].map((value) => ({ trait_type: value, value })) as never,
    }),
  });
  await devnet.transferNft(collection.items[0]!, devnet.friend.address);
  await devnet.transferNft(collection.items[0]!, own);
  await devnet.deploySale({ nft: collection.items[4]!, price: much });
  const named = [];
  for (const name of [PERSIAN, ENGLISH]) named.push(await devnet.deployCollection({ name, owners: [own] }));
  await devnet.deployCollection({ name: 'Telegram Usernames', owners: [own] });

  const from = devnet.friend.address;
  for (const text of [PERSIAN, ENGLISH, LONG.comment])
    await devnet.deliver({ from, to: own, value: much, body: comment(text) });
  await devnet.deliver({ from, to: own, value: 1n, body: comment('Claim at gram.gift') });

  const [account] = ((await wallet.state()) as { accounts: { id: string }[] }).accounts;
  await wallet.renameAccount(account!.id, LONG.account);
  for (const name of [PERSIAN, ENGLISH, LONG.account]) {
    const address = name === LONG.account ? from : (await devnet.addWallet(name)).address;
    await wallet.saveContact({ name, address: address.toRawString(), network: 'mainnet' });
  }
  return { accountId: account!.id, exchange, tokens, collection, named };
}
