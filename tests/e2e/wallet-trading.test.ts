import { toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { demandGas } from '../contracts/sending';
import { standInForDedust } from '../contracts/trading/dedust';
import { standInForTonstakers } from '../contracts/trading/tonstakers';
import { screenTests } from '../support/trading/screen-tests';
import { expectAccessible } from './support/axe';
import { approve, eventually, failing, go, textOf } from './support/wallet-app';

describe('swapping and staking on the stand-ins', () => {
  const { quoteFor, main, review, current } = screenTests({
    dedust: standInForDedust,
    tonstakers: standInForTonstakers,
  });

  async function openSwap(): Promise<void> {
    await go(current().page, '/');
    await go(current().page, '/swap');
  }

  test('a pasted imitation is marked, and counted by the chain’s decimals', async () => {
    const { devnet, page, exchange } = current();
    const fake = await devnet.deployJetton({ metadata: { name: 'Tether', symbol: 'USDТ', decimals: '3' } });
    await exchange.addPool([null, toNano(100)], [fake, 200_000n]);
    devnet.intercept(async ({ host }, real) => {
      if (host !== 'tonapi.io') return undefined;
      const reply = await real();
      return { ...reply, body: String(reply.body).replace('"decimals":"3"', '"decimals":"9"') };
    });
    await openSwap();
    await page.getByRole('button', { name: 'Token to get' }).click();
    const [dialog, search] = [page.getByRole('dialog'), page.getByLabel('Name or address')];
    await search.fill(devnet.friend.address.toString());
    await textOf(dialog).toContain('There is no token at this address');
    await search.fill(` ${fake}\n`);
    await dialog.getByRole('button', { name: 'Imitation' }).click();
    expect(await quoteFor('25', 3)).toBe(39_967n);
    await textOf(main()).toContain('Large price impact');
    await textOf(main()).toContain('This is not USD₮');
    await expectAccessible(page);
  });

  test('a token that wants more gas gets it, and is swapped while tonapi’s index is down', async () => {
    const { harness, devnet, page, exchange } = current();
    const pebble = devnet.unverifiedMaster;
    await exchange.addPool([null, toNano(100)], [pebble, 1_000_000n]);
    await demandGas(devnet, await devnet.jettonWalletOf(pebble, devnet.wallet), toNano('0.35'));
    devnet.intercept((request) =>
      /tonapi\.io\/v2\/(accounts\/.*\/jettons|jettons|rates)/.test(String(request.url)) ? failing(request) : undefined,
    );
    await go(page, `/swap?jetton=${pebble.toRawString()}`);
    await quoteFor('12.5', 9);
    await review().click();
    await approve(harness);
    await eventually(() => devnet.jettonBalance(pebble, devnet.wallet)).toBe(2_950n);
    await page.waitForURL(/activity/);
  });

  test('Max keeps gas back, a rate below the market is said, and a service that is down gives no quote', async () => {
    const { devnet, page } = current();
    await devnet.setBalance(devnet.wallet, toNano(10));
    await openSwap();
    await page.reload();
    await page.getByRole('button', { name: 'Max' }).click();
    await eventually(() => page.getByLabel('Amount').inputValue()).toBe('9.6');
    // The earlier tests have moved the pool's price away from tonapi's.
    await textOf(main()).toMatch(/You would get [\d.]+% less than at the market price/);
    devnet.intercept(failing);
    await review().click();
    await textOf(main()).toContain('No quote');
    expect(await page.locator('output').innerText()).toBe('0');
    expect(await review().isDisabled()).toBe(true);
  });

  test('a watch-only account gets quotes and no button, and testnet is told', async () => {
    const { harness, devnet, page } = current();
    await harness.wallet.updateSettings({ developerMode: true });
    const watch = async (network: 'mainnet' | 'testnet') =>
      harness.wallet.selectAccount(
        (await harness.wallet.addWatched(devnet.friend.address.toRawString(), network, network)).id,
      );
    await watch('mainnet');
    await textOf(main()).toContain('This account is watch-only');
    await page.getByRole('button', { name: 'Token to get' }).filter({ hasText: 'USD₮' }).waitFor();
    expect(await quoteFor('1', 6)).toBeGreaterThan(0n);
    expect(await review().count()).toBe(0);
    await watch('testnet');
    await textOf(main()).toContain('Choose a mainnet account to swap');
    await go(page, '/stake');
    await textOf(main()).toContain('Choose a mainnet account to stake');
  });
});
