import { describe, expect, test } from 'vitest';
import { PASSWORD, until } from '../harness';
import { expectAccessible } from './support/axe';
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
  storedAddresses,
  ticked,
  tonKeys,
  unlock,
  useApiKeys,
  useOnboarding,
  walletOf,
  walletsOfferedToSites,
} from './support/onboarding';
import { friendly } from './support/wallet-app';

useOnboarding(false);

describe('a new wallet', () => {
  let words: string[];

  test('onboarding speaks English and Russian', async () => {
    await heading('See what you sign').waitFor();
    await expectAccessible(page);
    await page.getByLabel('Language').selectOption('Русский');
    await heading('Знайте, что подписываете').waitFor();
    expect(await page.getAttribute('html', 'lang')).toBe('ru');
    await page.getByLabel('Язык').selectOption('English');
    await heading('See what you sign').waitFor();
  });

  test('the phrase is hidden until asked for', async () => {
    await button('Create a new wallet').click();
    expect(await button('I have written it down').isDisabled()).toBe(true);
    expect(await page.getByRole('listitem').count()).toBe(0);
    await button('Show the phrase').click();
    words = await page.getByRole('list', { name: 'Recovery phrase' }).getByRole('listitem').allTextContents();
    expect(words).toHaveLength(24);
    await expectAccessible(page);
  });

  test('the backup check names a wrong word, and takes the right ones however they are typed', async () => {
    await button('I have written it down').click();
    await page.getByRole('textbox').nth(2).waitFor();
    await button('Back').click();
    await button('Show the phrase').click();
    expect(await page.getByRole('listitem').allTextContents()).toEqual(words);
    await button('I have written it down').click();

    const asked = (await page.getByText(/^Word \d+$/).allTextContents()).map((label) => Number(label.slice(5)));
    const field = (position) => page.getByLabel(`Word ${position}`, { exact: true });
    await field(asked[0]).fill(` ${words[asked[0] - 1].toUpperCase()} `);
    await field(asked[1]).fill(`${asked[1]}. ${words[asked[1] - 1]}`);
    await field(asked[2]).fill('loupe');
    await button('Continue').click();
    await alert(`This is not word ${asked[2]}.`).waitFor();
    expect(await page.getByRole('alert').count()).toBe(1);
    await expectAccessible(page);

    await field(asked[2]).fill(words[asked[2] - 1]);
    await button('Continue').click();
    await heading('Choose a password').waitFor();
  });

  test('nothing is stored until the password is long enough and typed twice', async () => {
    await choosePassword('short');
    await alert('Use at least 8 characters.').waitFor();
    await choosePassword(PASSWORD, `${PASSWORD}!`);
    await alert('The two passwords differ.').waitFor();
    await expectAccessible(page);
    expect((await state()).status).toBe('empty');
  });

  test('sites offer Loupe only after the user agrees', async () => {
    await choosePassword(PASSWORD);
    await heading('Show Loupe on sites?').waitFor();
    await expectAccessible(page);
    expect(await walletsOfferedToSites()).not.toContain('loupe');
    await button('Show Loupe on sites').click();
    await heading('Your wallet is ready').waitFor();
    expect(await walletsOfferedToSites()).toContain('loupe');
  });

  test('the account is the v5r1 wallet of the words that were shown', async () => {
    expect(await addedWallets()).toEqual([await walletOf(await tonKeys(words.join(' ')))]);
    await expectAccessible(page);
  });
});

describe('the lock', () => {
  test('a wrong password says so and loses nothing', async () => {
    const before = await storedAddresses();
    await page.getByRole('link', { name: 'Open wallet' }).click();
    await page.getByRole('navigation').waitFor();
    await loupe.wallet.lock();
    await unlock('not the password');
    await alert('Wrong password.').waitFor();
    await expectAccessible(page);
    expect((await state()).status).toBe('locked');

    // The wrong one is selected, so typing replaces it.
    await page.keyboard.type(PASSWORD);
    await page.keyboard.press('Enter');
    await page.getByRole('navigation').waitFor();
    expect(await storedAddresses()).toEqual(before);
  });

  test('an idle wallet locks itself, and keeps a phrase that was being written down', async () => {
    await page.goto(loupe.extensionUrl('onboarding.html'));
    await button('Create a new wallet').click();
    await button('Show the phrase').click();
    const words = await page.getByRole('listitem').allTextContents();

    await loupe.wallet.updateSettings({ autoLockMinutes: 0.02 });
    await heading('Loupe is locked').waitFor();
    expect(await page.getByRole('listitem').count()).toBe(0);
    await until('time enough to restore the setting', async () => {
      await loupe.wallet.unlock(PASSWORD);
      return loupe.wallet.updateSettings({ autoLockMinutes: 15 }).then(
        () => true,
        () => false,
      );
    });
    await button('Show the phrase').click();
    expect(await page.getByRole('listitem').allTextContents()).toEqual(words);
  });

  test('a forgotten password is reset only after saying what is lost', async () => {
    await page.goto(loupe.extensionUrl('wallet.html'));
    await loupe.wallet.lock();
    await button('Forgot password').click();
    expect(await page.getByRole('dialog').textContent()).toContain('every recovery phrase and account');
    expect(await button('Erase everything').isDisabled()).toBe(true);
    await expectAccessible(page);
    await page.getByRole('checkbox').check();
    await button('Erase everything').click();
    await heading('Welcome to Loupe').waitFor();
    expect(await state()).toMatchObject({ status: 'empty', accounts: [] });
    await useApiKeys();
  });
});

describe('import', () => {
  test('a TON phrase offers four versions with the funded ones ticked, and adds those chosen', async () => {
    const { keyPair, phrase, wallet } = loupe.devnet;
    const v4r2 = await walletOf(keyPair, 'v4r2', 25);
    const v3r1 = await walletOf(keyPair, 'v3r1', 3);
    const numbered = phrase.split(' ').map((word, index) => `${index + 1}. ${word.toUpperCase()}`);
    await findWallets(numbered.join('\n'));
    expect(await page.getByRole('checkbox').count()).toBe(4);
    expect(await ticked()).toEqual([friendly(wallet), v4r2, v3r1]);
    await expectAccessible(page);

    await page.getByRole('checkbox', { name: /v4r2.*25 GRAM/ }).uncheck();
    await button('Continue').click();
    await choosePassword(PASSWORD);
    await button('Not now').click();
    expect(await addedWallets()).toEqual([friendly(wallet), v3r1]);
    expect(await storedAddresses()).toHaveLength(2);
    expect(await walletsOfferedToSites()).not.toContain('loupe');
  });

  test('the same phrase again offers only what was left', async () => {
    await findWallets(loupe.devnet.phrase);
    expect(await page.getByRole('checkbox', { name: /Already added/, disabled: true }).count()).toBe(2);
    expect(await page.getByRole('checkbox', { checked: true, disabled: false, name: /v4r2/ }).count()).toBe(1);
  });
});
