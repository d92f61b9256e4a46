import { Address, comment, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { demandGas } from '../contracts/sending';
import type { Devnet } from '../devnet';
import { type Harness, launch } from '../harness';
import { expectAccessible } from './support/axe';
import { approve, eventually, friendly, go, openApp, reject, textOf } from './support/wallet-app';

let harness: Harness;
let devnet: Devnet;
let page: Page;
let friend: Address;
let scaled: Address;
let mintless: Address;

beforeAll(async () => {
  harness = await launch();
  devnet = harness.devnet;
  friend = devnet.friend.address;
  scaled = await devnet.deployJetton({
    metadata: { name: 'Split Share', symbol: 'SPLIT', decimals: '2' },
    scale: { numerator: 3n, denominator: 2n },
    holders: [[devnet.wallet, 10_001n]],
    verification: 'whitelist',
  });
  mintless = await devnet.deployJetton({
    metadata: { name: 'Drop', symbol: 'DROP', decimals: '0' },
    airdrop: [[devnet.wallet, 700n]],
    verification: 'whitelist',
  });
  page = await openApp(harness);
});
beforeEach(async () => {
  await go(page, '/');
  await page.getByRole('link', { name: 'Send' }).click();
  await recipient().waitFor();
  const clear = page.getByRole('button', { name: 'Clear' });
  if (await clear.isVisible()) await clear.click();
});
afterEach(() => {
  devnet.intercept();
  return harness.wallet.rejectAll();
});
afterAll(() => harness?.close());

const recipient = () => page.getByLabel('Recipient');
const amount = () => page.getByLabel('Amount');
const review = () => page.getByRole('button', { name: 'Review' }).click();
const chooseAsset = (label) => page.getByLabel('Asset').selectOption({ label });

/** Returns the review as it was shown, once the transfer has landed. */
async function send(findings = []) {
  const seqno = devnet.signer.seqno();
  await review();
  const shown = await approve(harness, findings);
  await page.getByRole('heading', { name: 'Activity' }).waitFor();
  await eventually(() => devnet.signer.seqno()).toBe(seqno + 1);
  return shown;
}

async function lastReceivedBy(address) {
  const { children } = (await devnet.blockchain.traces()).at(-1);
  return children.map(({ inMessage }) => inMessage).find(({ info }) => info.dest.equals(address));
}

describe('the form', () => {
  test('names the cause of each mistake, and asks for no approval', async () => {
    await review();
    await textOf(page.locator('form')).toMatch(/The recipient is empty.*The amount is empty/);
    await expectAccessible(page);

    await recipient().fill(friendly(friend).toLowerCase());
    await amount().fill('2000');
    await textOf(page.locator('form')).toMatch(/Letter case matters.*You have only 1,000 GRAM/);

    devnet.dns.set('parked.ton', null);
    await recipient().fill('nobody.ton');
    await amount().fill('1000');
    await textOf(page.locator('form')).toMatch(/nobody.ton is not registered.*leaves no GRAM for the fee/);
    await recipient().fill('parked.ton');
    await amount().fill('1');
    await review();
    await textOf(page.locator('form')).toContain('has not linked a wallet');
    expect((await harness.wallet.approvalQueue()).count).toBe(0);
  });

  test('moves a pasted memo to the comment, and refuses what it would lose', async () => {
    await recipient().fill(`https://go.mytonwallet.org/transfer/${friendly(friend)}?amount=2000000000&text=1`);
    await eventually(() => amount().inputValue()).toBe('2');
    await recipient().fill(`${friendly(friend)}:700123`);
    await eventually(() => page.getByLabel('Comment').inputValue()).toBe('700123');
    expect(await recipient().inputValue()).toBe(friendly(friend));

    await recipient().fill(`${friendly(friend)} 555`);
    await review();
    await textOf(page.getByRole('alert')).toContain('“555” here, which would be lost');
    expect(await recipient().getAttribute('aria-invalid')).toBe('true');
    expect((await harness.wallet.approvalQueue()).count).toBe(0);
  });

  test('is kept when the popup closes, and after a rejection', async () => {
    await recipient().fill(friendly(friend));
    await amount().fill('3');
    await page.reload();
    await page.getByText('Kept from your last visit.').waitFor();
    await review();
    await page.getByText('Nothing is sent until you approve it').waitFor();
    await reject(harness);
    await page.getByText('Nothing is sent until you approve it').waitFor({ state: 'detached' });
    expect(await amount().inputValue()).toBe('3');
    expect(devnet.signer.seqno()).toBe(1);
  });
});

describe('sending', () => {
  test('GRAM to a name, with a comment', async () => {
    await recipient().fill(' Friend.TON ');
    await textOf(page.getByTestId('destination')).toBe(`friend.ton points to ${friendly(friend)}`);
    await amount().fill('12,5');
    await page.getByText('≈ $40.00').waitFor();
    await page.getByLabel('Comment').fill('За обед 🍜');
    await expectAccessible(page);

    const shown = await send();
    for (const part of ['12.5 GRAM', 'friend.ton', friendly(friend), 'За обед 🍜']) expect(shown).toContain(part);
    const { info, body } = await lastReceivedBy(friend);
    expect(info.value.coins).toBe(toNano('12.5'));
    expect(body.equals(comment('За обед 🍜'))).toBe(true);

    await go(page, '/send');
    expect(await recipient().inputValue()).toBe('');
  });

  test('a jetton to a contact', async () => {
    await harness.wallet.saveContact({ name: 'Mila', address: friend.toRawString(), network: 'mainnet' });
    await page.getByRole('button', { name: 'Choose a contact or an account' }).click();
    await page.getByRole('button', { name: /Mila/ }).waitFor();
    await expectAccessible(page);
    await page.getByRole('button', { name: /Mila/ }).click();
    await textOf(page.getByTestId('destination')).toBe(`Your contact “Mila” ${friendly(friend)}`);
    await chooseAsset('USD₮');
    await amount().fill('1 000,25');

    expect(await send()).toContain('1,000.25 USD₮');
    await eventually(() => devnet.jettonBalance(devnet.usdtMaster, friend)).toBe(1_000_250_000n);
  });

  test('a scaled jetton, by the amount shown and then by Max', async () => {
    devnet.dns.set('mila.t.me', friend);
    await recipient().fill('@Mila');
    await textOf(page.getByTestId('destination')).toContain('mila.t.me points to');
    await chooseAsset('SPLIT');
    await page.getByText('Available: 150.02 SPLIT').waitFor();
    await amount().fill('30');
    expect(await send()).toContain('30 SPLIT');
    await eventually(() => devnet.jettonBalance(scaled, friend)).toBe(2_000n);

    await go(page, `/send?jetton=${scaled.toRawString()}`);
    await page.getByText('Available: 120.02 SPLIT').waitFor();
    await recipient().fill(friend.toRawString());
    await page.getByRole('button', { name: 'Max' }).click();
    await send(['most-of-balance']);
    await eventually(() => devnet.jettonBalance(scaled, friend)).toBe(10_001n);
  });

  test('a jetton by the chain’s decimals, with the gas that its wallet wants', async () => {
    const master = await devnet.deployJetton({
      metadata: { name: 'Milli', symbol: 'MILLI', decimals: '3' },
      holders: [[devnet.wallet, 10n ** 9n]],
      verification: 'whitelist',
    });
    await demandGas(devnet, await devnet.jettonWalletOf(master, devnet.wallet), toNano('0.12'));
    devnet.intercept(async ({ path }, real) => {
      if (!path.includes('/jettons?')) return undefined;
      const reply = await real();
      return { ...reply, body: String(reply.body).replace('"decimals":3', '"decimals":9') };
    });
    await page.reload();
    await recipient().fill(`${friendly(friend)} memo 700123`);
    await chooseAsset('MILLI');
    await page.getByText('Available: 1,000,000 MILLI').waitFor();
    await amount().fill('0.1');

    expect(await send()).toMatch(/0\.1 MILLI.*700123/);
    await eventually(() => devnet.jettonBalance(master, friend)).toBe(100n);
  });

  test('no typed amount of a jetton whose decimals cannot be read', async () => {
    await devnet.deployJetton({
      metadata: { name: 'Fog', symbol: 'FOG', decimals: 'many' },
      holders: [[devnet.wallet, 10n ** 12n]],
      verification: 'whitelist',
    });
    await page.reload();
    await recipient().fill(friendly(friend));
    await chooseAsset('FOG');
    await amount().fill('1');
    await textOf(page.getByRole('alert')).toContain('decimals could not be read');
    await review();
    await eventually(() => amount().getAttribute('aria-invalid')).toBe('true');
    expect((await harness.wallet.approvalQueue()).count).toBe(0);
  });

  test('a mintless jetton, which the transfer claims', async () => {
    await go(page, `/token/${mintless.toRawString()}`);
    await page.getByText('Your first transfer claims it.').waitFor();
    await page.getByRole('link', { name: 'Send' }).click();
    await recipient().fill(friendly(friend));
    await amount().fill('200');

    expect(await send()).toContain('200 DROP');
    await eventually(() => devnet.jettonBalance(mintless, friend)).toBe(200n);
    expect(await devnet.jettonBalance(mintless, devnet.wallet)).toBe(500n);
  });
});

describe('links', () => {
  const linkTo = (query) => `ton://transfer/${friendly(friend)}?${query}`;

  test('a pasted link fills the form, and a faulty one says what is wrong', async () => {
    await recipient().fill(linkTo(`jetton=${devnet.usdtMaster}&amount=5000000&text=order%20%2312`));
    await eventually(() => amount().inputValue()).toBe('5');
    expect(await recipient().inputValue()).toBe(friendly(friend));
    expect(await page.getByLabel('Asset').inputValue()).toBe(devnet.usdtMaster.toRawString());
    expect(await page.getByLabel('Comment').inputValue()).toBe('order #12');

    await recipient().fill(linkTo('amount=1&exp=1600000000'));
    await textOf(page.getByRole('alert')).toContain('The link has expired');
    await recipient().fill(linkTo('amount=0.5'));
    await textOf(page.getByRole('alert')).toContain('must be whole nanograms');
    await review();
    await textOf(page.getByRole('alert')).toContain('must be whole nanograms');
    expect((await harness.wallet.approvalQueue()).count).toBe(0);
  });

  test('a link clicked on a page is sent with its body and its deadline', async () => {
    const body = comment('invoice 77');
    const deadline = Math.floor(Date.now() / 1000) + 200;
    const link = linkTo(`amount=50000000&bin=${body.toBoc().toString('base64url')}&exp=${deadline}`);
    const shop = await harness.openSite('https://shop.example', `<a href="${link}">Pay</a>`);
    const opened = harness.context.waitForEvent('page');
    await shop.getByRole('link', { name: 'Pay' }).click();
    const tab = await opened;
    await tab.getByText(/The link attaches data for a contract.*valid until/).waitFor();
    expect(await tab.getByLabel('Amount').inputValue()).toBe('0.05');
    await expectAccessible(tab);

    await tab.getByRole('button', { name: 'Review' }).click();
    expect(await approve(harness)).toContain('invoice 77');
    await tab.getByRole('heading', { name: 'Activity' }).waitFor();
    await eventually(async () => (await lastReceivedBy(friend))?.body.equals(body)).toBe(true);
    const { activeAccountId } = await harness.wallet.state();
    expect((await harness.wallet.outbox(activeAccountId))[0].validUntil).toBe(deadline);
    await Promise.all([tab.close(), shop.close()]);
  });
});

test('Max moves every coin to another own account, which is not deployed yet', async () => {
  const [main] = (await harness.wallet.state()).accounts;
  const savings = await harness.wallet.addVersion(main.id, 'v4r2', 'mainnet');
  await harness.wallet.renameAccount(savings.id, 'Savings');
  await harness.wallet.selectAccount(main.id);
  const before = devnet.balanceOf(devnet.wallet);

  await page.getByRole('button', { name: 'Choose a contact or an account' }).click();
  await page.getByRole('button', { name: /Savings/ }).click();
  await page.getByRole('button', { name: 'Max' }).click();
  await page.getByText('Everything, less the fee').waitFor();
  await send(['most-of-balance']);
  expect(devnet.balanceOf(devnet.wallet)).toBeLessThanOrEqual(toNano('0.0002'));
  await eventually(() => devnet.balanceOf(Address.parse(savings.address))).toBeGreaterThan(before - toNano('0.02'));
});
