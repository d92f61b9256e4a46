import { test } from 'vitest';
import { button, field } from '../../e2e/support/controls';
import { friendly, go, openApp } from '../../e2e/support/wallet-app';
import type { Harness } from '../../harness';
import { type Holdings, LONG } from './awkward';
import { inspect } from './inspector';

/** Searching, selecting and sending several NFTs. It signs nothing, and leaves nothing hidden or selected. */
export function nftsTour(stage: { loupe: Harness; held: Holdings }): void {
  test('the gallery’s tools, and the form', async () => {
    const { loupe, held } = stage;
    const page = await openApp(loupe);
    const look = (screen: string) => inspect(loupe, page, `several NFTs: ${screen}`);
    const bar = page.getByRole('region', { name: 'Selection' });

    await go(page, '/nfts/send');
    await page.getByText('No NFTs are selected').waitFor();
    await look('none selected');

    await go(page, '/nfts');
    await button(page, 'Select').click();
    await button(page, 'Sort and filter').click();
    await page.getByRole('button', { name: /^Select all/ }).click();
    await page.getByRole('searchbox').fill('northern');
    await bar.getByText('not shown here').waitFor();
    await look('found and selected');

    await button(bar, 'Send').click();
    await field(page, 'Recipient').fill(friendly(loupe.devnet.friend.address));
    await page.getByText('will be sent').waitFor();
    await look('the form');
    await field(page, 'Recipient').fill(`ton://transfer/${friendly(loupe.devnet.friend.address)}?amount=1`);
    await button(page, 'Review').click();
    await page.getByRole('alert').waitFor();
    await look('a link that asks for coins');
    await field(page, 'Recipient').fill('');
    await button(page, 'Back').click();
    await button(page, 'Cancel').click();

    await loupe.wallet.setHidden(held.collection.address.toRawString(), true);
    await go(page, '/nfts/hidden');
    await button(page, 'Select').click();
    await page.getByRole('checkbox', { name: LONG.nft, exact: true }).check();
    await look('the hidden list');
    await button(page, 'Cancel').click();
    await loupe.wallet.setHidden(held.collection.address.toRawString(), false);
    await page.close();
  });
}
