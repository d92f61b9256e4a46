import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Devnet } from '../devnet';
import { approve, eventually, friendly, go, openApp, textOf } from '../e2e/support/wallet-app';
import { type Harness, launch } from '../harness';

let harness: Harness;
let devnet: Devnet;
let page: Page;

beforeAll(async () => {
  harness = await launch({ apiKeys: false });
  devnet = harness.devnet;
  devnet.setRateLimits(true);
  page = await openApp(harness);
});
afterAll(() => harness?.close());

test('without keys, Home and the gallery load whole', async () => {
  await textOf(page.getByTestId('balance')).toBe('1,000 GRAM');
  await page.getByText('Total ≈ $4,650.00').waitFor();
  await page.getByRole('link', { name: 'NFTs' }).click();
  await page.getByRole('link', { name: 'Gem #7' }).waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('without keys, a jetton is sent with no warning and followed until it is confirmed', async () => {
  await go(page, `/send?jetton=${devnet.jettonMaster.toRawString()}`);
  await page.getByLabel('Recipient').fill(friendly(devnet.friend.address));
  await page.getByLabel('Amount').fill('25');
  await page.getByRole('button', { name: 'Review' }).click();
  expect(await approve(harness)).toContain('25 LENS');

  await textOf(page.locator('.activity-row').first()).toMatch(/^Sent .* −25 LENS/);
  await eventually(() => devnet.jettonBalance(devnet.jettonMaster, devnet.friend.address)).toBe(25_000_000_000n);
  await page.getByText('Welcome to the devnet').waitFor();
});
