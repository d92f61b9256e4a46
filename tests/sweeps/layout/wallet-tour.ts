import { type Address, beginCell, comment, Dictionary, toNano } from '@ton/core';
import type { Locator, Page } from 'playwright-core';
import { beforeAll, test } from 'vitest';
import { nftTransferBody } from '../../devnet';
import { button, field, submit } from '../../e2e/support/controls';
import { failing, friendly, go, openApp } from '../../e2e/support/wallet-app';
import { type Harness, press, until } from '../../harness';
import { passkeyOf } from '../../support/passkeys';
import { changeSignersAction, sendAction, storeMultisig } from '../../support/stored-multisig';
import { ANCHOR, ANCHOR_KEY, storeTelegramWallet } from '../../support/telegram-wallet';
import { buyAhead } from '../../support/trading/stage';
import { inspectRequest } from './approval-tour';
import { ENGLISH, type Holdings, LONG, PERSIAN } from './awkward';
import { inspect } from './inspector';
import { endLastTransferInEveryWay, STATUSES } from './statuses';

export function walletTour(stage: { loupe: Harness; held: Holdings }): void {
  let loupe: Harness;
  let held: Holdings;
  let page: Page;
  beforeAll(async () => {
    ({ loupe, held } = stage);
    page = await openApp(loupe);
  });

  const raw = (address?: Address) => address!.toRawString();
  const look = (screen: string) => inspect(loupe, page, screen);

  /** `shows` is a text that the screen has once it has loaded. */
  async function visit(route: string, shows: string | RegExp): Promise<void> {
    await go(page, route);
    await page.getByRole('main').getByText(shows).filter({ visible: true }).first().waitFor();
    await look(route.replace(/0:(\w{4})\w+/, '$1'));
  }

  /** Measures the dialog that a control opens, after `then` has worked in it. */
  async function open(control: Locator, then?: (dialog: Locator) => Promise<unknown>): Promise<void> {
    await control.first().click();
    const dialog = page.getByRole('dialog');
    await dialog.waitFor();
    await then?.(dialog);
    await look(`dialog: ${await dialog.locator('h2').first().textContent()}`);
    await button(dialog, 'Close').click();
    await dialog.waitFor({ state: 'detached' });
  }
  const named = (name: string | RegExp) => page.getByRole('button', { name });

  async function approve(screen: string, meanwhile?: () => Promise<void>): Promise<void> {
    await button(page, 'Review').click();
    const approval = await inspectRequest(loupe, screen);
    await meanwhile?.();
    for (const danger of await approval.getByRole('checkbox').all()) await danger.check();
    await press(approval, 'Approve');
    await page.waitForURL(/activity/);
  }
  const quoted = () => page.locator('output').filter({ hasText: /[1-9]/ }).waitFor();
  const row = (text: string | RegExp) => page.locator('.activity-row').filter({ hasText: text });

  test('Home, tokens and Receive', async () => {
    await loupe.wallet.updateSettings({ currency: 'IDR' });
    await loupe.wallet.setHidden(raw(loupe.devnet.unverifiedMaster), true);
    await visit('/', LONG.token);
    await loupe.wallet.updateSettings({ currency: 'USD' });
    for (const token of [held.tokens.long, held.tokens.imitation, held.tokens.persian])
      await visit(`/token/${raw(token)}`, 'Token address');
    await visit(`/token/${raw(loupe.devnet.nft)}`, 'none of this token');
    await go(page, '/receive');
    await button(page, 'Ask for an amount').click();
    await field(page, 'Amount').fill(LONG.amount);
    await field(page, 'Memo').fill(PERSIAN);
    await page.getByText('Waiting for payment').waitFor();
    await look('/receive');
    const pay = (amount: bigint, memo: string) => loupe.devnet.fund(loupe.devnet.wallet, amount, comment(memo));
    await pay(toNano('1234.123456789'), PERSIAN);
    await page.getByText('came in').waitFor();
    await button(page, 'New request').click();
    await field(page, 'Amount').fill('2');
    await field(page, 'Memo').fill('Invoice 7');
    await page.locator('.receive-status').getByText('Waiting for payment').waitFor();
    await pay(toNano(2), 'Invoice 7');
    await page.getByText('Paid').waitFor();
    await look('/receive, with requests');
  });

  test('Send', async () => {
    await loupe.wallet.addVersion(held.accountId, 'v4r2', 'mainnet');
    await loupe.wallet.selectAccount(held.accountId);
    await visit('/send', 'Available');
    await open(named('Choose a contact'));
    await field(page, 'Recipient').fill(friendly((await loupe.devnet.addWallet(PERSIAN)).address));
    await field(page, 'Asset').selectOption(raw(held.tokens.imitation));
    await field(page, 'Amount').fill(LONG.amount);
    await page.getByText('Your contact').waitFor();
    await look('/send, filled in');
    await field(page, 'Asset').selectOption(raw(loupe.devnet.usdtMaster));
    await field(page, 'Recipient').fill('nobody at all');
    await button(page, 'Max').click();
    await look('/send, all of a token');
    await go(page, '/');
    await visit(`/send?nft=${raw(held.collection.items[0])}`, LONG.nft);
  });

  test('Swap and Stake', async () => {
    await go(page, `/swap?jetton=${raw(held.tokens.long)}`);
    await field(page, 'Amount').fill(LONG.amount);
    await open(named('Token to get'), (dialog) => dialog.getByText(LONG.token).waitFor());
    await quoted();
    await look('/swap');
    await approve('a swap');
    await row(/Swap.*\+/).waitFor();
    await go(page, '/swap');
    await field(page, 'Amount').fill('100.123456789');
    await quoted();
    await page.locator('.exchanges .badge').waitFor();
    await look('/swap, with two quotes');
    await approve('a small swap', () =>
      buyAhead(loupe.devnet, held.exchange.nativeVault, held.exchange.pool, toNano(2000)),
    );
    await row('refunded').first().waitFor();

    await go(page, '/stake');
    await field(page, 'Amount').fill('2234567.123456789');
    await quoted();
    await look('/stake');
    await approve('a stake');
    await row(/Stake.*\+/).waitFor();
    for (const [when, result] of [
      ['At once', /Stake withdrawal.*\+/],
      ['At the round’s end', 'Unstake requested'],
    ] as const) {
      await go(page, '/stake');
      await button(page, 'Unstake').click();
      await page.getByLabel(when).check();
      await field(page, 'Amount').fill('104567.123456789');
      await quoted();
      await approve(`an unstake ${when}`);
      await row(result).waitFor();
    }
    await go(page, '/stake');
    await button(page, 'Unstake').click();
    await visit('/stake', 'Pending payout');
  });

  test('Activity', async () => {
    const { devnet } = loupe;
    devnet.broadcasts.hold();
    await go(page, '/send');
    await field(page, 'Asset').selectOption('');
    await field(page, 'Recipient').fill(friendly(devnet.friend.address));
    await field(page, 'Amount').fill(LONG.amount);
    await field(page, 'Comment').fill(PERSIAN);
    await page.getByLabel('Encrypt').check();
    await approve('an encrypted comment');
    await until('the broadcast', () => devnet.broadcasts.held.length > 0);
    await open(row('Pending').getByRole('button'));
    await visit('/', 'is pending');
    await endLastTransferInEveryWay(loupe);
    await go(page, '/activity');
    await page.reload();
    for (const status of STATUSES.values()) if (status !== 'Confirmed') await row(status).first().waitFor();
    await button(page, 'Decrypt').first().click();
    await named('Dust and spam').first().click();
    await visit('/activity', '0.000000001');
    for (const text of ['Expired', /Swap.*\+/, 'refunded', ENGLISH, LONG.nft])
      await open(row(text).getByRole('button'));
    await open(named('Export to CSV'), (dialog) => dialog.getByText('Opening balance').first().waitFor());
    await button(page, 'Filters').click();
    await field(page, 'Kind').selectOption('swaps');
    await field(page, 'From date').fill('2024-02-29');
    await page.getByText(/transactions found/).waitFor();
    await look('/activity, filtered');
    await devnet.broadcasts.release();
  });

  test('NFTs', async () => {
    const { address, items } = held.collection;
    await loupe.wallet.setHidden(raw(loupe.devnet.nft), true);
    await visit('/nfts', LONG.collection);
    await visit('/nfts/hidden', 'Gem #7');
    await visit('/nfts/other', 'No NFTs');
    await visit(`/nfts/collection/${raw(address)}/all`, LONG.nft);
    await visit(`/nfts/collection/${raw(held.named[0]!.address)}`, PERSIAN);
    await visit(`/nfts/collection/${raw(loupe.devnet.jettonMaster)}`, 'None of yours');
    await visit(`/nfts/item/${raw(items[4])}`, 'For sale');
    await visit(`/nfts/item/${raw(items[1])}`, /^Send$/);
    await visit(`/nfts/item/${raw(held.named[1]!.items[0])}`, /^Send$/);
    await go(page, `/nfts/item/${raw(await loupe.devnet.deploySbt(loupe.devnet.wallet))}`);
    await button(page, 'Burn').waitFor();
    await look('a soulbound NFT');
    await open(button(page, 'Burn'));
  });

  test('Sites', async () => {
    await visit('/sites', LONG.siteName);
    await open(page.getByRole('main').getByRole('button', { name: /^Block(?!ed)/ }));
    await loupe.wallet.blockHost('airdrop.collectibles-and-auctions-rewards.example');
    await visit('/sites/blocked', 'airdrop');
    await visit('/sites/connect', 'Connection link');
  });

  test('Settings, in the tab', async () => {
    await page.goto(loupe.extensionUrl('wallet.html'));
    await loupe.wallet.updateSettings({ developerMode: true, currency: 'AED' });
    await visit('/settings', 'Currency');
    await open(named('Reset Loupe'));
    await visit('/settings/passkey', 'No passkey');
    await open(named('Add a passkey'));
    // It stays, for the changed password's note and the lock's button.
    await loupe.wallet.setPasskey(loupe.password, passkeyOf(1));
    await visit('/settings/passkey', 'A passkey unlocks');
    for (const name of ['Replace the passkey', 'Remove the passkey']) await open(named(name));
    await go(page, '/settings');
    await open(named('Change password'));
    await open(named('Change password'), async (dialog) => {
      const { password } = loupe;
      const next = `${password} again`;
      await submit(dialog, { 'Current password': password, 'New password': next, 'Type it again': next }, 'Change');
      await dialog.getByText('Password changed').waitFor();
      await loupe.wallet.changePassword(next, password);
    });
    await visit('/settings/contacts', LONG.account);
    await open(named('Add a contact'));
    await open(named(/^Remove .*Seas/));
    await visit('/settings/services', 'IPFS gateway');
    await go(page, '/settings/check');
    await button(page, 'Start the check').click();
    await visit('/settings/check', 'Copy report');
    await go(page, '/settings/contracts');
    await open(named('Import a file'), async (dialog) => {
      const buffer = Buffer.from('order#0000002a amount:Coins = InternalMsgBody;');
      await dialog.locator('[type=file]').setInputFiles({ name: 'orders.tlb', mimeType: 'text/plain', buffer });
      await dialog.getByRole('status').waitFor();
    });
    const fileName = 'StandingOrders_Marketplace.compiled.tlb';
    const target = { address: raw(loupe.devnet.nft) };
    await loupe.wallet.saveCustomContract({ id: 'orders', fileName, target, format: 'tlb', source: 'a#00000001 = A;' });
    await visit('/settings/contracts', fileName);
  });

  test('accounts', async () => {
    const { wallet, devnet } = loupe;
    await wallet.updateSettings({ developerMode: true });
    const { address, init, seqno } = devnet.signer;
    const extensions = Dictionary.empty(Dictionary.Keys.Buffer(32), Dictionary.Values.Bool());
    const data = beginCell().storeBit(true).storeUint(seqno(), 32);
    data.storeBits(init.data.bits.substring(33, 32 + 256)).storeDict(extensions.set(devnet.nft.hash, true));
    await devnet.deploy({ address, code: init.code, data: data.endCell(), balance: toNano(100) });
    await visit(`/accounts/${encodeURIComponent(held.accountId)}`, 'can spend from this account');
    for (const name of ['Rename', 'Add another version', 'Remove account', 'Show recovery phrase'])
      await open(named(name));
    await open(named('Show recovery phrase'), async (dialog) => {
      await submit(dialog, { Password: loupe.password }, 'Show');
      await dialog.getByRole('list').waitFor();
    });
    const watched = await wallet.addWatched(raw(devnet.friend.address), 'mainnet', ENGLISH);
    const onTestnet = await wallet.addWatched(raw(devnet.creator.address), 'testnet', PERSIAN);
    await visit('/accounts', PERSIAN);
    await open(named('Watch an address'));
    await visit(`/accounts/${encodeURIComponent(onTestnet.id)}`, PERSIAN);
    await wallet.selectAccount(onTestnet.id);
    await visit('/', 'Watch-only');
    await visit('/swap', 'Not available');
    devnet.intercept(failing);
    await wallet.selectAccount(watched.id);
    await visit('/', 'did not load');
    await visit('/activity', 'did not load');
    devnet.intercept();
  });

  test('a multisig', async () => {
    const { wallet, devnet } = loupe;
    const friend = devnet.friend.address;
    const terms = {
      signers: [friend, devnet.wallet],
      proposers: [devnet.creator.address],
      threshold: 2,
      arbitrarySeqnos: true,
    };
    const { address, storeOrder } = await storeMultisig(devnet, terms, toNano(LONG.amount));
    const payments = [
      sendAction({ to: friend, value: toNano(LONG.amount) }),
      sendAction({ to: devnet.nft, value: 0n, body: nftTransferBody(friend, address) }, 128),
      sendAction({ to: devnet.nft, value: 1n, body: beginCell().storeUint(7, 32).endCell() }),
      sendAction({ to: friend, value: 1n }),
    ];
    await visit('/accounts', PERSIAN);
    await open(named('Add a multisig'));
    const { id } = await wallet.addMultisig(raw(address), 'mainnet', ENGLISH);
    await visit('/orders', 'No pending orders');
    await storeOrder(179_000_000_012_345n, [...payments, changeSignersAction([friend], 1)]);
    await visit(`/accounts/${encodeURIComponent(id)}`, 'Proposers');
    await visit('/', '1 pending');
    await visit('/orders', 'Changes the signers');
    await visit('/send', 'This makes an order');
    await visit('/receive', 'This is a multisig');

    await storeTelegramWallet(devnet, ANCHOR_KEY);
    await wallet.addPhrase({ phrase: ANCHOR, network: 'mainnet', wallets: [{ scheme: 'bip39', version: 'Telegram' }] });
    await visit('/', 'Telegram’s wallet runs code');
  });

  test('data that cannot be read', async () => {
    const kept = await page.evaluate(`chrome.storage.local.get(['contracts', 'vault'])`);
    await page.evaluate(`chrome.storage.local.set({ contracts: { format: 99, data: '' } })`);
    await loupe.wallet.lock();
    await button(page, 'Try again').waitFor();
    await look('data from a newer Loupe');
    await page.evaluate(`chrome.storage.local.remove(['contracts', 'vault'])`);
    await button(page, 'Try again').click();
    await page.getByText('The stored keys are missing').waitFor();
    await look('no vault');
    await page.evaluate((records) => chrome.storage.local.set(records), kept);
    await loupe.wallet.unlock(loupe.password);
  });

  test('no account, and the lock', async () => {
    const { accounts } = (await loupe.wallet.state()) as { accounts: { id: string; network: string }[] };
    for (const { id, network } of accounts) if (network === 'mainnet') await loupe.wallet.removeAccount(id);
    await loupe.wallet.updateSettings({ developerMode: false });
    await visit('/', 'No account');
    await loupe.wallet.lock();
    await look('locked');
  });
}
