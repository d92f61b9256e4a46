import { expect, test } from 'vitest';
import { button, field } from '../e2e/support/controls';
import { useLoupe } from '../e2e/support/site';
import { eventually, go, openApp, silence } from '../e2e/support/wallet-app';

const loupe = useLoupe();

test('a double click does not act on what its first press brings under the pointer', async () => {
  const { wallet, devnet } = loupe();
  const hosts = ['a.example', 'b.example', 'c.example'];
  for (const host of hosts) await wallet.blockHost(host);
  const page = await openApp(loupe());
  await go(page, '/sites/blocked');
  const unblock = page.getByRole('button', { name: 'Unblock' });
  await unblock.first().hover();
  async function press(clickCount: number): Promise<void> {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
  }

  await press(1);
  await eventually(() => unblock.count()).toBe(2);
  await press(2);
  expect(await wallet.blockedHosts()).toHaveLength(2);
  await press(1);
  await eventually(() => unblock.count()).toBe(1);
  expect(await wallet.blockedHosts()).toHaveLength(1);

  await go(page, `/token/${devnet.jettonMaster.toRawString()}`);
  await button(page, 'Hide').hover();
  await press(1);
  await button(page, 'Unhide').hover();
  await press(2);
  expect(await wallet.hiddenAssets()).toHaveLength(1);
});

test('a button keeps the focus while it is busy, and does nothing once it is disabled', async () => {
  const page = await openApp(loupe());
  const holdsFocus = (name: string) =>
    page.evaluate(async (name) => {
      // The browser takes the focus from a disabled control as it draws a frame.
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      return document.activeElement?.matches('button') && document.activeElement.textContent === name;
    }, name);

  await go(page, '/settings/check');
  const { answer } = silence(loupe().devnet);
  await button(page, 'Start the check').press('Enter');
  await eventually(() => button(page, 'Start the check').isDisabled()).toBe(true);
  expect(await holdsFocus('Start the check')).toBe(true);
  answer();
  await button(page, 'Check again').waitFor();
  expect(await holdsFocus('Check again')).toBe(true);

  await go(page, '/settings/services');
  const form = page.getByRole('form', { name: 'IPFS gateway' });
  await field(form, 'Web address').fill('https://gateway.example/ipfs/');
  await button(form, 'Save').press('Enter');
  await form.getByText('Saved').waitFor();
  expect(await holdsFocus('Save')).toBe(true);
  await form.evaluate((own) => own.addEventListener('submit', () => own.setAttribute('data-submitted', '')));
  await page.keyboard.press('Enter');
  expect(await form.getAttribute('data-submitted')).toBeNull();
});
