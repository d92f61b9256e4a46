import { toNano } from '@ton/core';
import { expect, it } from 'vitest';
import { sourcesOf } from '../../build/messages';
import { press, until } from '../harness';
import { reviewed, windowClosed } from './support/asking-site';
import { useLoupe } from './support/site';
import { friendly, go, openApp, overflowsSideways } from './support/wallet-app';

const loupe = useLoupe({ locale: 'fa-IR' });

/** The characters of an element as the eye meets them: by line, and from the left. */
function asSeen(element: Element): string {
  const seen: { character: string; top: number; left: number }[] = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const [at, character] of node.textContent!.split('').entries()) {
      const range = new Range();
      range.setStart(node, at);
      range.setEnd(node, at + 1);
      const { top, left, width } = range.getBoundingClientRect();
      if (width > 0) seen.push({ character, top: Math.round(top / 8), left });
    }
  }
  seen.sort((first, second) => first.top - second.top || first.left - second.left);
  return seen.map(({ character }) => character).join('');
}

it.each([
  { setting: 'auto', language: 'fa', direction: 'rtl', typed: '۱۲٫۵', shown: '12.5 GRAM' },
  { setting: 'de', language: 'de', direction: 'ltr', typed: '12,5', shown: '12,5 GRAM' },
  { setting: 'zh-Hans', language: 'zh-Hans', direction: 'ltr', typed: '１２．５', shown: '12.5 GRAM' },
] as const)(
  'in $language, $typed is sent as 12.5, with the amount and the address in order',
  async ({ setting, language, direction, typed, shown }) => {
    const { devnet, wallet } = loupe();
    const words = sourcesOf(language);
    const recipient = (await devnet.addWallet(language)).address;
    const before = await devnet.balanceOf(recipient);
    await wallet.updateSettings({ language: setting });

    const app = await openApp(loupe());
    await go(app, '/send');
    await app.getByLabel(words['ui.send.recipient']!, { exact: true }).fill(friendly(recipient));
    await app.getByLabel(words['ui.send.amount']!, { exact: true }).fill(typed);
    expect(await app.getAttribute('html', 'dir')).toBe(direction);
    expect(await overflowsSideways(app)).toBe(false);
    await app.locator('button[type="submit"]').click();

    const approval = await reviewed(loupe());
    expect(await approval.getAttribute('html', 'dir')).toBe(direction);
    expect(await overflowsSideways(approval)).toBe(false);
    const gives = approval.locator('[data-gives]');
    expect((await gives.evaluate(asSeen)).replace(/\s/g, ' ')).toContain(shown);
    expect((await gives.locator('.address').first().evaluate(asSeen)).replace(/\s/g, '')).toBe(friendly(recipient));

    await press(approval, words['ui.approval.approve']!);
    await until('the coins', async () => (await devnet.balanceOf(recipient)) - before > toNano('12.49'));
    expect((await devnet.balanceOf(recipient)) - before).toBeLessThanOrEqual(toNano('12.5'));
    await windowClosed(loupe());
    await app.close();
  },
);

it('a page loads only the language in use', async () => {
  await loupe().wallet.updateSettings({ language: 'auto' });
  const persian = sourcesOf('fa')['ui.send.recipient']!;
  const app = await openApp(loupe());
  await go(app, '/send');
  await app.getByLabel(persian, { exact: true }).waitFor();
  const loaded: string[] = [];
  app.on('request', (request) => loaded.push(new URL(request.url()).pathname));
  await app.reload();
  await app.getByLabel(persian, { exact: true }).waitFor();
  expect(loaded.filter((path) => path.startsWith('/messages/'))).toEqual(['/messages/fa.json']);
});
