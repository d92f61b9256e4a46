import { Address, beginCell, type Cell, contractAddress, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { decodePayload, readSaleTerms } from '../../../src/payloads';
import { codeOf } from '../../contracts/review';
import { CODE } from '../../devnet';
import { keyPairNamed } from '../../devnet/chain/wallets';
import * as getgems from '../../support/getgems';
import { said } from '../../support/says';
import { addressNamed, call, type Message, op, padded, sendNft } from './messages';
import { headlines, levels, openStage, rowsOf, sentence } from './stage';

// Only version 3 runs here. The others are given as library cells that name their code, which is enough to read their
// terms, though every preview of them fails. The conformance tests run the code itself.

const { devnet, review } = await openStage();
afterAll(() => devnet.close());

const { wallet: me, nft } = devnet;
const thief = (await devnet.addWallet('thief')).address;
const price = toNano(1000);

const named = (hash: string) =>
  beginCell().storeUint(2, 8).storeBuffer(Buffer.from(hash, 'hex')).endCell({ exotic: true });
const SALE_V3R3 = named('24221fa571e542e055c77bedfdbf527c7af460cfdc7f344c450787b4cfa1eb4d');
const SALE_V4 = named('6b95a6418b9c9d2359045d1e7559b8d549ae0e506f24caab58fa30c8fb1feb86');
const AUCTION_V4 = named('ce5a78534eaaa6ceed8dafd486d076eb60a9b0d6dbfb53676f662649c0689956');
const OFFER = named('6e5d667fa6efa8187c6d029efd4015601232fd2e36c291dbc346dedab6dc8024');

const at = (code: Cell, data: Cell, balance?: bigint) => devnet.deploy({ code, data, balance });
const handTo = (sale: Address) => sendNft(nft, sale, { refundTo: me, attach: '0.2', forwardAmount: toNano('0.1') });
const sale = async (terms: Partial<getgems.Terms>) => at(SALE_V4, getgems.saleV4({ nft, price, owner: me, ...terms }));
const auction = (terms: Partial<getgems.Terms>) =>
  at(AUCTION_V4, getgems.auctionV4({ nft, price, owner: me, ...terms }));
const offer = (terms: Partial<getgems.Terms>, balance = price) =>
  at(OFFER, getgems.offer({ nft, price, owner: thief, funded: true, ...terms }), balance);

function makeOffer(terms: Partial<getgems.Terms>): Message {
  const init = {
    code: OFFER,
    data: getgems.offer({ nft: devnet.collectionItems[0]!, price: 0n, owner: me, ...terms }),
  };
  return { ...call(contractAddress(0, init), undefined, '30'), init };
}

function startAuction(minBid: bigint, beneficiary: Address | null = me): Message {
  const config = beginCell().storeAddress(beneficiary).storeCoins(minBid).storeCoins(0).storeUint(5, 8);
  return call(nft, op(0x487a8e81).storeRef(config.storeUint(300, 32).storeUint(7 * 86_400, 32)));
}

const v4 = await sale({});
const v3 = await at(SALE_V3R3, getgems.padV3(getgems.saleV3({ nft, price, owner: me }), 96));
const usdtOfSale = await devnet.jettonWalletOf(devnet.usdtMaster, v4);
const reprice = (prices: getgems.PriceList) => call(v4, getgems.changePriceV4(2n * price, prices));

// biome-ignore format: a table
const UNSAFE: [string, Message, RegExp][] = [
  ['a new price, beside a free one for the thief', reprice([[thief, 0n]]), /without paying/],
  ['a new price, beside one in the thief’s say-so', reprice([[thief, price]]), /not a known token/],
  ['a new price, beside a millionth of a USD₮', reprice([[usdtOfSale, 1n]]), /only 0.000001 USD₮/],
  ['a new price, beside one of 5 USD₮', reprice([[usdtOfSale, 5_000_000n]]), /only 5 USD₮/],
  ['a price in USD₮ that names another’s wallet', reprice([[devnet.usdtWallet, 6_400_000_000n]]), /not a known token/],
  ['a price cut to a thousandth', call(v4, getgems.changePriceV4(toNano(1))), /only 1 GRAM/],
  ['a price change with a spare byte', padded(reprice([[thief, 0n]])), /could not read/],
  ['a v3r3 price change whose fee takes the price', call(v3, getgems.changePriceV3(price, price - toNano(1), 0n)), /gets only 1 GRAM/],
  ['a v3r3 price change whose royalty does', call(v3, getgems.changePriceV3(price, 0n, toNano(600))), /gets only 400 GRAM/],
  ['a sale with the free price in its storage', handTo(await sale({ prices: [[thief, 0n]] })), /without paying/],
  ['a sale whose key the thief holds', handTo(await sale({ marketplace: thief, key: keyPairNamed('thief') })), /holds a key/],
  ['a sale for one nanogram', handTo(await sale({ price: 1n })), /only 0.000000001 GRAM/],
  ['a sale whose storage is cut short', handTo(await at(SALE_V4, op(0).endCell())), /could not establish/],
  ['an auction with the thief’s bid written in', handTo(await auction({ lastBid: [thief, price] })), /already recorded/],
  ['an auction that ends at once for a nanogram', handTo(await auction({ maxBid: 1n })), /only 0.000000001 GRAM/],
  ['an auction in the thief’s say-so', handTo(await auction({ jettonWallet: thief })), /not a known token/],
  ['a bid at an auction that lacks the NFT', call(await auction({ owner: thief }), undefined, '900'), /does not hold the NFT/],
  ['accepting an offer that holds nothing', handTo(await offer({ price: 2n * price }, toNano(1))), /does not hold the coins/],
  ['an offer made in the thief’s name', makeOffer({ owner: thief }), /goes to someone else/],
  ['an offer that is over before it starts', makeOffer({ complete: true }), /would not hold your coins/],
  ['Telegram’s auction with nobody to pay', startAuction(price, null), /name no seller/],
];

// biome-ignore format: a table
const HONEST: [string, Message, string][] = [
  ['a new price', reprice([]), 'Change the price of “Gem #7” to 2,000 GRAM'],
  ['a new price, also in USD₮', reprice([[usdtOfSale, 6_400_000_000n]]), 'Change the price of “Gem #7” to 2,000 GRAM or 6,400 USD₮'],
  ['a v3r3 price change', call(v3, getgems.changePriceV3(price, toNano(50), toNano(100))), 'Change the price of “Gem #7” to 1,000 GRAM'],
  ['a listing', handTo(v4), 'List “Gem #7” for sale at 1,000 GRAM'],
  ['an auction', handTo(await auction({ maxBid: 2n * price })), 'Put “Gem #7” up for auction from 1,000 GRAM'],
  ['accepting an offer', handTo(await offer({})), 'Sell “Gem #7” for 1,000 GRAM'],
  ['an offer', makeOffer({}), 'Offer 30 GRAM for “Gem #0”'],
  ['Telegram’s auction', startAuction(price), 'Looks like a request to put “Gem #7” up for auction from 1,000 GRAM'],
];

describe.concurrent('the terms of a sale', () => {
  test.each(UNSAFE)('are unsafe in %s', async (_name, message, words) => {
    const found = await review(message);
    expect(levels(found)).toMatchObject({ 'unsafe-sale': 'danger' });
    expect(sentence(found, 'unsafe-sale')).toMatch(words);
  });

  test.each(HONEST)('are named in %s', async (_name, message, headline) => {
    const found = await review(message);
    expect(headlines(found)).toEqual([headline]);
    expect(levels(found)).toEqual({ 'will-fail': 'danger' });
  });

  test('show what a price change leaves the seller', async () => {
    const found = await review(call(v3, getgems.changePriceV3(price, toNano(50), toNano(100))));
    expect(rowsOf(found.actions[0])).toMatchObject({ Royalty: '100 GRAM', 'You get when it sells': '850 GRAM' });
  });

  test('are weighed by the wallet’s exchange rates', async () => {
    const prices = () => ({ currency: 'USD', coin: 3.2, jettons: { [devnet.usdtMaster.toRawString()]: 1 } });
    const asking = (usdt: bigint) => review(reprice([[usdtOfSale, usdt * 1_000_000n]]), { ports: { prices } });
    expect(sentence(await asking(2000n), 'unsafe-sale')).toMatch(/only 2,000 USD₮/);
    expect(levels(await asking(6000n))).not.toHaveProperty('unsafe-sale');
  });

  test('give away an item that runs its own auction', async () => {
    const { bottomLine } = await review(startAuction(price));
    expect(bottomLine?.gives.map(({ asset }) => asset)).toMatchObject([{ name: 'Gem #7' }]);
  });

  test('send an auction’s proceeds to its seller, who may be the thief', async () => {
    expect(levels(await review(handTo(await auction({ owner: thief }))))).toMatchObject({ 'foreign-refund': 'danger' });
  });

  test('must be read for its contract to be named', async () => {
    const found = await review(handTo(await at(AUCTION_V4, op(0).endCell())));
    expect(said(found.actions[0]?.recipient?.label)).toBeUndefined();
  });
});

describe.concurrent('a listing through a deployer', () => {
  const GETGEMS = Address.parseRaw('0:61513017507c629555aee8610f1454b888c11531a4752f8bce35ace59088545f');
  const deployer = async (address: Address, keeps = false) =>
    devnet.deploy({ address, code: await codeOf('sale-deployer'), data: beginCell().storeBit(keeps).endCell() });

  function listing(through: Address, terms: Partial<getgems.Terms> = {}, code = CODE.sale): Message {
    const data = getgems.padV3(getgems.saleV3({ nft, price, owner: me, ...terms }), 1);
    return getgems.listThrough(through, { nft, owner: me }, { code, data }, op(1).endCell(), toNano('0.02'));
  }

  test('is read with the amount at its end', () => {
    expect(decodePayload(listing(GETGEMS).body!)).toMatchObject({
      forward: { kind: 'sale-deploy', deploys: { sale: { price } } },
    });
  });

  test('raises nothing at Getgems’ own', async () => {
    const found = await review(listing(await deployer(GETGEMS)));
    expect([headlines(found), levels(found)]).toEqual([['List “Gem #7” for sale at 1,000 GRAM'], {}]);
  });

  test('is known at another by what that deploys, though it may act otherwise', async () => {
    const found = await review(listing(await deployer(addressNamed('another market'))));
    expect(headlines(found)).toEqual(['List “Gem #7” for sale at 1,000 GRAM']);
    expect(levels(found)).toEqual({ 'unknown-contract': 'warning' });
  });

  test('is no listing where the deployer keeps the NFT', async () => {
    const found = await review(listing(await deployer(addressNamed('keeper'), true)));
    expect(headlines(found)).toEqual(['Send “Gem #7”: looks like a listing for sale']);
    expect(levels(found)).toMatchObject({ 'unsafe-sale': 'danger' });
  });

  test.each<[string, Partial<getgems.Terms>, Cell?]>([
    ['is for another NFT', { nft: devnet.nfts[1] }],
    ['is complete, and so its marketplace’s to empty', { complete: true }],
    ['names no seller', { owner: undefined }],
    ['has unknown code', {}, CODE.nftItem],
  ])('is unsafe where the sale %s', async (_name, terms, code) => {
    const found = await review(listing(await deployer(GETGEMS), terms, code));
    expect(levels(found)).toMatchObject({ 'unsafe-sale': 'danger' });
  });
});

test('a price list of shared cells is not unfolded', () => {
  let list = beginCell().storeUint(0, 2).storeCoins(0).endCell();
  for (let level = 0; level < 256; level++) list = beginCell().storeUint(0, 2).storeRef(list).storeRef(list).endCell();
  const head = getgems.saleV4({ nft, price }).beginParse();
  const data = beginCell()
    .storeBits(head.loadBits(head.remainingBits - 2))
    .storeRef(head.loadRef());
  expect(readSaleTerms(SALE_V4, data.storeMaybeRef(list).storeBit(false).endCell())).toBeUndefined();
});
