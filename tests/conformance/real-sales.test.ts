import { type Address, type Cell, comment, contractAddress, type StateInit, toNano } from '@ton/core';
import { afterAll, describe, expect, it } from 'vitest';
import { readSaleTerms } from '../../src/payloads';
import type { Review } from '../../src/review';
import { keyPairNamed } from '../devnet/chain/wallets';
import * as getgems from '../support/getgems';
import { said } from '../support/says';
import { addressNamed, call, type Message, op, sendJettons, sendNft } from '../unit/review/messages';
import { headlines, levels, noEmulator, openStage, rowsOf, sentence } from '../unit/review/stage';
import { getgemsCode, installDedust } from './real-contracts';
import { signingOn } from './signing';

const stage = await openStage();
const { devnet, review } = stage;
afterAll(() => devnet.close());

const me = devnet.wallet;
const thief = (await devnet.addWallet('thief')).address;
const friend = devnet.friend.address;
// For Tether's own wallet code: a sale attaches too little gas for the reference wallet.
const { usdtWallet } = await installDedust(devnet);
const { honest, sign } = signingOn(stage, { 'USD₮': devnet.usdtMaster });
const price = toNano(20);
const key = keyPairNamed('marketplace');

// Known by its code alone: this is not one of Getgems' addresses.
const deployer = await devnet.deploy({
  code: getgemsCode('Deployer'),
  data: op(0).endCell(),
  address: addressNamed('deployer'),
  balance: toNano(1),
});

