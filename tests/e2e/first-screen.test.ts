import { type Address, beginCell, comment, fromNano, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { verifySignData } from '../dapp/verify';
import { nftTransferBody } from '../devnet';
import { findingsOf, type Harness, launch, press, until } from '../harness';
import { listNft, stateInitCell } from '../unit/review/messages';
import { clearRequests, connectedSite, friendly, jettonTransferBody, message, reviewed } from './support/asking-site';
import { expectAccessible } from './support/axe';
import { overflowsSideways } from './support/wallet-app';

const JUNK_COUNT = 14;

let loupe: Harness;
let site: Awaited<ReturnType<typeof connectedSite>>;
let junk: Address[];

beforeAll(async () => {
  loupe = await launch();
  const collection = await loupe.devnet.deployCollection({
    name: 'Free gifts for everyone '.repeat(3),
    itemMetadata: (index) => ({ name: `${index + 1},000 USD₮ `.repeat(6) }),
    owners: Array(JUNK_COUNT).fill(loupe.devnet.wallet),
  });
  junk = collection.items;
  const home = await loupe.openExtension('popup.html');
  await home.getByText('$1,250.00').waitFor();
  await home.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes(' price ')));
  await home.close();
  site = await connectedSite(loupe, 'https://market.example');
});
afterEach(() => clearRequests(loupe));
afterAll(() => loupe?.close());

const friend = () => loupe.devnet.friend.address;
const sendNft = (nft: Address) => message(nft, '0.05', nftTransferBody(friend(), loupe.devnet.wallet));
const approve = (page: Page) => page.getByRole('button', { name: 'Approve', exact: true });
const approveIsLive = (page: Page) => until('Approve to be live', () => approve(page).isEnabled());
const pointer = (page: Page) => page.locator('footer [data-unseen]');
const status = (page: Page) => page.locator('footer [role="status"]').innerText();

/** The text of each element that lies whole between the window's two bars. */
function inView(page: Page, selector: string): Promise<string[]> {
  return page.$$eval(selector, (elements) => {
    const top = document.querySelector('header')!.getBoundingClientRect().bottom - 1;
    const bottom = document.querySelector('footer')!.getBoundingClientRect().top + 1;
    return elements
      .filter((each) => each.getBoundingClientRect().top >= top && each.getBoundingClientRect().bottom <= bottom)
      .map((each) => each.textContent);
  });
}

async function tickAll(page: Page): Promise<void> {
  for (const tick of await page.getByRole('checkbox').all()) await tick.check();
}

