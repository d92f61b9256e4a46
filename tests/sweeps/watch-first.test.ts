import { expect, test } from 'vitest';
import { expectAccessible } from '../e2e/support/axe';
import { field } from '../e2e/support/controls';
import {
  addedWallets,
  alert,
  button,
  choosePassword,
  findWallets,
  heading,
  loupe,
  page,
  state,
  unlock,
  useOnboarding,
} from '../e2e/support/onboarding';
import { friendly, textOf } from '../e2e/support/wallet-app';
import { PASSWORD } from '../harness';

useOnboarding(false);

test('Loupe starts with an address and no phrase, by keyboard, and the phrase can follow', async () => {
  const { devnet } = loupe;
  await button('Watch an address').focus();
  await page.keyboard.press('Enter');
  await heading('Watch an address').waitFor();
  await page.keyboard.type('not an address\n');
  await alert(/address/).waitFor();
  await expectAccessible(page);
  await field(page, 'Address').fill(` ${friendly(devnet.wallet)} `);
  await page.keyboard.press('Enter');
  await heading('Choose a password').waitFor();
  await choosePassword(PASSWORD);
  await button('Not now').click();
  await heading('Loupe is ready').waitFor();
  await page.getByRole('link', { name: 'Open wallet' }).click();
  await textOf(page.getByRole('main')).toMatch(/1,000 GRAM.*Watch-only.*1,250/);
  expect(await loupe.wallet.hasPhrases()).toBe(false);

  await loupe.wallet.lock();
  await unlock(PASSWORD);
  await textOf(page.getByRole('main')).toContain('Watch-only');

  await findWallets(devnet.phrase);
  await button('Continue').click();
  expect(await addedWallets()).toEqual([friendly(devnet.wallet)]);
  expect((await state()).accounts).toMatchObject([{ name: 'Wallet 1', key: { version: 'v5r1' } }]);
});
