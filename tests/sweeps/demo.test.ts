import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveShop } from '../dapp';
import { EXTRA_CURRENCY, METHODS } from '../dapp/methods';
import { TRICKS } from '../dapp/tricks';
import { playStory, shopSays } from '../demo/story';
import { findingsOf, type Harness, launch, press } from '../harness';

let loupe: Harness;
let shop: Page;
const steps: string[] = [];

beforeAll(async () => {
  loupe = await launch();
  await serveShop(loupe.devnet);
  shop = await playStory(loupe, (step) => steps.push(step));
});
afterAll(() => loupe?.close());

async function choose(offer: string): Promise<Page> {
  await shop.locator(`[data-offer="${offer}"]`).click();
  return loupe.nextApproval();
}

async function friendsHoldings() {
  const { devnet } = loupe;
  const { address } = devnet.friend;
  return {
    coins: devnet.balanceOf(address),
    usdt: await devnet.jettonBalance(devnet.usdtMaster, address),
    lens: await devnet.jettonBalance(devnet.jettonMaster, address),
    extra: new Map(devnet.blockchain.stateOf(address).extraCurrencies).get(EXTRA_CURRENCY) ?? 0n,
  };
}

/** What the friend gains. Receiving costs up to a tenth of the coins, in the smallest payments. */
const GAINS: Record<string, { coins?: string; usdt?: bigint; lens?: bigint; extra?: bigint }> = {
  coins: { coins: '1.5' },
  jetton: { usdt: 25_000_000n },
  items: { coins: '1', lens: toNano(40) },
  'extra-currency': { coins: '0.05', extra: 1200n },
  batch: { coins: '2.55' },
  relayed: { coins: '2' },
};

async function expectGain(before: Awaited<ReturnType<typeof friendsHoldings>>, offer: string): Promise<void> {
  const { coins = '0', usdt = 0n, lens = 0n, extra = 0n } = GAINS[offer] ?? {};
  const { coins: balance, ...tokens } = await friendsHoldings();
  expect(tokens).toEqual({ usdt: before.usdt + usdt, lens: before.lens + lens, extra: before.extra + extra });
  expect(balance - before.coins).toBeLessThanOrEqual(toNano(coins) + 1n);
  expect(balance - before.coins).toBeGreaterThanOrEqual((toNano(coins) * 9n) / 10n - toNano('0.001'));
}

test('the story ends with the gem at its new owner', async () => {
  const { devnet } = loupe;
  expect(`${await devnet.ownerOf(devnet.nft)}`).toBe(`${devnet.friend.address}`);
  expect(steps.find((step) => step.includes('review'))).toContain('Gem #7');
});

test('a gem can be bought', async () => {
  const approval = await choose('buy-gem');
  expect(await findingsOf(approval)).toEqual([]);
  await press(approval, 'Approve');
  await shop.getByRole('article', { name: 'Gem #5' }).getByText('Owned by you', { exact: true }).waitFor();
  await shopSays(shop, 'on the chain');
});

test.each(METHODS)('$title does what it says', async ({ id, title, method, finding }) => {
  const before = await friendsHoldings();
  const approval = await choose(id);
  expect(await findingsOf(approval)).toEqual(finding ? [finding] : []);
  for (const danger of await approval.getByRole('checkbox').all()) await danger.check();
  await press(approval, 'Approve');
  const outcome = await shopSays(shop, method === 'signData' ? 'verified the signature' : 'on the chain');
  expect(outcome).toContain(title);
  await expectGain(before, id);
});

test.each(TRICKS)('$title raises $finding, and needs a tick', async ({ id, finding }) => {
  const seqno = loupe.devnet.signer.seqno();
  const approval = await choose(id);
  expect(await findingsOf(approval)).toContain(finding);
  expect(await approval.getByRole('checkbox', { checked: false }).count()).toBeGreaterThan(0);
  expect(await approval.getByRole('button', { name: 'Approve', exact: true }).isDisabled()).toBe(true);
  await press(approval, 'Reject');
  await shopSays(shop, 'You declined');
  expect(loupe.devnet.signer.seqno()).toBe(seqno);
});

async function connectByLink(button: string): Promise<void> {
  await shop.getByRole('button', { name: button }).click();
  await shopSays(shop, 'Disconnected');
  await shop.getByRole('link', { name: 'Open in wallet' }).click();
  await press(await loupe.nextApproval(), 'Connect');
}

test('a link connects over the HTTP bridge', async () => {
  await connectByLink('Make a connect link');
  await shopSays(shop, 'Signed in');
  expect(await loupe.wallet.sites()).toMatchObject([{ via: 'link', name: 'Gem Shop' }]);
});

test('a link connects and pays', async () => {
  const before = await friendsHoldings();
  await connectByLink('Make a connect-and-pay link');
  await press(await loupe.nextApproval(), 'Approve');
  await shopSays(shop, 'Signed in and paid');
  await expectGain(before, 'coins');
});

test('Disconnect ends the session in the wallet too', async () => {
  await shop.locator('#disconnect').click();
  await expect.poll(() => loupe.wallet.sites(), { timeout: 30_000 }).toEqual([]);
});
