import { beginCell, comment, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { deployExchange } from '../contracts/review';
import { standInForDedust } from '../contracts/trading/dedust';
import { nftTransferBody } from '../devnet';
import { findingsOf, type Harness, launch, until } from '../harness';
import { addressNamed } from '../unit/review/messages';
import { clearRequests, connectedSite, friendly, jettonTransferBody, message, reviewed } from './support/asking-site';
import { expectAccessible } from './support/axe';
import { go, openApp, overflowsSideways } from './support/wallet-app';

let loupe: Harness;
let site: Awaited<ReturnType<typeof connectedSite>>;

beforeAll(async () => {
  loupe = await launch();
  site = await connectedSite(loupe, 'https://market.example');
});
afterEach(() => clearRequests(loupe));
afterAll(() => loupe?.close());

const isService = ({ host }) => host === 'tonapi.io' || host === 'toncenter.com';
const takeServicesDown = () =>
  loupe.devnet.intercept((request) => (isService(request) ? { status: 500, body: 'down' } : undefined));
const friend = () => loupe.devnet.friend.address;
const sendNft = (nft = loupe.devnet.nft) => message(nft, '0.05', nftTransferBody(friend(), loupe.devnet.wallet));

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const section = (page: Page, name: string) => page.locator('section', { has: page.getByRole('heading', { name }) });
const gives = (page: Page) => page.locator('[data-gives]');
const bottomLine = (page: Page) => page.locator('.bottom-line');
const outcomeOf = (page: Page) => page.getAttribute('[data-outcome]', 'data-outcome');

describe('a transfer', () => {
  test('reads from the top: who asks, findings, what is given and got, the previews, folded details', async () => {
    const { jettonWallet, wallet } = loupe.devnet;
    const note = 'See https://evil.example <b>now</b>';
    void site.transfer(
      message(jettonWallet, '0.05', jettonTransferBody(toNano(4900), friend(), wallet, comment(note))),
    );
    const page = await reviewed(loupe);

    const parts = [
      page.getByRole('heading', { level: 1, name: 'market.example' }),
      page.locator('[data-finding="most-of-balance"]'),
      gives(page).getByRole('heading', { name: 'Send 4,900 LENS' }),
      page.locator('[data-gets]').getByText('Nothing'),
      page.getByText('Previewed on this device and by tonapi'),
      page.locator('details:not([open])').getByText('Details'),
    ];
    const tops = await Promise.all(parts.map(async (part) => (await part.boundingBox())!.y));
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));

    expect(await gives(page).locator('.address').allTextContents()).toEqual([friendly(friend())]);
    expect(await gives(page).textContent()).toContain(`Comment, written by the site${note}`);
    expect(await page.locator('a, b').count()).toBe(0);
    expect(await page.getByRole('checkbox').count()).toBe(0);
    expect(await bottomLine(page).innerText()).not.toMatch(/Should succeed|Confirmed|Verified/);
    expect(await page.locator('.tone-success').count()).toBe(0);
    await expectAccessible(page);
  });

  test('is decoded on screen while every service is silent, and filled in when they answer', async () => {
    let answer = () => {};
    const silence = new Promise<undefined>((resolve) => {
      answer = () => resolve(undefined);
    });
    loupe.devnet.intercept(() => silence);
    void site.transfer(sendNft());
    const page = await loupe.nextApproval();
    await page.getByRole('heading', { name: 'Send an NFT' }).waitFor();
    expect(await gives(page).textContent()).toContain(friendly(friend()));
    expect(await page.getAttribute('[data-review]', 'data-review')).toBe('pending');
    expect(await outcomeOf(page)).toBe('running');
    expect(await button(page, 'Approve').isDisabled()).toBe(true);
    expect(await button(page, 'Reject').isEnabled()).toBe(true);

    answer();
    expect(await findingsOf(page)).toEqual([]);
    expect(await outcomeOf(page)).toBe('succeeds');
    expect(await gives(page).textContent()).toMatch(/Send “Gem #7”.*NFT Devnet Gems/);
    await gives(page).locator('img').waitFor();
    expect(await bottomLine(page).textContent()).toMatch(
      /You getNothingFee≈ 0\.00\d+ GRAM.*Unused fee, expected back≈ 0\.04\d+ GRAM/,
    );
  });

  test('with no preview says why, and can be tried again', async () => {
    takeServicesDown();
    void site.transfer(message(friend(), '1'));
    const page = await reviewed(loupe);
    expect(await findingsOf(page)).toEqual(['preview-unavailable']);
    expect(await outcomeOf(page)).toBe('unavailable');
    expect(await bottomLine(page).textContent()).toContain('500');
    expect(await page.getByText('Could not be checked').count()).toBe(1);
    await expectAccessible(page);

    loupe.devnet.intercept();
    await button(page, 'Try again').click();
    await page.waitForSelector('[data-review="complete"] [data-outcome="succeeds"]');
    expect(await findingsOf(page)).toEqual([]);
  });

  test('that will fail says why, and its trace shows where', async () => {
    void site.transfer(sendNft(loupe.devnet.collectionItems[0]));
    const page = await reviewed(loupe);
    expect(await findingsOf(page)).toContain('will-fail');
    expect(await outcomeOf(page)).toBe('fails');
    expect(await bottomLine(page).textContent()).toContain('does not belong to this account');

    await page.getByText('Details', { exact: true }).click();
    const hops = section(page, 'Trace').getByRole('listitem');
    await hops.first().waitFor();
    expect(await hops.allTextContents()).toEqual([
      expect.stringContaining('Your request'),
      expect.stringMatching(/0\.05 GRAM.*fee.*401/),
      expect.stringContaining('Bounced'),
    ]);
    await expectAccessible(page);
  });

  test('has its fields, its raw body and its trace as a tree in Details', async () => {
    const { jettonMaster, jettonWallet, wallet } = loupe.devnet;
    const sent = message(jettonWallet, '0.1', jettonTransferBody(toNano(1), friend(), wallet));
    void site.transfer(sent);
    const page = await reviewed(loupe);
    await page.getByText('Details', { exact: true }).click();
    const hops = section(page, 'Trace').getByRole('listitem');
    await hops.first().waitFor();
    const details = await page.locator('details').textContent();
    for (const fact of [sent.address, sent.payload, friendly(jettonMaster, true), '0x0f8a7ea5']) {
      expect(details).toContain(fact);
    }
    expect(await hops.getByText(/^Step /).allTextContents()).toEqual([1, 2, 3, 4, 4].map((step) => `Step ${step}`));
    expect(await hops.nth(2).textContent()).toMatch(/Token delivery.*Deployed/);
    expect(await overflowsSideways(page)).toBe(false);
  });

  test('of several messages opens with what they give in all, and its worth once the wallet knows prices', async () => {
    const home = await loupe.openExtension('popup.html');
    await home.getByText('$1,250.00').waitFor();
    await home.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes(' price ')));
    await home.close();
    const { usdtWallet, wallet } = loupe.devnet;
    const usdt = (amount: bigint) => message(usdtWallet, '0.05', jettonTransferBody(amount, friend(), wallet));
    void site.transfer(usdt(1_500_000n), message(friend(), '2'), sendNft(), usdt(500_000_000n));
    const page = await reviewed(loupe);
    expect(await gives(page).getByRole('listitem').allTextContents()).toEqual([
      '501.5 USD₮$501.5040% of balance',
      'NFT “Gem #7” Devnet Gems',
      expect.stringMatching(/^2 GRAM\$\d/),
    ]);
    expect(await gives(page).locator('.address').allTextContents()).toEqual([friendly(friend())]);
    expect(await section(page, '4 messages').locator('summary').allTextContents()).toEqual([
      '2 token transfers to one address',
      'Send 2 GRAM',
      'Send “Gem #7”',
    ]);
    await expectAccessible(page);
  });

  test('keeps what is bought apart from the price and the change', async () => {
    const sale = await loupe.devnet.deploySale({ nft: loupe.devnet.collectionItems[3], price: toNano(20) });
    void site.transfer(message(sale, '21'));
    const page = await reviewed(loupe);
    expect(await gives(page).textContent()).toMatch(/^You give20 GRAM/);
    expect(await page.textContent('[data-gets]')).toMatch(/NFT “Gem #3” Devnet Gems(?!.*GRAM)/);
    expect(await bottomLine(page).textContent()).toMatch(/Unused fee, expected back≈ 0\.9\d+ GRAM/);
  });

  test('keeps a swap’s minimum apart from what its preview pays', async () => {
    await standInForDedust(loupe.devnet);
    const app = await openApp(loupe);
    await go(app, '/swap');
    await app.getByLabel('Amount').fill('25');
    await app.getByRole('button', { name: 'Review' }).click();
    const page = await reviewed(loupe);
    expect(await findingsOf(page)).toEqual([]);
    const least = /^at least ([\d.]+) USD₮/.exec(await page.innerText('[data-gets] [data-guaranteed]'));
    const forecast = /not guaranteed\s+\+([\d.]+) USD₮/.exec(await page.innerText('[data-gets] [data-expected]'));
    expect(Number(least?.[1])).toBeLessThan(Number(forecast?.[1]));
    expect(await page.locator('[data-guaranteed] .entry-guaranteed').count()).toBe(1);
    expect(await page.locator('[data-expected] :is(.entry-guaranteed, .tone-success)').count()).toBe(0);
    await expectAccessible(page);
    await app.close();
  });

  test('of 255 messages gives their total on the first screen, and lists every one when unfolded', async () => {
    const payouts = Array.from({ length: 255 }, (_, index) =>
      message(friend(), '0.01', comment(`Invoice ${index + 1}`)),
    );
    // Whether 256 transactions are previewed in time depends on the machine, so that is the benchmark's subject.
    takeServicesDown();
    void site.transfer(...payouts);
    const page = await reviewed(loupe);
    expect(await gives(page).textContent()).toContain('2.55 GRAM');
    const { y, height } = (await page.locator('[data-pays]').boundingBox())!;
    expect(y + height).toBeLessThan((await page.locator('footer').boundingBox())!.y);
    expect(await page.locator('article').count()).toBe(0);

    await page.getByText('255 payments to one address').click();
    await page.locator('article').nth(254).waitFor({ state: 'attached' });
    expect(await page.locator('article').last().textContent()).toContain('Invoice 255');
  });

  test('that is left open is checked again, and a tick does not outlive what it was given for', async () => {
    const { devnet } = loupe;
    const vault = await deployExchange(devnet, addressNamed('vault'), toNano(10));
    let answer = () => {};
    const silence = new Promise<undefined>((resolve) => {
      answer = () => resolve(undefined);
    });
    devnet.intercept(() => silence);
    void site.transfer(message(vault, '5', comment('Double it')));
    const page = await loupe.nextApproval();
    // Half a minute passes in a moment.
    await page.evaluate(
      'void (window.setTimeout = ((real) => (run, ms) => real(run, ms === 30000 ? 700 : ms))(setTimeout.bind(window)))',
    );
    answer();
    expect(await findingsOf(page)).toEqual(['too-good']);
    expect(await page.innerText('[data-gets]')).toMatch(/Nothing is guaranteed\s+Only expected.*\s+\+[\d.]+ GRAM/);
    expect(await page.locator('[data-guaranteed]').count()).toBe(0);
    await page.getByRole('checkbox').check();
    const rounds = () => devnet.requests.filter(({ path }) => path.includes('emulate')).length;
    const ticked = rounds();
    await until('a whole new round of checks', () => rounds() > ticked + 1);
    expect(await page.getByRole('checkbox').isChecked()).toBe(true);

    await deployExchange(devnet, vault, toNano(200));
    await page
      .locator('[data-gets]')
      .getByText(/20[45]/)
      .waitFor();
    expect(await page.getAttribute('[data-review]', 'data-review')).toBe('complete');
    expect(await page.locator('[data-finding="too-good"]').getByRole('checkbox').isChecked()).toBe(false);
    expect(await button(page, 'Approve').isDisabled()).toBe(true);
  });

  test('is reviewed in Russian, findings and numbers included', async ({ onTestFinished }) => {
    await loupe.wallet.updateSettings({ language: 'ru' });
    onTestFinished(() => loupe.wallet.updateSettings({ language: 'auto' }));
    void site.transfer(message(friend(), '950.5'));
    const page = await reviewed(loupe);
    await page.getByRole('heading', { name: 'Отправить 950,5 GRAM' }).waitFor();
    expect(await page.textContent('[data-finding="most-of-balance"]')).toContain('почти всё, что у вас есть: 950,5');
    await until('Approve to be live', () => button(page, 'Подтвердить').isEnabled());
    expect(await button(page, 'Отклонить').isEnabled()).toBe(true);
    expect(await overflowsSideways(page)).toBe(false);
  });
});

