import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { decryptRow, FRIENDS_SECRET, fillPrivatePayment, OWN_SECRET, receiveSecret } from '../demo/sending';
import { RELAYER_FEES } from '../devnet/tonapi/gasless';
import { findingsOf, type Harness, launch, press } from '../harness';
import { expectAccessible } from './support/axe';
import { go, openApp, textOf } from './support/wallet-app';

let harness: Harness;
let page: Page;

beforeAll(async () => {
  harness = await launch({ deployed: false, balance: 0n });
  page = await openApp(harness);
});
afterAll(() => harness?.close());

const review = () => page.getByRole('button', { name: 'Review' }).click();

/** Everything that the extension has stored or sent. Its files are searched for text in both of the browser's encodings. */
async function everythingKept(): Promise<string> {
  const stored = await page.evaluate(async () =>
    JSON.stringify([await chrome.storage.local.get(), await chrome.storage.session.get(), { ...localStorage }]),
  );
  const files = ['Local Storage', 'Local Extension Settings'].flatMap((folder) =>
    readdirSync(join(harness.profileDir, 'Default', folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1').replaceAll('\0', '')),
  );
  const sent = harness.devnet.requests.flatMap(({ path, body }) => [
    decodeURIComponent(path),
    body,
    ...(body.match(/b5ee9c72\w+/g) ?? []).map((boc) => Buffer.from(boc, 'hex').toString()),
    ...(body.match(/te6cc[\w+/]+/g) ?? []).map((boc) => Buffer.from(boc, 'base64').toString()),
  ]);
  return [stored, ...files, ...sent].join('\n');
}

test('a form that was closed does not go on without its private comment', async () => {
  await go(page, '/send');
  await fillPrivatePayment(page);
  await expectAccessible(page);
  await page.reload();
  await page.getByText('Available: 1,250 USD₮').waitFor();
  await review();
  await textOf(page.getByRole('alert')).toContain('Write the comment to encrypt');
});

test('a dishonest relayer is named, and nothing is queued', async () => {
  await page.getByLabel('Comment').fill(OWN_SECRET);
  harness.devnet.intercept(async ({ path }, real) => {
    if (!path.includes('/gasless/estimate')) return undefined;
    const reply = await real();
    return { ...reply, body: String(reply.body).replace(/"commission":"\d+"/, '"commission":"1"') };
  });
  await review();
  await textOf(page.getByRole('alert')).toContain('a fee other than the one that it names');
  expect((await harness.wallet.approvalQueue()).count).toBe(0);
  harness.devnet.intercept();
});

test('an undeployed wallet with no GRAM sends USD₮ with an encrypted comment', async () => {
  const { devnet } = harness;
  expect(devnet.blockchain.stateOf(devnet.wallet)).toMatchObject({ balance: 0n, code: undefined });
  await review();
  const approval = await harness.nextApproval();
  expect(await findingsOf(approval)).toEqual([]);
  await textOf(approval.locator('[data-gives]')).toMatch(/25 USD₮/);
  await textOf(approval.locator('[data-pays]')).toMatch(/0\.065 USD₮/);
  await approval.getByText(OWN_SECRET).waitFor();
  await expectAccessible(approval);
  expect(await everythingKept()).not.toContain(OWN_SECRET);
  await press(approval, 'Approve');

  expect(await decryptRow(page, '25 USD₮')).toBe(OWN_SECRET);
  expect(await devnet.jettonBalance(devnet.usdtMaster, devnet.friend.address)).toBe(25_000_000n);
  const fee = RELAYER_FEES.transfer + RELAYER_FEES.deployment;
  expect(await devnet.jettonBalance(devnet.usdtMaster, devnet.wallet)).toBe(1_225_000_000n - fee);
});

test('a received comment is decrypted, and no clear text is stored or sent', async () => {
  await receiveSecret(harness.devnet);
  await page.reload();
  await page.getByRole('button', { name: /Received.*\+1 GRAM/ }).click();
  await page.getByRole('button', { name: 'Decrypt' }).click();
  await page.getByRole('dialog').getByText(FRIENDS_SECRET).waitFor();
  await expectAccessible(page);

  const kept = await everythingKept();
  expect(kept).toContain('Welcome to the devnet');
  for (const secret of [OWN_SECRET, FRIENDS_SECRET]) expect(kept).not.toContain(secret);
});