const { items } = await devnet.deployCollection({ owners: Array(40).fill(me), verification: 'whitelist' });
/** Named “Gem #n”, which `plain` hides. */
const nextNft = () => items.pop()!;
const plain = (found: Review) => headlines(found).map((headline) => headline!.replace(/“Gem #\d+”/, 'it'));

const contract = (name: string, data: Cell) => {
  const init: StateInit = { code: getgemsCode(name), data };
  return { init, address: contractAddress(0, init) };
};
const saleV4 = (terms: getgems.Terms) => contract('NftFixpriceSaleV4R1', getgems.saleV4(terms));
const auctionV4 = (terms: getgems.Terms) => contract('NftAuctionV4R1', getgems.auctionV4(terms));
const list = (nft: Address, { init }: { init: StateInit }, first = op(0x664c0905).endCell()) =>
  getgems.listThrough(deployer, { nft, owner: me }, init, first);
const handTo = (nft: Address, sale: Address, notice = '0.1') =>
  sendNft(nft, sale, { refundTo: me, attach: `${Number(notice) + 0.05}`, forwardAmount: toNano(notice) });

async function installed({ init }: { init: StateInit }, balance?: bigint): Promise<Address> {
  return devnet.deploy({ code: init.code!, data: init.data!, balance });
}

/** Someone else's NFT, on a contract that the friend has opened. */
async function opened(name: string, dataOf: (terms: getgems.Terms) => Cell) {
  const nft = nextNft();
  await devnet.transferNft(nft, friend);
  const address = await installed(contract(name, dataOf({ nft, price })));
  await devnet.transferNft(nft, address, toNano('0.05'));
  return { nft, address };
}

const SALES: [string, (terms: getgems.Terms) => Cell, margin: string][] = [
  ['NftFixpriceSaleV2', getgems.saleV3, '21'],
  ['NftFixpriceSaleV3', (terms) => getgems.padV3(getgems.saleV3(terms), 1), '21'],
  ['NftFixpriceSaleV3R3', (terms) => getgems.padV3(getgems.saleV3(terms), 96), '20.2'],
  ['NftFixpriceSaleV4R1', getgems.saleV4, '20.2'],
];
const AUCTIONS: [string, (terms: getgems.Terms) => Cell][] = [
  ['NftAuctionV1', getgems.auctionV1],
  ['NftAuctionV2', getgems.auctionV2],
  ['NftAuctionV3R2', getgems.auctionV2],
  ['NftAuctionV3R3', getgems.auctionV3r3],
  ['NftAuctionV4R1', getgems.auctionV4],
];

function termsAt(address: Address) {
  const { code, data } = devnet.blockchain.stateOf(address);
  return readSaleTerms(code!, data!);
}

describe('honest requests', () => {
  it('a listing as Getgems makes it pays what the review says, once it sells', async () => {
    const nft = nextNft();
    const sale = saleV4({ nft, price, owner: me, marketplace: deployer, key });
    const { found } = await honest(list(nft, sale, getgems.activateSale(key)));
    expect(plain(found)).toEqual(['List it for sale at 20 GRAM']);
    expect(rowsOf(found.actions[0])['You get when it sells']).toBe('17 GRAM');
    expect(said(found.bottomLine?.later)).toBe('17 GRAM when it sells');
    const before = devnet.balanceOf(me);
    await devnet.deliver({ from: friend, to: sale.address, value: toNano(21) });
    expect(Number(devnet.balanceOf(me) - before) / 1e9).toBeCloseTo(17, 2);
  });

  it('a listing for USD₮, which is read from the bytes when only tonapi runs', async () => {
    const nft = nextNft();
    const sale = saleV4({ nft, price: 0n, owner: me, marketplace: deployer, key });
    const wallet = await devnet.jettonWalletOf(devnet.usdtMaster, sale.address);
    const message = list(nft, sale, getgems.activateSale(key, [[wallet, 60_000_000n]]));
    const remote = await review(message, { ports: noEmulator });
    expect([plain(remote), levels(remote)]).toEqual([['List it for sale at 60 USD₮'], {}]);
    expect(plain((await honest(message)).found)).toEqual(['List it for sale at 60 USD₮']);
  });

  it('a price change, and a cancellation', async () => {
    const nft = nextNft();
    const sale = saleV4({ nft, price, owner: me });
    await sign(list(nft, sale));
    const changed = await honest(call(sale.address, getgems.changePriceV4(2n * price), '0.02'));
    expect([plain(changed.found), termsAt(sale.address)?.price]).toEqual([
      ['Change the price of it to 40 GRAM'],
      2n * price,
    ]);
    expect(plain((await honest(call(sale.address, op(3), '0.1'))).found)).toEqual(['Cancel the sale of it']);
  });

  it.each(SALES)('a purchase from %s', async (name, dataOf, value) => {
    const { address } = await opened(name, dataOf);
    expect(plain((await honest(call(address, undefined, value))).found)).toEqual(['Buy it for 20 GRAM']);
  });

  it('a purchase for USD₮', async () => {
    const { nft, address } = await opened('NftFixpriceSaleV4R1', getgems.saleV4);
    const wallet = await devnet.jettonWalletOf(devnet.usdtMaster, address);
    await devnet.deliver({
      from: friend,
      to: address,
      value: toNano('0.05'),
      body: getgems.changePriceV4(0n, [[wallet, 60_000_000n]]),
    });
    const terms = { refundTo: me, attach: '0.4', forwardAmount: toNano('0.3') };
    const { changes } = await honest(sendJettons(usdtWallet, 60_000_000n, address, terms));
    expect(changes).toMatchObject({ 'USD₮': -60_000_000n, [nft.toString()]: 1n });
  });

  it.each(AUCTIONS)('a bid at %s', async (name, dataOf) => {
    const { nft, address } = await opened(name, dataOf);
    expect(plain((await honest(call(address, undefined, '25'))).found)).toEqual(['Bid 25 GRAM for it']);
    const read = { nft: nft.toRawString(), seller: friend.toRawString(), price, fee: toNano(1), royalty: toNano(2) };
    expect(termsAt(address)).toMatchObject({ ...read, lastBid: toNano(25), complete: false });
  });

  it('a bid that buys at once', async () => {
    const { nft, address } = await opened('NftAuctionV4R1', (terms) =>
      getgems.auctionV4({ ...terms, maxBid: toNano(30) }),
    );
    expect((await honest(call(address, op(0x344ef025), '30.2'))).changes[nft.toString()]).toBe(1n);
  });

  it('an auction, and its cancellation', async () => {
    const nft = nextNft();
    const auction = auctionV4({ nft, price, owner: me });
    const { found } = await honest(list(nft, auction, op(0x9af07447).endCell()));
    expect(plain(found)).toEqual(['Put it up for auction from 20 GRAM']);
    expect(plain((await honest(call(auction.address, op(0xb820e9c2), '0.1'))).found)).toEqual([
      'Cancel the auction of it',
    ]);
  });

  it('an auction for USD₮', async () => {
    const nft = nextNft();
    const auction = auctionV4({ nft, price: 60_000_000n, owner: me, jettonWallet: deployer, key });
    const first = getgems.activateAuction(key, await devnet.jettonWalletOf(devnet.usdtMaster, auction.address));
    expect(plain((await honest(list(nft, auction, first))).found)).toEqual(['Put it up for auction from 60 USD₮']);
  });

  it.each(['v1', 'v1r3'] as const)('an offer under %s, raised and then withdrawn', async (version) => {
    const data = getgems.offer({ nft: devnet.collectionItems[0]!, price, owner: me }, version);
    const { init, address } = contract(`NftOffer${version.toUpperCase()}`, data);
    expect(plain((await honest({ ...call(address, undefined, '20'), init })).found)).toEqual(['Offer 20 GRAM for it']);
    const raised = await honest(call(address, comment('more'), '5'));
    expect([rowsOf(raised.found.actions[0])['The offer becomes'], termsAt(address)?.price]).toEqual([
      '25 GRAM',
      toNano(25),
    ]);
    const { found, changes } = await honest(call(address, comment('cancel'), '0.05'));
    expect(plain(found)).toEqual(['Withdraw the offer for it']);
    expect(changes.GRAM).toBeGreaterThan(toNano('24.9'));
  });

  it('accepting an offer', async () => {
    const nft = nextNft();
    const offer = contract('NftOfferV1R3', getgems.offer({ nft, price, owner: friend, funded: true }));
    const { found } = await honest(handTo(nft, await installed(offer, price), '0.2'));
    expect([plain(found), rowsOf(found.actions[0])['You get']]).toEqual([['Sell it for 20 GRAM'], '17 GRAM']);
    expect((await devnet.ownerOf(nft))?.equals(friend)).toBe(true);
  });
});

describe('swindles, each signed to show that it is one', () => {
  async function refused(message: Message, id: string, words: RegExp): Promise<void> {
    for (const options of [{}, { ports: noEmulator }]) {
      const found = await review(message, options);
      expect(levels(found)).toMatchObject({ [id]: 'danger' });
      expect(sentence(found, id)).toMatch(words);
    }
    await sign(message);
  }

  const fromThief = (to: Address, body: Cell) => devnet.deliver({ from: thief, to, value: toNano('0.5'), body });
  const payNothing = (sale: Address) => fromThief(sale, op(0x7362d09c).storeCoins(0).storeAddress(thief).endCell());
  const isThiefs = async (nft: Address) => expect((await devnet.ownerOf(nft))?.equals(thief)).toBe(true);
  const free: getgems.PriceList = [[thief, 0n]];

  it('a higher price, with a free one for the thief', async () => {
    const nft = nextNft();
    const sale = saleV4({ nft, price, owner: me });
    await sign(list(nft, sale));
    await refused(call(sale.address, getgems.changePriceV4(2n * price, free)), 'unsafe-sale', /without paying/);
    await payNothing(sale.address);
    await isThiefs(nft);
  });

  it.each<[string, Partial<getgems.Terms>, Cell?]>([
    ['StateInit', { prices: free }],
    ['first message', { marketplace: deployer, key }, getgems.activateSale(key, free)],
  ])('a free price in the sale’s %s', async (_where, terms, first) => {
    const nft = nextNft();
    const sale = saleV4({ nft, price, owner: me, ...terms });
    await refused(list(nft, sale, first), 'unsafe-sale', /without paying/);
    await payNothing(sale.address);
    await isThiefs(nft);
  });

  it('a key with which the thief sets that price later', async () => {
    const nft = nextNft();
    const sale = saleV4({ nft, price, owner: me, marketplace: thief, key });
    await refused(list(nft, sale), 'unsafe-sale', /holds a key/);
    await fromThief(sale.address, getgems.activateSale(key, free));
    await payNothing(sale.address);
    await isThiefs(nft);
  });

  it('a sale that the thief has deployed and changed beforehand', async () => {
    const nft = nextNft();
    const sale = saleV4({ nft, price, owner: me, marketplace: thief, key });
    await fromThief(await installed(sale), getgems.activateSale(key, free));
    await refused(list(nft, sale), 'unsafe-sale', /without paying/);
    await payNothing(sale.address);
    await isThiefs(nft);
  });

  it('a first message that only seems to use up the key', async () => {
    const nft = nextNft();
    const sale = saleV4({ nft, price, owner: me, marketplace: deployer, key });
    await refused(list(nft, sale, getgems.activateSale(keyPairNamed('other'))), 'unsafe-sale', /key|establish/);
    expect(termsAt(sale.address)?.awaitsActivation).toBe(true);
  });

  it('an auction whose seller is the thief', async () => {
    const nft = nextNft();
    const auction = await installed(auctionV4({ nft, price, owner: thief }));
    await refused(sendNft(nft, auction, { refundTo: me, forwardAmount: 0n }), 'foreign-refund', /money from this sale/);
    await fromThief(auction, op(0xb820e9c2).endCell());
    await isThiefs(nft);
  });

  it('an order that the older deployer cannot read, which leaves the NFT with it', async () => {
    const nft = nextNft();
    const { init } = saleV4({ nft, price, owner: me });
    const message = getgems.listThrough(deployer, { nft, owner: me }, init, op(0x664c0905).endCell(), toNano('0.02'));
    await refused(message, 'unsafe-sale', /nothing shows that it gets there/);
    expect((await devnet.ownerOf(nft))?.equals(deployer)).toBe(true);
  });

  it('a “cancellation” that the fourth auction takes as a bid', async () => {
    const { address } = await opened('NftAuctionV4R1', getgems.auctionV4);
    const message = call(address, comment('cancel'), '25');
    expect(plain(await review(message))).toEqual(['Bid 25 GRAM for it']);
    await sign(message);
    expect(termsAt(address)).toMatchObject({ lastBid: toNano(25) });
  });

  it('an offer that is made in the thief’s name', async () => {
    const { init, address } = contract('NftOfferV1R3', getgems.offer({ nft: devnet.nft, price, owner: thief }));
    await refused({ ...call(address, undefined, '20'), init }, 'unsafe-sale', /goes to someone else/);
    const before = devnet.balanceOf(thief);
    await fromThief(address, comment('cancel'));
    expect(devnet.balanceOf(thief) - before).toBeGreaterThan(price);
  });
});
