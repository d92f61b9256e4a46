import { internal, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { encryptComment } from '../../src/keys/comment-cipher';
import { encryptedCommentBody } from '../../src/ton';
import type { Devnet } from '../devnet';
import { type Harness, press } from '../harness';
import { reviewIn } from './story';

export const FRIENDS_SECRET = 'The spare key is under the fern';
export const OWN_SECRET = 'For the tickets, row 7';

/** Leaves something to decrypt in Activity. */
export async function receiveSecret({ friend, wallet, keyPair }: Devnet): Promise<void> {
  const seed = friend.keyPair.secretKey.subarray(0, 32);
  const encrypted = encryptComment(seed, keyPair.publicKey, friend.address.toRawString(), FRIENDS_SECRET);
  await friend.send(internal({ to: wallet, value: toNano(1), bounce: false, body: encryptedCommentBody(encrypted) }));
}

export async function fillPrivatePayment(page: Page): Promise<void> {
  await page.getByLabel('Recipient').fill('friend.ton');
  await page.getByLabel('Asset').selectOption({ label: 'USD₮' });
  await page.getByLabel('Amount').fill('25');
  await page.getByLabel('Comment').fill(OWN_SECRET);
  await page.getByRole('switch', { name: 'Encrypt' }).check();
  await page.getByRole('switch', { name: 'Pay the fee in USD₮', checked: true }).waitFor();
}

/** Returns the row's text. */
export async function decryptRow(page: Page, words: string): Promise<string> {
  const row = page.locator('.activity-row[data-status="confirmed"]').filter({ hasText: words }).first();
  await row.getByRole('button', { name: 'Decrypt' }).click();
  await row.getByRole('button', { name: 'Decrypt' }).waitFor({ state: 'detached' });
  return row.locator('.encrypted-comment').innerText();
}

/** Sends USD₮ with an encrypted comment from an account that has no GRAM, and reads the comments in Activity. */
export async function playSending(loupe: Harness, tell: (step: string) => void): Promise<void> {
  await receiveSecret(loupe.devnet);
  await loupe.devnet.setBalance(loupe.devnet.wallet, 0n);
  const page = await loupe.openExtension('wallet.html#/send');
  await fillPrivatePayment(page);
  await page.getByRole('button', { name: 'Review' }).click();
  tell('Took away all the account’s GRAM, and asked to send 25 USD₮ with an encrypted comment.');

  const approval = await loupe.nextApproval();
  tell(await reviewIn(approval));
  await press(approval, 'Approve');

  tell(`Pressed Approve, then Decrypt in Activity. You wrote: “${await decryptRow(page, '25 USD₮')}”`);
  tell(`Your friend wrote: “${await decryptRow(page, 'Received')}”`);
}
