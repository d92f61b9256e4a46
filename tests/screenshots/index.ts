import { mkdir, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { comment, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { standInForDedust } from '../contracts/trading/dedust';
import { ROUTERS, standInForStonfi } from '../contracts/trading/stonfi';
import { standInForTonstakers } from '../contracts/trading/tonstakers';
import { SHOP_URL, serveShop } from '../dapp';
import { findingsOf, type Harness, launch, press } from '../harness';
import { nftTo, sendAs } from '../support/history/doings';

const FOLDER = fileURLToPath(new URL('../../docs/images/', import.meta.url));
const POPUP = { width: 380, height: 600 };

/** Takes the picture once `words` are shown, and everything in view has loaded. */
async function shoot(page: Page, name: string, words: string): Promise<void> {
  await page.bringToFront();
  await page.getByText(words).first().waitFor();
  await page.waitForFunction(() => !document.querySelector('.spinner, .skeleton'));
  await page.mouse.move(0, 0);
  await page.evaluate(() => scrollTo(0, 0));
  await page.screenshot({ path: `${FOLDER}${name}.png` });
  console.log(`docs/images/${name}.png`);
}

async function pictures(page: Page, count: number): Promise<void> {
  await page.waitForFunction((wanted) => {
    const images = [...document.querySelectorAll<HTMLImageElement>('.remote-image img')];
    return images.filter((image) => image.complete).length >= wanted;
  }, count);
}

async function furnish({ devnet, wallet }: Harness): Promise<void> {
  const friend = devnet.friend.address;
  await devnet.deploySbt(devnet.wallet, { name: 'Meetup Badges' });
  const nft = devnet.collectionItems[9]!;
  const sale = await devnet.deploySale({ nft, price: toNano(25), listed: false });
  await sendAs(devnet.signer, nftTo(nft, devnet.wallet, sale, { forwardAmount: toNano('0.02') }));
  await devnet.deliver({ from: friend, to: devnet.wallet, value: toNano(48), body: comment('Train tickets') });
  await devnet.fund(devnet.wallet, 1_000n, comment('Claim your prize'));
  await wallet.saveContact({ name: 'Friend', address: friend.toRawString(), network: 'mainnet' });
  const { now } = devnet.blockchain;
  // Made-up prices, which end at today's.
  devnet.rates.past = (time) => {
    const hours = Math.max(0, now - time) / 3_600;
    return 1 - Math.tanh(hours / 200) / 5 + Math.sin(hours / 2) / 150 + Math.sin(hours * 1.7) / 400;
  };
  await serveShop(devnet);
  await standInForDedust(devnet);
  const stonfi = await standInForStonfi(devnet);
  await stonfi.addPool(ROUTERS['v2.2'], [null, toNano(200_000)], [devnet.usdtMaster, 643_000_000_000n]);
  await standInForTonstakers(devnet);
}

async function reviews(loupe: Harness): Promise<void> {
  // A review takes its prices from what Home last saw.
  const home = await loupe.openExtension('popup.html');
  await pictures(home, 2);
  await home.getByText('Total').waitFor();
  await home.close();

  const shop = await loupe.openSite(SHOP_URL);
  await shop.getByRole('button', { name: 'Connect Wallet' }).click();
  await shop.locator('#tc-widget-root').getByText('Loupe', { exact: true }).click();
  await press(await loupe.nextApproval(), 'Connect');
  await shop.getByText('Owned by you', { exact: true }).first().waitFor();

  async function review(offer: string, name: string, images: number): Promise<void> {
    await shop.getByRole('button', { name: offer }).click();
    const approval = await loupe.nextApproval();
    await approval.bringToFront();
    const findings = await findingsOf(approval);
    await pictures(approval, images);
    if (findings.length === 0) await approval.getByRole('button', { name: 'Approve' }).click({ trial: true });
    await shoot(approval, name, 'You give');
    await press(approval, 'Reject');
  }
  await review('Send Gem #7', 'review', 2);
  await review('Look-alike address', 'review-danger', 1);
}

async function walletApp(loupe: Harness): Promise<void> {
  const page = await loupe.openExtension('popup.html');
  await page.setViewportSize(POPUP);
  const follow = (name: string | RegExp) => page.getByRole('link', { name }).click();
  const back = () => page.getByRole('button', { name: 'Back' }).click();

  await pictures(page, 2);
  await shoot(page, 'home', 'unverified tokens and NFTs');
  await follow(/^GRAM/);
  await shoot(page, 'asset', 'Low');
  await back();
  await follow('Receive');
  await shoot(page, 'receive', 'Ask for an amount');
  await back();
  await follow('Send');
  await page.getByLabel('Recipient').fill('friend.ton');
  await page.getByLabel('Amount').fill('12.5');
  await page.getByLabel('Comment').fill('Dinner');
  await shoot(page, 'send', 'points to');
  await back();
  await follow('Swap');
  await page.getByLabel('Amount').fill('25');
  await shoot(page, 'swap', 'Best');
  await back();
  await follow('Stake');
  await page.getByLabel('Amount').fill('100');
  await page.getByRole('button', { name: 'Review' }).click({ trial: true });
  await shoot(page, 'stake', 'Tonstakers');
  await back();

  await follow('NFTs');
  await pictures(page, 5);
  await shoot(page, 'gallery', 'Devnet Gems');
  await follow('Gem #7');
  await pictures(page, 1);
  await shoot(page, 'nft', 'Verified by its collection');
  await back();
  await follow('Activity');
  await shoot(page, 'activity', 'Train tickets');
  await page.getByRole('button', { name: 'Export to CSV' }).click();
  await shoot(page, 'statement', 'Opening balance');
  await page.getByRole('button', { name: 'Close' }).click();
  await follow(/^Wallet$/);
  await follow('Receive');
  await page.getByRole('button', { name: 'Ask for an amount' }).click();
  await page.getByLabel('Amount').fill('12');
  await page.getByLabel('Memo').fill('Invoice 7');
  await page.getByText('Waiting for payment').waitFor();
  await loupe.devnet.fund(loupe.devnet.wallet, toNano(12), comment('Invoice 7'));
  await shoot(page, 'request', 'Paid');
  await back();
  await follow('Sites');
  await pictures(page, 1);
  await shoot(page, 'sites', 'gemshop.example');
  await follow('Settings');
  await shoot(page, 'settings', 'Currency');

  const { activeAccountId } = (await loupe.wallet.state()) as { activeAccountId: string };
  await loupe.wallet.addVersion(activeAccountId, 'v4r2', 'mainnet');
  await loupe.wallet.addWatched(loupe.devnet.creator.address.toRawString(), 'mainnet', 'Cold storage');
  await loupe.wallet.selectAccount(activeAccountId);
  await follow(/switch account/);
  await shoot(page, 'accounts', 'Cold storage');
}

await rm(FOLDER, { recursive: true, force: true });
await mkdir(FOLDER, { recursive: true });
const loupe = await launch();
try {
  await furnish(loupe);
  await reviews(loupe);
  await walletApp(loupe);
} finally {
  await loupe.close();
}