describe('signData', () => {
  const SCHEMA = 'order#0000002a price:Coins buyer:MsgAddress = Order;';
  const order = () => beginCell().storeUint(42, 32).storeCoins(77).storeAddress(friend());
  const signCell = (cell) =>
    site.send('signData', { type: 'cell', schema: SCHEMA, cell: cell.toBoc().toString('base64') });

  test('text is shown whole and verbatim, in monospace', async () => {
    const text = `I agree <b>to  this</b>.\n${'A long line. '.repeat(60)}\nThe end`;
    void site.send('signData', { type: 'text', text });
    const page = await reviewed(loupe);
    expect(await findingsOf(page)).toEqual([]);
    const shown = page.getByText('The end');
    expect(await shown.innerText()).toBe(text);
    expect(await shown.evaluate((element) => getComputedStyle(element).fontFamily)).toContain('monospace');
    await expectAccessible(page);
  });

  test('bytes are a danger, and are shown as they are', async () => {
    void site.send('signData', { type: 'binary', bytes: Buffer.from('c0ffee', 'hex').toString('base64') });
    const page = await reviewed(loupe);
    expect(await findingsOf(page)).toEqual(['unreadable-data']);
    expect(await section(page, 'You sign').textContent()).toContain('c0ffee');
  });

  test('a cell is shown field by field', async () => {
    void signCell(order().endCell());
    const page = await reviewed(loupe);
    expect(await findingsOf(page)).toEqual([]);
    expect(await section(page, 'You sign').textContent()).toMatch(
      new RegExp(`Order.*price.*77.*buyer.*${friendly(friend())}`),
    );
  });

  test('a cell with more in it than its schema says is a danger, and shows no fields', async () => {
    void signCell(order().storeUint(1, 8).endCell());
    const page = await reviewed(loupe);
    expect(await findingsOf(page)).toEqual(['unreadable-data']);
    expect(await section(page, 'You sign').textContent()).not.toContain('buyer');
  });
});
