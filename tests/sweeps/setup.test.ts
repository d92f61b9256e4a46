import { expect, test } from 'vitest';
import { expectPresentable } from '../e2e/support/controls';
import {
  addedWallets,
  button,
  choosePassword,
  heading,
  loupe,
  page,
  ticked,
  tonKeys,
  unlock,
  useOnboarding,
  walletOf,
} from '../e2e/support/onboarding';
import { PASSWORD } from '../harness';

useOnboarding(false);

const anotherPhrase = () => page.getByText('This is a new phrase.');

async function create(): Promise<string[]> {
  await button('Create a new wallet').click();
  await button('Show the phrase').click();
  return page.getByRole('list', { name: 'Recovery phrase' }).getByRole('listitem').allTextContents();
}

test('going back keeps the new phrase, and one that replaces it after a reload says so', async () => {
  const words = await create();
  await button('Back').click();
  await button('Import a recovery phrase').click();
  await button('Back').click();
  expect(await create()).toEqual(words);
  expect(await anotherPhrase().count()).toBe(0);

  await page.reload();
  expect(await create()).not.toEqual(words);
  await anotherPhrase().waitFor();
  await expectPresentable(page);
});

test('going back keeps a pasted phrase, and the wallets that were ticked', async () => {
  const text = `助记词\n${loupe.devnet.phrase}`;
  await page.reload();
  await button('Import a recovery phrase').click();
  await page.getByLabel('Recovery phrase').fill(text);
  await button('Back').click();
  await button('Import a recovery phrase').click();
  expect(await page.getByLabel('Recovery phrase').inputValue()).toBe(text);
  await button('Continue').click();
  await page.getByRole('checkbox', { name: /v3r2/ }).check();
  await page.getByRole('checkbox', { name: /v5r1/ }).uncheck();
  const chosen = [await walletOf(await tonKeys(loupe.devnet.phrase), 'v3r2')];
  await button('Continue').click();
  await heading('Choose a password').waitFor();
  await button('Back').click();
  await heading('Choose your wallets').waitFor();
  expect(await ticked()).toEqual(chosen);
  await button('Continue').click();
  await choosePassword(PASSWORD);
  await button('Show Loupe on sites').click();
  expect(await addedWallets()).toEqual(chosen);
});

test('a lock keeps a phrase that is half typed', async () => {
  await page.reload();
  await button('Import a recovery phrase').click();
  await page.getByLabel('Recovery phrase').fill('lift begin argue');
  await loupe.wallet.lock();
  await unlock(PASSWORD);
  expect(await page.getByLabel('Recovery phrase').inputValue()).toBe('lift begin argue');
});
