import { comment } from '@ton/core';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { sourcesOf } from '../../build/messages';
import { bridgeOf, clearRequests, connectedSite, message, reviewed } from '../e2e/support/asking-site';
import { useLoupe } from '../e2e/support/site';
import { go, openApp } from '../e2e/support/wallet-app';
import { placesOf, type Reading } from './layout/reading-order';

const loupe = useLoupe();
const ORIGIN = 'https://terms.example';

/** Paragraphs as they are shown. Within a right-to-left one, a Latin word or a number is one part. */
const SHOWN: Reading[] = [
  { parts: ['من با ', 'شرایط موافقم', '. ', 'مبلغ ', '25 ', 'USDT ', '(', 'نسخه ', '3', ').'], direction: 'rtl' },
  { parts: ['25 ', 'USDT ', 'in ', 'all', '.'], direction: 'ltr' },
  { parts: ['אני ', 'משלם ', 'USDT ', 'היום', '!'], direction: 'rtl' },
  { parts: ['⟨U+200F⟩', 'می\u200cخواهم ', 'GRAM ', 'بفرستم', '.'], direction: 'rtl' },
  { parts: ['Pay ', '⟨U+202E⟩', '1', '0', '5 ', 'now'], direction: 'ltr' },
];
const TEXT = SHOWN.map(({ parts }) => parts.join(''))
  .join('\n')
  .replace(/⟨U\+(\w+)⟩/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)));

async function expectInOrder(page: Page): Promise<void> {
  const places = await page.evaluate(placesOf, SHOWN);
  expect(places).toMatchObject(SHOWN.map(({ parts }) => ({ text: parts.join(''), inOrder: true })));
}

beforeAll(async () => {
  const { devnet } = loupe();
  await connectedSite(loupe(), ORIGIN);
  await devnet.deliver({ from: devnet.friend.address, to: devnet.wallet, value: 10n ** 9n, body: comment(TEXT) });
});

describe.each(['en', 'fa'] as const)('in a page in %s, each paragraph runs its own way', (language) => {
  beforeAll(() => loupe().wallet.updateSettings({ language }));

  test('in a text to sign, and in a site’s comment', async () => {
    const site = bridgeOf(await loupe().openSite(ORIGIN));
    const signed = site.send('signData', { type: 'text', text: TEXT });
    await expectInOrder(await reviewed(loupe()));
    await clearRequests(loupe());
    await signed;

    const sent = site.transfer(message(loupe().devnet.friend.address, '1', comment(TEXT)));
    const approval = await reviewed(loupe());
    await approval.locator('.quote > button').click();
    await expectInOrder(approval);
    await clearRequests(loupe());
    await sent;
  });

  test('in a comment in Activity', async () => {
    const page = await openApp(loupe());
    await go(page, '/activity');
    await page.getByRole('button', { name: 'شرایط' }).click();
    await page.getByRole('dialog').waitFor();
    await expectInOrder(page);
    await page.close();
  });

  test('in the comment field', async () => {
    const page = await openApp(loupe());
    await go(page, '/send');
    const field = page.getByLabel(sourcesOf(language)['ui.send.comment']!, { exact: true });
    // A field's glyphs have no boxes to read, but a click at its left end puts the caret beside the one that is there.
    for (const { parts, direction } of SHOWN.slice(0, 3)) {
      const typed = parts.slice(-5).join('');
      await field.fill(direction === 'rtl' ? `من ${typed}` : typed);
      await field.click({ position: { x: 3, y: 20 } });
      const [caret, length] = await field.evaluate((own: HTMLInputElement) => [own.selectionStart, own.value.length]);
      expect(caret).toBe(direction === 'rtl' ? length : 0);
    }
    await page.close();
  });
});
