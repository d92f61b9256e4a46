import type { Page } from 'playwright-core';
import { SHOP_URL } from '../dapp';
import { findingsOf, type Harness, press } from '../harness';

/** Resolves with the shop's status line once it has the words, and fails on any complaint instead. */
export async function shopSays(shop: Page, words: string): Promise<string> {
  const status = shop.locator('#status');
  await status.filter({ hasText: words }).or(shop.locator('#status.bad')).waitFor();
  const line = await status.innerText();
  if (!line.includes(words)) throw new Error(`The shop says: ${line}`);
  return line;
}

export async function reviewIn(approval: Page): Promise<string> {
  await findingsOf(approval);
  const lines = (await approval.locator('[data-approval]').innerText()).split('\n').filter((line) => line.trim());
  return ['Loupe shows its review:', ...lines.map((line) => `     | ${line}`)].join('\n');
}

/** What a newcomer does: connects, signs in, sends a gem and sees its owner change. Returns the shop's tab. */
export async function playStory(loupe: Harness, tell: (step: string) => void): Promise<Page> {
  const shop = await loupe.openSite(SHOP_URL);
  tell(`Opened the demo dApp at ${SHOP_URL}.`);

  await shop.getByRole('button', { name: 'Connect Wallet' }).click();
  await shop.locator('#tc-widget-root').getByText('Loupe', { exact: true }).click();
  tell('Pressed Connect Wallet and picked Loupe.');

  await press(await loupe.nextApproval(), 'Connect');
  tell(`Pressed Connect in Loupe. ${await shopSays(shop, 'Signed in')}`);

  const gem = shop.getByRole('article', { name: 'Gem #7' });
  await gem.getByText('Owned by you', { exact: true }).waitFor();
  await gem.getByRole('button').click();
  tell('Gem #7 is owned by you. Pressed Send Gem #7.');

  const approval = await loupe.nextApproval();
  tell(await reviewIn(approval));

  await press(approval, 'Approve');
  tell(`Pressed Approve. ${await shopSays(shop, 'on the chain')}`);

  const owner = gem.getByText('Owned by your friend');
  await owner.waitFor();
  tell(`Gem #7 is now ${(await owner.innerText()).toLowerCase()}.`);
  return shop;
}
