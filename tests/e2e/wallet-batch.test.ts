import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findingsOf, type Harness, launch, press } from '../harness';
import { payee, written } from '../support/payment-lists';
import { lookalikeOf } from '../unit/review/messages';
import { button, expectPresentable, field, submit } from './support/controls';
import { approve, eventually, friendly, go, openApp, reject, textOf } from './support/wallet-app';

let loupe: Harness;
let page: Page;
beforeAll(async () => {
  loupe = await launch();
  await loupe.devnet.mintJetton(loupe.devnet.usdtMaster, loupe.devnet.wallet, 1_000_000_000n);
  page = await loupe.openExtension('wallet.html#/send/many');
});
afterAll(() => loupe?.close());

const row = (line: number) => page.locator(`tr[data-line="${line}"]`);
const progress = () => textOf(page.getByTestId('progress'));

const STAFF = Array.from({ length: 30 }, (_, at) => ({ seed: `staff ${at}`, cents: 1000 + at * 125 }));
const PAYROLL = [
  'March payroll\t\t\t',
  'Name\tWallet\tAmount (USDT)\tComment',
  ...STAFF.map(({ seed, cents }, at) => `Member ${at}\t${written(seed)}\t${(cents / 100).toFixed(2)}\tMarch ${at}`),
  'Total\t\t843.75\t',
].join('\n');
const received = () =>
  Promise.all(STAFF.map(({ seed }) => loupe.devnet.jettonBalance(loupe.devnet.usdtMaster, payee(seed))));
const OWED = STAFF.map(({ cents }) => BigInt(cents) * 10_000n);

test('thirty USD₮ payments from a spreadsheet land with one review, and a changed address is then flagged', async () => {
  await field(page, 'Payments').fill(PAYROLL);
  await textOf(page.getByTestId('totals')).toContain('30 rows to pay 843.75 USD₮');
  await textOf(row(3)).toContain(`Member 0 ${written('staff 0')}`);
  await button(page, 'Save the list').click();
  await submit(page.getByRole('dialog'), { Name: 'Team' }, 'Save');
  await page.getByText('Saved list: Team').waitFor();
  await button(page, 'Review').click();
  expect(await approve(loupe)).toContain('843.75 USD₮');
  await progress().toContain('30 of 30 paid');
  expect(await received()).toEqual(OWED);
  expect(loupe.devnet.signer.seqno()).toBe(
    (await loupe.wallet.outbox(`mainnet/${loupe.devnet.wallet.toRawString()}`))[0].seqno + 1,
  );

  await page.reload();
  await page.getByRole('button', { name: /^Team/ }).click();
  await field(page, 'Payments').fill(PAYROLL.replace(written('staff 1'), written('thief')));
  await textOf(row(4)).toMatch(new RegExp(`address has changed.*${written('staff 1')}`));
  await button(page, 'Review').click();
  await page.getByText('then tick the box').waitFor();
  expect((await loupe.wallet.approvalQueue()).count).toBe(0);
  await button(page, 'New list').click();
});

