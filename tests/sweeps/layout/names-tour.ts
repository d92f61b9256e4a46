import { type Address, beginCell, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, test } from 'vitest';
import { standInForDns } from '../../contracts/names';
import { button } from '../../e2e/support/controls';
import { go, openApp, reject } from '../../e2e/support/wallet-app';
import { findingsOf, type Harness, launch } from '../../harness';
import { type Names, namesOn, SITE_RECORD, walletRecord } from '../../support/names/stored';
import { AUCTIONS } from '../../support/sale-versions';
import { LONG } from './awkward';
import { inspect } from './inspector';

const LONG_NAME = 'the-collectibles-and-auctions-marketplace-of-the-northern-hemisphere';

/** An account with names in every state, and items on sale. */
export function namesTour(): void {
  let loupe: Harness;
  let page: Page;
  let names: Names;
  let held: Record<'lapsed' | 'long' | 'odd' | 'listed', Address>;

  async function visit(route: string, text: string, screen: string): Promise<void> {
    await go(page, route);
    await page.getByText(text).first().waitFor();
    await page.locator('.spinner').first().waitFor({ state: 'hidden' });
    await inspect(loupe, page, `names: ${screen}`);
  }
  const visitItem = (item: Address, text: string, screen: string) =>
    visit(`/nfts/item/${item.toRawString()}`, text, screen);

  beforeAll(async () => {
    loupe = await launch();
    loupe.context.setDefaultTimeout(20_000);
    page = await openApp(loupe);
  });
  afterAll(() => loupe?.close());

  test('with none', () => visit('/names', 'No .ton names found', 'none'));

  test('the list, and Home', async () => {
    const { devnet, wallet } = loupe;
    names = namesOn(devnet, await standInForDns(devnet));
    const records = { wallet: walletRecord(devnet.friend.address) };
    held = {
      lapsed: await names.add('lantern', { daysLeft: -2, records }),
      long: await names.add(LONG_NAME, { daysLeft: 12, records }),
      odd: await names.add('oddity', { daysLeft: 20, records: { wallet: SITE_RECORD } }),
      listed: await names.add('harbour'),
    };
    await devnet.deploySale({ nft: held.listed, price: toNano(LONG.amount) });
    await wallet.saveContact({ name: LONG.account, address: devnet.friend.address.toRawString(), network: 'mainnet' });
    await page.reload();
    await visit('/names', 'harbour.ton', 'the list');
    await visit('/', 'has lapsed', 'Home');
  });

  test('a name’s page, and its reviews', async () => {
    await visitItem(held.lapsed, 'Burn', 'lapsed');
    await visitItem(held.odd, 'Burn', 'an unreadable record');
    await visitItem(held.long, 'Burn', 'a long name');
    await button(page, 'Link to this account').click();
    const approval = await loupe.nextApproval();
    await findingsOf(approval);
    await inspect(loupe, approval, 'names: the review of a link');
    await reject(loupe);
  });

  test('on sale', async () => {
    const { devnet } = loupe;
    await visitItem(held.listed, 'Take off sale', 'on sale');
    // It has the code's hash and its data, and cannot run.
    const { codeHash, dataOf } = AUCTIONS.at(-1)!;
    const code = beginCell().storeUint(2, 8).storeBuffer(Buffer.from(codeHash, 'hex')).endCell({ exotic: true });
    const terms = { nft: devnet.nft, price: toNano(20), owner: devnet.wallet };
    const data = dataOf({ ...terms, lastBid: [devnet.friend.address, toNano(LONG.amount)] });
    await devnet.transferNft(devnet.nft, await devnet.deploy({ code, data }), 0n);
    await page.reload();
    await visitItem(devnet.nft, 'Someone has bid', 'an auction with a bid');
  });
}
