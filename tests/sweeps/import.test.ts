import { mnemonicToSeedSync } from '@scure/bip39';
import { toNano } from '@ton/core';
import { deriveEd25519Path, keyPairFromSeed, mnemonicToPrivateKey } from '@ton/crypto';
import { WalletContractV2R2 } from '@ton/ton/dist/wallets/WalletContractV2R2.js';
import { describe, expect, test } from 'vitest';
import { expectAccessible } from '../e2e/support/axe';
import {
  addedWallets,
  alert,
  button,
  enterPhrase,
  findWallets,
  heading,
  loupe,
  page,
  ticked,
  tonKeys,
  useOnboarding,
  walletOf,
} from '../e2e/support/onboarding';
import { friendly } from '../e2e/support/wallet-app';

// These phrases are public: never send real funds to them.
const BIP39_12 = 'subway drink video gap drastic subway trick various rally win knee chuckle';
const BIP39_24 =
  'deal issue alter witness range citizen keen vintage current scatter trigger ticket execute clown verb uncle struggle upper else tobacco inside cycle vote lab';
const VALID_IN_BOTH =
  'fuel route chuckle absurd answer glow flame report spend hope you rib chapter eagle race tenant leave glimpse dignity design hybrid plug cross caution';
const WITH_PASSWORD =
  'myth caution broccoli permit angry hazard tube panel alter wire protect shock mystery appear output physical memory message battle target organ neglect brief oval';

const bip39Keys = async (phrase, path = [44, 607, 0]) =>
  keyPairFromSeed(await deriveEd25519Path(Buffer.from(mnemonicToSeedSync(phrase)), path));

useOnboarding(true);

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

  test('a phrase with a password asks for it', async () => {
    const funded = await walletOf(await mnemonicToPrivateKey(WITH_PASSWORD.split(' '), 'extra word'), 'v4r2', 4);
    await enterPhrase(WITH_PASSWORD);
    await alert('made with a password').waitFor();
    await expectAccessible(page);
    await page.getByLabel('Phrase password', { exact: true }).fill('extra word');
    await button('Continue').click();
    await heading('Choose your wallets').waitFor();
    await button('Continue').click();
    expect(await addedWallets()).toEqual([funded]);
  });

  test('a Ledger’s phrase shows its search, a caution, and the wallet that Loupe cannot sign for', async () => {
    const onLedger = async (index) => walletOf(await bip39Keys(BIP39_12, [44, 607, 0, 0, index, 0]), 'v4r2', 6);
    const funded = [await onLedger(2), await onLedger(5)];
    const old = WalletContractV2R2.create({ workchain: 0, publicKey: (await bip39Keys(BIP39_12)).publicKey });
    await loupe.devnet.fund(old.address, toNano(8));
    let [rounds, resume] = [0, () => {}];
    const paused = new Promise<void>((resolve) => (resume = resolve));
    loupe.devnet.intercept(({ path }) => (path.includes('/pubkeys/') && ++rounds === 2 ? paused : undefined));
    await enterPhrase(BIP39_12);
    await page.getByText('Checked 10 accounts and found 2 wallets').waitFor();
    resume();
    await page.getByText('This looks like a Ledger’s phrase').waitFor();
    loupe.devnet.intercept();
    expect(await ticked()).toEqual(funded);
    expect(await page.locator('.card', { hasText: 'v2r2' }).textContent()).toContain(friendly(old.address));
    await expectAccessible(page);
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
