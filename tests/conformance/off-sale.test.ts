import { type Address, toNano } from '@ton/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readCustody, withdrawalOf } from '../../src/sales';
import type { OutgoingMessage } from '../../src/wallet';
import type { Devnet } from '../devnet';
import { approve, eventually, go, openApp, textOf } from '../e2e/support/wallet-app';
import { type Harness, launch } from '../harness';
import type { Terms } from '../support/getgems';
import { DAY, namesOn } from '../support/names/stored';
import { ownRequestsOn } from '../support/own-requests';
import { AUCTIONS, FIXED_PRICE, type SaleLayout } from '../support/sale-versions';
import { said } from '../support/says';
import { addressNamed } from '../unit/review/messages';
import { headlines, levels, openStage } from '../unit/review/stage';
import { getgemsCode } from './real-contracts';
import { installDns } from './real-names';

const price = toNano(20);

/** The account lists it, by sending it to the contract. */
async function list(devnet: Devnet, { name, dataOf }: SaleLayout, nft: Address, terms?: Partial<Terms>) {
  const sale = await devnet.deploy({ code: getgemsCode(name), data: dataOf({ nft, price, ...terms }) });
  await devnet.transferNft(nft, sale, toNano('0.05'));
  return sale;
}

const isBack = async (devnet: Devnet, nft: Address) => (await devnet.ownerOf(nft))?.equals(devnet.wallet);

describe('on Getgems’ own code', async () => {
  const stage = await openStage();
  const { devnet } = stage;
  afterAll(() => devnet.close());
  const { review, sign } = ownRequestsOn(stage);
  const { items } = await devnet.deployCollection({ owners: Array(50).fill(devnet.wallet), verification: 'whitelist' });
  const bidder = devnet.friend.address;

  async function listed(layout: SaleLayout, terms?: Partial<Terms>, nft = items.pop()!) {
    const sale = await list(devnet, layout, nft, terms);
    const wayOut = async () =>
      withdrawalOf(await readCustody(stage.portsFor().chain, nft.toRawString()), stage.accountOf());
    return {
      nft,
      bid: () => devnet.deliver({ from: bidder, to: sale, value: toNano(25), bounce: true }),
      message: async () => ((await wayOut()) as { message: OutgoingMessage }).message,
      refusal: async () => said(((await wayOut()) as { refusal: never }).refusal),
    };
  }

  /** With a quiet review, and for little more than fees. Returns the review's headline. */
  async function takeBack({ nft, message }: Awaited<ReturnType<typeof listed>>) {
    const messages = [await message()];
    const found = await review(messages);
    expect([levels(found), found.outcome?.state, found.unchecked]).toEqual([{}, 'succeeds', []]);
    const before = devnet.balanceOf(devnet.wallet);
    await sign(messages);
    expect(await isBack(devnet, nft)).toBe(true);
    expect(before - devnet.balanceOf(devnet.wallet)).toBeLessThan(toNano('0.05'));
    return headlines(found)[0];
  }

  test.each(FIXED_PRICE)('$name is cancelled', async (layout) => {
    expect(await takeBack(await listed(layout))).toMatch(/^Cancel the sale of “Gem #\d+”/);
  });

  test.each(FIXED_PRICE)('$name keeps to a purchase that lands before the cancellation', async (layout) => {
    const { nft, bid, message } = await listed(layout);
    const late = await message();
    await bid();
    const before = devnet.balanceOf(devnet.wallet);
    await sign([late]);
    expect((await devnet.ownerOf(nft))?.equals(bidder)).toBe(true);
    // This one version passes the coins on to an item that is no longer its own, and they stay there.
    const lost = layout.name === 'NftFixpriceSaleV3' ? 1 : 0;
    expect(Number(before - devnet.balanceOf(devnet.wallet)) / 1e9).toBeCloseTo(lost, 1);
  });

  test.each(AUCTIONS)('$name is cancelled', async (layout) => {
    expect(await takeBack(await listed(layout))).toMatch(/^Cancel the auction of “Gem #\d+”/);
  });

  test.each(AUCTIONS.slice(0, 2))('$name is cancelled after a bid, which goes back', async (layout) => {
    const auction = await listed(layout);
    await auction.bid();
    const before = devnet.balanceOf(bidder);
    await takeBack(auction);
    expect(devnet.balanceOf(bidder) - before).toBeGreaterThan(toNano('24.9'));
  });

  test.each(AUCTIONS.slice(2))('$name refuses after a bid, as Loupe says, and takes it for no bid', async (layout) => {
    const { nft, bid, message, refusal } = await listed(layout);
    const late = await message();
    await bid();
    expect(await refusal()).toMatch(/^Someone has bid/);
    const before = devnet.balanceOf(devnet.wallet);
    await sign([{ ...late, amount: toNano(100) }]);
    expect(await isBack(devnet, nft)).toBe(false);
    expect(before - devnet.balanceOf(devnet.wallet)).toBeLessThan(toNano('0.05'));
  });

  test.each([FIXED_PRICE.at(-1)!, AUCTIONS.at(-1)!])('$name gives a name back, renewed', async (layout) => {
    const names = namesOn(devnet, await installDns(devnet));
    const sale = await listed(layout, {}, await names.add(layout.name.toLowerCase()));
    devnet.passTime(DAY);
    expect(names.daysLeftAt(sale.nft)).toBe(365);
    await takeBack(sale);
    expect(names.daysLeftAt(sale.nft)).toBe(366);
  });

  // Last, since the chain's clock never goes back.
  describe('once it has ended with no bid', () => {
    const ended = new Map<string, Awaited<ReturnType<typeof listed>>>();
    beforeAll(async () => {
      for (const layout of AUCTIONS) ended.set(layout.name, await listed(layout));
      ended.set('one in a jetton', await listed(AUCTIONS.at(-1)!, { jettonWallet: addressNamed('its wallet') }));
      devnet.passTime(4 * DAY);
    });

    test.each([...AUCTIONS.map(({ name }) => name), 'one in a jetton'])('%s is finished', async (name) => {
      expect(await takeBack(ended.get(name)!)).toMatch(/^Finish the auction of “Gem #\d+”/);
    });
  });
});

describe('the built extension on it', () => {
  let harness: Harness;
  beforeAll(async () => {
    harness = await launch();
  });
  afterAll(() => harness?.close());

  test.each([...FIXED_PRICE, ...AUCTIONS])('takes an item out of $name from its page', async (layout) => {
    const { devnet } = harness;
    const [nft] = (await devnet.deployCollection({ name: layout.name, owners: [devnet.wallet] })).items as [Address];
    await list(devnet, layout, nft);
    const page = await openApp(harness);
    await go(page, `/nfts/item/${nft.toRawString()}`);
    await textOf(page.getByRole('main')).toMatch(/For sale.* 20 GRAM/);
    await page.getByRole('button', { name: 'Take off sale' }).click();
    expect(await approve(harness)).toMatch(/Cancel the (sale|auction) of “Gem #0”/);
    await eventually(() => isBack(devnet, nft)).toBe(true);
    await textOf(page.getByRole('main')).toContain('Sale Not for sale Owner This account');
    await page.close();
  });
});
