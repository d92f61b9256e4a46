import { mnemonicToSeedSync } from '@scure/bip39';
import { toNano } from '@ton/core';
import { deriveEd25519Path, keyPairFromSeed, mnemonicToPrivateKey } from '@ton/crypto';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { barePage } from '../dapp/bare-pages';
import { API_KEYS } from '../devnet';
import { type Harness, launch, PASSWORD, until } from '../harness';
import { expectAccessible } from './support/axe';

// These phrases are public: never send real funds to them.
const BIP39_12 = 'subway drink video gap drastic subway trick various rally win knee chuckle';
const BIP39_24 =
  'deal issue alter witness range citizen keen vintage current scatter trigger ticket execute clown verb uncle struggle upper else tobacco inside cycle vote lab';
const VALID_IN_BOTH =
  'fuel route chuckle absurd answer glow flame report spend hope you rib chapter eagle race tenant leave glimpse dignity design hybrid plug cross caution';

let loupe: Harness;
let page: Page;

const tonKeys = (phrase) => mnemonicToPrivateKey(phrase.split(' '));
const bip39Keys = async (phrase) =>
  keyPairFromSeed(await deriveEd25519Path(Buffer.from(mnemonicToSeedSync(phrase)), [44, 607, 0]));
const friendly = (address) => address.toString({ bounceable: false });

/** The address of a key's wallet, which is given `coins` if there are any. */
async function walletOf(keys, version = 'v5r1', coins = 0) {
  const { address } = await loupe.devnet.addWallet(keys, { version, balance: toNano(coins), deployed: coins > 0 });
  return friendly(address);
}

const button = (name) => page.getByRole('button', { name, exact: true });
const heading = (name) => page.getByRole('heading', { name, exact: true });
const alert = (words) => page.getByRole('alert').filter({ hasText: words });
const state = () => loupe.wallet.state();
const storedAddresses = async () => (await state()).accounts.map((account) => account.friendlyAddress);
const ticked = () => page.locator('label:has(:checked:enabled) .address').allTextContents();

/** Without keys Loupe makes one request a second. */
async function useApiKeys() {
  await loupe.wallet.saveService('mainnet', 'tonapi', { endpoint: '', apiKey: API_KEYS.tonapi });
  await loupe.wallet.saveService('mainnet', 'toncenter', { endpoint: '', apiKey: API_KEYS.toncenter.mainnet });
}

async function enterPhrase(phrase) {
  await page.goto(loupe.extensionUrl('onboarding.html'));
  await button('Import a recovery phrase').click();
  await page.getByLabel('Recovery phrase').fill(phrase);
  await button('Continue').click();
}

async function findWallets(phrase) {
  await enterPhrase(phrase);
  await heading('Choose your wallets').waitFor();
}

async function choosePassword(password, repeated = password) {
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByLabel('Type it again').fill(repeated);
  await page.keyboard.press('Enter');
}

async function unlock(password) {
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}

async function addedWallets() {
  await heading('Your wallet is ready').waitFor();
  const shown = await page.locator('.address').allTextContents();
  expect(await storedAddresses()).toEqual(expect.arrayContaining(shown));
  return shown;
}

/** The names in the wallets list, as a site's own `fetch` gets it. */
async function walletsOfferedToSites() {
  const site = await loupe.openSite('https://app.example', barePage('sdk'));
  const list = await site.evaluate(async () => (await fetch('https://config.ton.org/wallets-v2.json')).json());
  await site.close();
  return list.map((entry) => entry.app_name);
}

beforeAll(async () => {
  loupe = await launch({ onboard: false });
  page = await until('onboarding to open by itself', () =>
    loupe.context.pages().find((tab) => tab.url() === loupe.extensionUrl('onboarding.html')),
  );
  await useApiKeys();
});
afterAll(() => loupe?.close());

describe('a new wallet', () => {
  let words: string[];

  test('onboarding speaks English and Russian', async () => {
    await heading('See what you sign').waitFor();
    await expectAccessible(page);
    await button('Русский').click();
    await heading('Знайте, что подписываете').waitFor();
    expect(await page.getAttribute('html', 'lang')).toBe('ru');
    await button('English').click();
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
  const changed = (phrase, position, word) =>
    phrase
      .split(' ')
      .with(position - 1, word)
      .join(' ');

  test.each([
    ['too few words', BIP39_12.split(' ').slice(1).join(' '), 'This has 11 words'],
    ['a slip of the finger', changed(BIP39_12, 3, 'vidoe'), 'Check word 3'],
    ['a Cyrillic letter', changed(BIP39_12, 4, 'gаp'), 'Check word 4: it has letters that are not English'],
    ['a wrong word', changed(BIP39_24, 1, 'issue'), 'do not make a valid phrase'],
  ])('%s gets its cause named, and the text stays', async (_, phrase, cause) => {
    await enterPhrase(phrase);
    await alert(cause).waitFor();
    expect(await page.getByLabel('Recovery phrase').inputValue()).toBe(phrase);
  });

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

  test('12 BIP39 words with no funds say so, and give a v5r1 wallet', async () => {
    await findWallets(BIP39_12);
    expect(await page.getByText('No funds were found').count()).toBe(1);
    await button('Continue').click();
    expect(await addedWallets()).toEqual([await walletOf(await bip39Keys(BIP39_12))]);
  });

  test('24 BIP39 words: balances that fail to load are unknown, not zero, and can be asked for again', async () => {
    const funded = await walletOf(await bip39Keys(BIP39_24), 'v4r2', 7);
    loupe.devnet.intercept(() => ({ status: 500, body: 'down' }));
    await findWallets(BIP39_24);
    expect(await page.getByText('Balance unknown').count()).toBe(4);
    loupe.devnet.intercept();
    await button('Try again').click();
    await page.getByText('7 GRAM').waitFor();
    await button('Continue').click();
    expect(await addedWallets()).toEqual([funded]);
  });

  test('a phrase valid in both schemes offers both', async () => {
    const asTon = await walletOf(await tonKeys(VALID_IN_BOTH), 'v5r1', 2);
    const asBip39 = await walletOf(await bip39Keys(VALID_IN_BOTH), 'v3r2', 9);
    await findWallets(VALID_IN_BOTH);
    for (const [name, funded] of [
      ['TON phrase', asTon],
      ['Multi-chain phrase (BIP39)', asBip39],
    ]) {
      const offered = await page.getByRole('group', { name }).locator('.address').allTextContents();
      expect(offered).toHaveLength(4);
      expect(offered).toContain(funded);
    }
    await button('Continue').click();
    expect(await addedWallets()).toEqual([asBip39, asTon]);
  });
});
