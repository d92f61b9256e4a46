import { type Address, beginCell, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { termsUnder } from '../../../src/payloads';
import { COIN_UNIT, type Nft } from '../../../src/portfolio';
import { type Custody, readCustody, withCustody, withdrawalOf } from '../../../src/sales';
import { toCell } from '../../../src/ton';
import type { Terms } from '../../support/getgems';
import { ownRequestsOn } from '../../support/own-requests';
import { AUCTIONS, FIXED_PRICE } from '../../support/sale-versions';
import { said } from '../../support/says';
import { addressNamed } from '../review/messages';
import { levels, openStage } from '../review/stage';

const stage = await openStage();
const { devnet } = stage;
afterAll(() => devnet.close());
const account = stage.accountOf();
const [item, sale] = [addressNamed('item').toRawString(), addressNamed('sale').toRawString()];
const bid: Partial<Terms> = { lastBid: [devnet.friend.address, toNano(25)] };
const AFTER_THE_END = 2 ** 32;

function custodyIn(version: string, changes: Partial<Terms> = {}, now = 0): Custody {
  const { codeHash, dataOf } = [...FIXED_PRICE, ...AUCTIONS].find(({ name }) => name.endsWith(version))!;
  const data = dataOf({ nft: addressNamed('item'), price: toNano(20), owner: devnet.wallet, ...changes });
  return { nft: item, holder: sale, terms: termsUnder(codeHash, data) as Custody['terms'], now };
}

/** The refusal, or what is attached and the body's op-code or comment. */
function outcomeOf(custody: Custody): string | undefined {
  const withdrawal = withdrawalOf(custody, account);
  if ('refusal' in withdrawal) return said(withdrawal.refusal);
  const { to, amount, bounce, body } = withdrawal.message;
  expect([to, bounce]).toEqual([sale, true]);
  const slice = toCell(body!).beginParse();
  const opcode = slice.loadUint(32);
  return `${Number(amount) / 1e9} ${opcode === 0 ? slice.loadStringTail() : opcode.toString(16)}`;
}

test.each([
  ['SaleV2', '1 3'],
  ['SaleV3', '1 3'],
  ['SaleV3R2', '1 3'],
  ['SaleV3R3', '0.1 3'],
  ['SaleV4R1', '0.1 3'],
])('%s is sent %s', (version, sent) => {
  expect(outcomeOf(custodyIn(version))).toBe(sent);
});

test.each([
  ['AuctionV1', '1 cancel', /^1 cancel$/, '1 stop'],
  ['AuctionV2', '1 cancel', /^1 cancel$/, '1 stop'],
  ['AuctionV3R2', '1 cancel', /^Someone has bid, so/, '1 stop'],
  ['AuctionV3R3', '0.1 cancel', /^Someone has bid, so/, '0.1 stop'],
  ['AuctionV4R1', '0.1 b820e9c2', /^Someone has bid, so/, '0.1 f373ace5'],
])('%s is sent %s, and otherwise after a bid or its end', (version, open, afterBid, unsold) => {
  expect(outcomeOf(custodyIn(version))).toBe(open);
  expect(outcomeOf(custodyIn(version, bid))).toMatch(afterBid);
  expect(outcomeOf(custodyIn(version, {}, AFTER_THE_END))).toBe(unsold);
  expect(outcomeOf(custodyIn(version, bid, AFTER_THE_END))).toMatch(/ended with a winning bid/);
});

test.each([
  ['someone else’s sale', custodyIn('SaleV4R1', { owner: devnet.friend.address }), /not its seller/],
  ['a sale that has no seller', custodyIn('SaleV3R3', { owner: undefined }), /not its seller/],
  ['a sale that is complete', custodyIn('SaleV3', { complete: true }), /is over/],
  ['a sale of another item', custodyIn('SaleV4R1', { nft: addressNamed('other') }), /sells another NFT/],
  ['a contract that Loupe does not read', { nft: item, holder: sale, now: 0 }, /cannot read the contract/],
  ['an item that is back', { nft: item, holder: account.address, now: 0 }, /No sale holds it/],
])('nothing is sent to %s', (_, custody, refusal) => {
  expect(outcomeOf(custody)).toMatch(refusal);
});

describe('the chain goes before the index', () => {
  const indexedSale = { market: 'Getgems', seller: account.address, price: 1n, unit: COIN_UNIT };
  const indexed: Nft = { address: item, attributes: [], trust: 'unverified', owner: sale, sale: indexedSale };

  test('for the seller and the price, which in an auction is the last bid', () => {
    const theirs = withCustody(indexed, custodyIn('SaleV4R1', { owner: devnet.friend.address }));
    expect(theirs.sale).toEqual({ ...indexedSale, seller: devnet.friend.address.toRawString(), price: toNano(20) });
    expect(withCustody({ ...indexed, sale: undefined }, custodyIn('AuctionV4R1', bid)).sale?.price).toBe(toNano(25));
  });

  test('for an item that has left its sale, but not for a sale that only the index knows', () => {
    const back = withCustody(indexed, { nft: item, holder: account.address, now: 0 });
    expect([back.owner, back.sale]).toEqual([account.address, undefined]);
    expect(withCustody(indexed, { nft: item, holder: sale, now: 0 })).toEqual(indexed);
  });
});

describe('on the devnet', () => {
  const custodyOf = (nft: Address) => readCustody(stage.portsFor().chain, nft.toRawString());

  test('a listed item comes back, after a review with no finding', async () => {
    const { review, sign } = ownRequestsOn(stage);
    await devnet.deploySale({ nft: devnet.nft, price: toNano(9) });
    const withdrawal = withdrawalOf(await custodyOf(devnet.nft), account);
    const messages = 'message' in withdrawal ? [withdrawal.message] : [];
    expect(levels(await review(messages))).toEqual({});
    await sign(messages);
    expect((await custodyOf(devnet.nft)).holder).toBe(account.address);
  });

  test('an item that does not answer is a failure, and not one that is off sale', async () => {
    const mute = await devnet.deploy({ code: beginCell().storeUint(0xf20b, 16).endCell() });
    await expect(custodyOf(mute)).rejects.toMatchObject({ code: 'nft-unread' });
  });
});
