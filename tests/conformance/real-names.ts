import { type Address, beginCell, Cell, comment, contractAddress, toNano } from '@ton/core';
import { sha256_sync } from '@ton/crypto';
import { type Devnet, json, offChainContent } from '../devnet';
import { collectionContent, DAY, labelOf, type NameCode, TON_DNS } from '../support/names/stored';
import { addressNamed, call, op } from '../unit/review/messages';
import type { Setting } from '../unit/review/oracle';
import { data } from './data';
import { recordedContract } from './real-contracts';

const text = (words: string) => beginCell().storeUint(words.length, 8).storeStringTail(words);

/**
 * A username in Fragment's collection, a week from the end of its auction. An empty message bids: 5% over the last bid, and
 * at least 1 GRAM over. Only Fragment can sign the order that opens an auction, so this starts at the collection's answer to it.
 */
export async function auctionUsername(devnet: Devnet, name: string, bidder: Address, bid: bigint): Promise<Address> {
  const recorded = recordedContract('FragmentUsernameCollection');
  const collection = await devnet.deploy({ ...recorded, balance: toNano(1) });
  const [, code, , royalty] = recorded.data!.refs;
  const url = `https://nft.fragment.com/username/${name}.json`;
  devnet.serve('https://nft.fragment.com/usernames.json', json({ name: 'Telegram Usernames' }));
  devnet.serve(url, json({ name: `@${name}` }));

  const config = beginCell().storeBuffer(sha256_sync(name)).storeAddress(collection);
  const stateInit = { code, data: beginCell().storeRef(config).storeBit(false).endCell() };
  const auction = beginCell().storeAddress(addressNamed('fragment')).storeCoins(bid).storeCoins(0);
  auction
    .storeUint(5, 8)
    .storeUint(3600, 32)
    .storeUint(7 * DAY, 32);
  const body = beginCell().storeUint(0x299a3e15, 32).storeAddress(bidder).storeCoins(bid);
  body.storeRef(text(name).storeBuilder(text('me\0t\0'))).storeRef(offChainContent(url));
  const item = contractAddress(0, stateInit);
  const deployment = body.storeRef(auction).storeRef(royalty!).endCell();
  await devnet.deliver({ from: collection, to: item, value: bid, body: deployment, stateInit });
  return item;
}

/** The real collection, and its items' code. */
export async function installDns(devnet: Devnet): Promise<NameCode> {
  const codeOf = (contract: string) =>
    Cell.fromBase64(data('dns-devnet.json').codes.find((entry) => entry.name === contract).code);
  const code = codeOf('DnsDomainItem');
  const state = beginCell().storeRef(collectionContent(devnet)).storeRef(code).endCell();
  await devnet.deploy({ address: TON_DNS, code: codeOf('DnsCollection'), data: state, balance: toNano(1) });
  const emptyData = (label: string) => beginCell().storeBuffer(labelOf(label).hash()).storeAddress(TON_DNS).endCell();
  return { code, place: async (label) => contractAddress(0, { code, data: emptyData(label) }) };
}

/** `<name>.ton` in the real collection, won at an auction that began two days ago. Returns its NFT. */
export async function registerTonName(devnet: Devnet, name: string, owner: Address): Promise<Address> {
  const item = await (await installDns(devnet)).place(name);
  devnet.blockchain.now -= 2 * DAY;
  await devnet.deliver({ from: owner, to: TON_DNS, value: toNano(100), body: comment(name) });
  devnet.blockchain.now = undefined;
  // The first message after the auction's end settles it.
  await devnet.deliver({ from: owner, ...renewTonName(item) });
  return item;
}

/** As dns.ton.org does it, by deleting a record that no name has. */
export const renewTonName = (item: Address) => call(item, op(0x4eb1f0f9).storeUint(0, 256), '0.015');

export function pointAtTonSite(item: Address, adnl: Buffer) {
  const record = beginCell().storeUint(0xad01, 16).storeBuffer(adnl).storeUint(0, 8);
  return call(item, op(0x4eb1f0f9).storeBuffer(sha256_sync('site')).storeRef(record));
}

/** A name's records are its content. */
export const watchRecords = (item: Address): Setting => ({
  contract: item,
  name: 'records',
  valueOn: async ({ indexer }) => (await indexer.nft(item))!.content.hash().toString('hex'),
});