test('a file from an older Excel shows each row’s error and flag in place, and nothing is paid until they are mended', async () => {
  const { devnet, wallet } = loupe;
  const exchange = (await devnet.addWallet('exchange')).address;
  devnet.label(exchange, { name: 'Big Exchange', memoRequired: true });
  await wallet.saveContact({
    name: 'Борис',
    address: payee('boris').toRawString(),
    network: 'mainnet',
    memo: '700123',
  });
  const lines = [
    'Кому;Сумма;Комментарий',
    'friend.ton;1,5;Премия',
    'Борис;2;',
    `${friendly(exchange)};3;`,
    `${friendly(lookalikeOf(devnet.friend.address))};4;x`,
    'friend.ton;1,5;Премия',
    `${written('typo').slice(0, -1)};5;`,
    'nobody.ton;1.250;',
  ];
  const windows1251 = [...lines.join('\r\n')].map((letter) => letter.charCodeAt(0) - (letter > '~' ? 0x350 : 0));
  await page
    .getByLabel('CSV or TSV')
    .setInputFiles({ name: 'pay.csv', mimeType: 'text/csv', buffer: Buffer.from(windows1251) });
  await textOf(row(2)).toMatch(new RegExp(`friend.ton ${friendly(devnet.friend.address)}.*Премия.*1.5 GRAM`));
  await textOf(row(3)).toMatch(/Борис.*700123 2 GRAM/);
  await textOf(row(4)).toContain('“Big Exchange” needs a comment');
  await textOf(row(5)).toContain('starts and ends like');
  await textOf(row(6)).toContain('The same payment as on line 2');
  await textOf(row(7)).toContain('47');
  await textOf(row(8)).toMatch(/nobody.ton.*(ambiguous|not registered)/);
  await page.setViewportSize({ width: 380, height: 600 });
  await button(page, 'Review').click();
  await page.getByRole('alert').getByText('2 rows cannot be paid').waitFor();
  await expectPresentable(page);
  await row(7).getByRole('button').press('Enter');
  expect(await page.evaluate(() => String(getSelection()))).toBe(lines[6]);

  await field(page, 'Payments').fill(lines.slice(0, 4).join('\n'));
  await page.getByLabel('I have checked the row').check();
  await button(page, 'Review').click();
  expect(await findingsOf(await loupe.nextApproval())).toEqual(['memo-required']);
  await field(page, 'Payments').fill(lines.slice(0, 3).join('\n'));
  await page.getByText('its earlier review was taken back').waitFor();
  await button(page, 'Review').click();
  expect(await findingsOf(await loupe.nextApproval())).toEqual([]);
  await reject(loupe);
  await button(page, 'New list').click();
});

test('a contact takes its memo from a deposit page and gives it to the send form, and cannot take another’s name', async () => {
  const popup = await openApp(loupe);
  await go(popup, '/settings/contacts');
  await button(popup, 'Add a contact').click();
  const dialog = popup.getByRole('dialog');
  await submit(dialog, { Name: 'борис', Address: `Address: ${written('bybit')} Memo: 4242` }, 'Save');
  await dialog.getByText('Another contact is called').waitFor();
  await submit(dialog, { Name: 'My exchange' }, 'Save');
  await popup.getByText('Memo: 4242').waitFor();
  await go(popup, '/send');
  await button(popup, 'Choose a contact or an account').click();
  await popup.getByRole('button', { name: /My exchange/ }).click();
  await eventually(() => field(popup, 'Comment').inputValue()).toBe('4242');
  await popup.close();
});

test('the same list from a v4r2 account, with the browser restarted halfway, pays each row once', async () => {
  const { devnet } = loupe;
  const before = await received();
  const v4 = await devnet.addWallet(devnet.keyPair, { version: 'v4r2' });
  await devnet.mintJetton(devnet.usdtMaster, v4.address, 2_000_000_000n);
  const { id } = await loupe.wallet.addVersion(`mainnet/${devnet.wallet.toRawString()}`, 'v4r2', 'mainnet');
  await loupe.wallet.selectAccount(id);
  await page.reload();
  await field(page, 'Payments').fill(PAYROLL);
  await textOf(page.getByTestId('totals')).toContain('up to 4 payments at a time');

  async function approvePart(first: number) {
    const approval = await loupe.nextApproval();
    expect(await findingsOf(approval)).toEqual([]);
    await approval.getByText(`Transfers ${first} to ${Math.min(first + 3, 30)} of 30`).waitFor();
    await press(approval, 'Approve');
  }
  await button(page, 'Review').click();
  for (const first of [1, 5, 9]) await approvePart(first);
  await progress().toContain('12 of 30 paid');
  devnet.broadcasts.hold();
  await approvePart(13);
  await progress().toContain('4 rows are signed');

  await loupe.restart();
  await devnet.broadcasts.release();
  await loupe.wallet.unlock(loupe.password);
  page = await loupe.openExtension('wallet.html');
  await page.getByRole('link', { name: 'Pay many 16 of 30 paid' }).click();
  await progress().toContain('16 of 30 paid');
  expect(await page.locator('tr[data-state="paid"]').count()).toBe(16);
  await button(page, 'Review').click();
  for (const first of [17, 21, 25, 29]) await approvePart(first);
  await progress().toContain('30 of 30 paid');
  expect((await received()).map((amount, at) => amount - before[at])).toEqual(OWED);
}, 180_000);
