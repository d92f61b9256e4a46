import { toNano } from '@ton/core';
import { onTestFinished, test } from 'vitest';
import { button, field, submit } from '../../e2e/support/controls';
import { friendly } from '../../e2e/support/wallet-app';
import { findingsOf, launch, press } from '../../harness';
import { payee, written } from '../../support/payment-lists';
import { lookalikeOf } from '../../unit/review/messages';
import { LONG, PERSIAN } from './awkward';
import { inspect } from './inspector';

export function batchTour(): void {
  test('Pay many', async () => {
    const loupe = await launch({ version: 'v4r2', balance: toNano(9_000_000) });
    onTestFinished(loupe.close);
    const page = await loupe.openExtension('wallet.html#/send/many');
    const look = (screen: string, shown = page) => inspect(loupe, shown, `/send/many, ${screen}`);
    const paste = (...lines: string[]) => field(page, 'Payments').fill(lines.join('\n'));
    await loupe.wallet.saveContact({
      name: 'Exchange',
      address: payee('exchange').toRawString(),
      network: 'mainnet',
      memo: '700123',
    });

    await paste('Wallet;Amount;UID', `${written(0)};1;700123`);
    await page.getByText('It is unclear').waitFor();
    await look('a column to choose');

    const rows = [
      'Payroll',
      'Name;Wallet;Amount;Memo;Asset;Department',
      `${PERSIAN.slice(0, 20)};${written(0)};${LONG.amount};${PERSIAN};;QA`,
      `;Exchange;25.5;;USDT;`,
      ...[1, 2, 3].map((seed) => `;${written(seed)};0.123456789;;;`),
    ];
    await paste(
      ...rows,
      `;${friendly(lookalikeOf(payee(0)))};1;;;`,
      `;${written('exchange')};1;;;`,
      ';Nobody;1,250;;;',
    );
    await page.getByText('marked in red').waitFor();
    await button(page, 'Review').click();
    await look('with errors and flags');

    await paste(...rows);
    await button(page, 'Save the list').click();
    await look('saving');
    await submit(page.getByRole('dialog'), { Name: 'Team' }, 'Save');
    await button(page, 'Review').click();
    const approval = await loupe.nextApproval();
    await findingsOf(approval);
    await look('a part’s review', approval);
    await press(approval, 'Approve');
    await page.getByText('4 of 5 paid').waitFor();
    await press(await loupe.nextApproval(), 'Reject');
    await page.getByText('only the rows that are left').waitFor();
    await look('half paid');

    await button(page, 'New list').click();
    await page.getByText('Saved lists').waitFor();
    await look('with a saved list');
  });
}
