import type { Address } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { expectAccessible } from '../../e2e/support/axe';
import { approve, eventually, friendly, go, openApp, textOf } from '../../e2e/support/wallet-app';
import { type Harness, launch, until } from '../../harness';
import { contentOf, type InstallDns, type Names, namesOn, SITE_RECORD, walletRecord } from './stored';

/** Renewing and linking in the built extension, on whichever code is installed. Returns what more tests need. */
export function nameScreenTests(install: InstallDns) {
  let harness: Harness;
  let page: Page;
  let names: Names;
  let held: Record<'soon' | 'lapsed' | 'bought', Address>;

  beforeAll(async () => {
    harness = await launch();
    const { devnet } = harness;
    names = namesOn(devnet, await install(devnet));
    held = {
      soon: await names.add('harbour', { daysLeft: 29, records: { wallet: walletRecord(devnet.wallet) } }),
      lapsed: await names.add('lantern', { daysLeft: -2 }),
      bought: await names.add('meadow', {
        records: { wallet: walletRecord(devnet.friend.address), site: SITE_RECORD },
      }),
    };
    page = await openApp(harness);
  });
  afterEach(() => harness.devnet.intercept());
  afterAll(() => harness?.close());

  const main = () => page.getByRole('main');
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const warning = (concern: string) => page.locator(`[data-name-warning="${concern}"]`);

  test('Home warns of a name that lapses soon, one that has lapsed, and one that points elsewhere', async () => {
    await textOf(warning('lapsing')).toMatch(/^harbour\.ton lapses on .*20\d\d/);
    await textOf(warning('lapsed')).toMatch(/^lantern\.ton has lapsed: anyone may now put it up for auction/);
    await textOf(warning('elsewhere')).toMatch(/^meadow\.ton points to someone else’s wallet/);
    await expectAccessible(page);
  });

  test('a name is renewed from its page, by keyboard, and not twice while that is pending', async () => {
    const { broadcasts } = harness.devnet;
    await warning('lapsing').getByRole('link').press('Enter');
    await textOf(main()).toMatch(/Name harbour\.ton Lapses .* Points to This account/);
    expect(await button('Link to this account').count()).toBe(0);
    broadcasts.hold();
    await button('Renew').press('Enter');
    expect(await approve(harness)).toContain('Renew “harbour.ton”');
    await textOf(main()).toContain('A transaction with this NFT is pending.');
    expect(await button('Renew').isDisabled()).toBe(true);
    await until('the broadcast', () => broadcasts.held.length > 0);
    await broadcasts.release();
    await warning('lapsing').waitFor({ state: 'detached' });
    expect(names.daysLeftAt(held.soon)).toBe(366);
  });

  test('a name is linked to the account', async () => {
    const { wallet, friend } = harness.devnet;
    await go(page, `/nfts/item/${held.bought.toRawString()}`);
    await textOf(main()).toContain(friendly(friend.address).slice(0, 24));
    await expectAccessible(page);
    await button('Link to this account').click();
    expect(await approve(harness)).toContain('Link “meadow.ton” to this account');
    await textOf(main()).toContain('Points to This account');
    const linked = contentOf({ wallet: walletRecord(wallet), site: SITE_RECORD });
    expect(names.contentAt(held.bought).equals(linked)).toBe(true);
  });

  test('all are renewed with one review, and Home has no warning left', async () => {
    await go(page, '/');
    await page.getByRole('link', { name: /^Names/ }).click();
    await textOf(page.locator('.list-row').first()).toMatch(/^lantern\.ton Until .* Lapsed$/);
    // The link's outbox entry may settle a moment after the chain shows it.
    await textOf(main()).not.toContain('Pending');
    await expectAccessible(page);
    await button('Renew all').click();
    expect(await approve(harness)).toContain('Renew 3 names');
    await eventually(() => Object.values(held).map(names.daysLeftAt)).toEqual([366, 366, 366]);
    await textOf(main()).not.toMatch(/Lapsed|Pending/);
    await go(page, '/');
    await textOf(page.getByRole('link', { name: /^Names/ })).toBe('Names 3');
    expect(await page.locator('[data-name-warning]').count()).toBe(0);
  });

  return () => ({ harness, page, names, held, main, button, warning });
}
