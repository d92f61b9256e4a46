import { toNano } from '@ton/core';
import { expect, it, onTestFinished } from 'vitest';
import { button, submit } from '../e2e/support/controls';
import { approve, friendly, go, openApp } from '../e2e/support/wallet-app';
import { launch } from '../harness';
import { deployMultisig } from './real-multisig';

it('in the built extension, a multisig sends twelve NFTs with one order', async () => {
  const loupe = await launch();
  onTestFinished(loupe.close);
  const { devnet } = loupe;
  const colleague = (await devnet.addWallet('colleague')).address;
  const terms = { signers: [devnet.wallet, colleague], threshold: 2, balance: toNano(50) };
  const multisig = await deployMultisig(devnet, terms);
  const { items } = await devnet.deployCollection({ owners: Array(12).fill(multisig.address) });
  await loupe.wallet.addMultisig(multisig.address.toRawString(), 'mainnet', 'Club');

  const page = await openApp(loupe);
  await go(page, '/nfts');
  for (const name of ['Select', 'Select all (12)', 'Send']) await button(page, name).click();
  await page.getByLabel('Ordered by').waitFor();
  await submit(page, { Recipient: friendly(devnet.friend.address) }, 'Review');
  expect(await approve(loupe)).toContain('signature 1 of 2');
  await page.getByText('Order 0').waitFor();

  await devnet.deliver({ from: colleague, ...multisig.approval(multisig.orderAddress(0n), colleague) });
  for (const item of items) expect(`${await devnet.ownerOf(item)}`).toBe(`${devnet.friend.address}`);
});