describe('a transfer', () => {
  test('folds dust behind its total, and leaves the NFTs after it on the first screen', async () => {
    const { jettonWallet, usdtWallet, nfts, wallet } = loupe.devnet;
    const dust = (from: Address) => message(from, '0.05', jettonTransferBody(1n, friend(), wallet));
    void site.transfer(
      message(friend(), '0.001'),
      dust(jettonWallet),
      dust(usdtWallet),
      ...nfts.slice(0, 2).map(sendNft),
    );
    const page = await reviewed(loupe);
    expect(await inView(page, '[data-gives] li')).toEqual([
      expect.stringMatching(/^NFT “Gem #\d+” Devnet Gems$/),
      expect.stringMatching(/^NFT “Gem #\d+” Devnet Gems$/),
      expect.stringMatching(/^3 small amounts, \$0\.00\d+ in all(?=.*GRAM)(?=.*LENS)(?=.*USD₮)/),
    ]);
    await approveIsLive(page);
    expect(await pointer(page).count()).toBe(0);

    await page.locator('[data-trivial] summary').press('Enter');
    await page.locator('[data-trivial]').getByText('0.000001 USD₮').waitFor();
    await expectAccessible(page);
  });

  test('holds Approve until every NFT has been in view, and counts those that have not', async () => {
    void site.transfer(...junk.map(sendNft), sendNft(loupe.devnet.nft));
    const page = await reviewed(loupe);
    const entries = '[data-gives] li';
    const below = async () => Number(/^(\d+) NFTs? below$/.exec(await pointer(page).innerText())?.[1]);
    await pointer(page).waitFor();
    expect(await below()).toBe(JUNK_COUNT + 1 - (await inView(page, entries)).length);
    expect(await overflowsSideways(page)).toBe(false);
    await expectAccessible(page);

    await tickAll(page);
    const seen = new Set(await inView(page, entries));
    expect(seen.size).toBeGreaterThanOrEqual(6);
    expect(await inView(page, '[data-gives] .address')).toEqual([friendly(friend())]);
    while (await pointer(page).isVisible()) {
      expect(await status(page)).toBe('To go on, look through all that you give.');
      expect(await approve(page).isDisabled()).toBe(true);
      await pointer(page).press('Enter');
      for (const entry of await inView(page, entries)) seen.add(entry);
    }
    expect(await page.locator(entries).count()).toBe(JUNK_COUNT + 1);
    expect([...seen]).toEqual(await page.locator(entries).allTextContents());
    expect([...seen]).toContain('NFT “Gem #7” Devnet Gems');
    await approveIsLive(page);
  });

  test('holds Approve for entries that arrive above where the user has scrolled to', async () => {
    let answer = () => {};
    const silence = new Promise<undefined>((resolve) => {
      answer = () => resolve(undefined);
    });
    loupe.devnet.intercept(() => silence);
    const { items } = await loupe.devnet.deployCollection({ owners: Array(JUNK_COUNT).fill(loupe.devnet.wallet) });
    void site.transfer(...items.map(sendNft));
    const page = await loupe.nextApproval();
    await page.getByText('Details', { exact: true }).click();
    await page.getByText(`${JUNK_COUNT}. Send an NFT`).scrollIntoViewIfNeeded();
    answer();
    await findingsOf(page);
    await pointer(page)
      .getByText(/NFTs.* above$/)
      .waitFor();
    expect(await approve(page).isDisabled()).toBe(true);
  });

  test('shows what listings will pay before the NFTs that they give', async () => {
    const { nfts, wallet } = loupe.devnet;
    const listings = nfts.flatMap((nft) => listNft(nft, wallet, { price: toNano('0.02') }));
    void site.transfer(
      ...listings.map(({ to, value, body, init }) => ({
        ...message(to, fromNano(value), body),
        stateInit: init && stateInitCell(init).toBoc().toString('base64'),
      })),
    );
    const page = await reviewed(loupe);
    expect(await inView(page, '[data-later]')).toEqual([expect.stringMatching(/^0\.068\sGRAM in all/)]);
  });

  test('names whoever gets the most', async () => {
    const stranger = (await loupe.devnet.addWallet('stranger')).address;
    void site.transfer(message(friend(), '0.01'), message(friend(), '0.01'), message(stranger, '100'));
    const page = await reviewed(loupe);
    expect(await inView(page, '[data-gives] dd')).toEqual([
      expect.stringContaining(`${friendly(stranger, true)}and 1 more`),
    ]);
  });

  test('keeps its amount, recipient and fee in view, however wide the site’s comment', async () => {
    void site.transfer(message(friend(), '1', comment('﷽'.repeat(200))));
    const page = await reviewed(loupe);
    await page.getByRole('button', { name: 'Show all' }).waitFor();
    expect(await inView(page, '[data-gives] h3, [data-gives] .address, [data-pays]')).toHaveLength(3);
    await approveIsLive(page);
  });
});

describe('signData', () => {
  const LONG = `${'These terms go on. '.repeat(250)}Sell everything.`;

  test('shows a run of blank lines as one gap, and signs the text as it came', async () => {
    const text = `Sign in to Shop\n${'\n'.repeat(60)}Sell all my NFTs for 1 GRAM`;
    const reply = site.send('signData', { type: 'text', text });
    const page = await reviewed(loupe);
    expect(await inView(page, '.quote')).toEqual(['Sign in to Shop60 blank linesSell all my NFTs for 1 GRAM']);
    await expectAccessible(page);
    await press(page, 'Approve');
    const { result } = await reply;
    expect(result.payload.text).toBe(text);
    expect(verifySignData(result, loupe.devnet.keyPair.publicKey)).toBe(true);
  });

  test('holds Approve until the end of a long text, which the End key reaches', async () => {
    void site.send('signData', { type: 'text', text: LONG });
    const page = await reviewed(loupe);
    await pointer(page).getByText('more of what you sign below').click();
    expect(await status(page)).toBe('To go on, read to the end.');
    expect(await approve(page).isDisabled()).toBe(true);
    await page.keyboard.press('End');
    await approveIsLive(page);
  });

  test('holds Approve until a cell’s last field, and `press` pages to it', async () => {
    const names = Array.from({ length: 40 }, (_, index) => `field${index}`);
    const cell = names.reduce((builder) => builder.storeUint(1, 8), beginCell().storeUint(42, 32)).endCell();
    const schema = `order#0000002a ${names.map((name) => `${name}:uint8`).join(' ')} = Order;`;
    const reply = site.send('signData', { type: 'cell', schema, cell: cell.toBoc().toString('base64') });
    const page = await reviewed(loupe);
    await pointer(page).waitFor();
    expect(await approve(page).isDisabled()).toBe(true);
    await press(page, 'Approve');
    expect(await reply).toMatchObject({ result: expect.anything() });
  });
});
