import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { button, expectPresentable, field, submit } from '../e2e/support/controls';
import { callBridge } from '../e2e/support/site';
import { go, openApp } from '../e2e/support/wallet-app';
import { type Harness, launch, press, until } from '../harness';
import { addAuthenticator, passkeyOf } from '../support/passkeys';
import { connectRequest } from '../support/requests';

const PAGE = 'wallet.html#/settings/passkey';
const UNLOCK = 'Unlock with a passkey';
const NEXT = 'another long password';

let loupe: Harness;
let page: Page;
let device: Awaited<ReturnType<typeof addAuthenticator>>;

async function openWithDevice(options?: object): Promise<void> {
  page = await loupe.openExtension(PAGE);
  await page.setViewportSize({ width: 380, height: 600 });
  device = await addAuthenticator(loupe.context, page, options);
}

beforeAll(async () => {
  loupe = await launch();
});
beforeEach(() => openWithDevice());
afterEach(async () => {
  for (const each of loupe.context.pages()) if (/wallet\.html|popup\.html|^http/.test(each.url())) await each.close();
  await loupe.wallet.removePasskey(loupe.password);
  await loupe.wallet.unlock(loupe.password);
});
afterAll(() => loupe?.close());

const dialog = () => page.getByRole('dialog');
const alerted = (words: string) => page.getByRole('alert').filter({ hasText: words }).waitFor();
const status = async () => (await loupe.wallet.state()).status;

async function beginAdding(name = 'Add a passkey'): Promise<void> {
  await button(page, name).click();
  await submit(dialog(), { Password: loupe.password }, 'Continue');
}

async function add(name?: string): Promise<void> {
  await beginAdding(name);
  await dialog().waitFor({ state: 'detached' });
  await page.getByText('A passkey unlocks Loupe').waitFor();
}

async function lock(): Promise<void> {
  await loupe.wallet.lock();
  await button(page, UNLOCK).waitFor();
}

async function unlock(): Promise<void> {
  await button(page, UNLOCK).click();
  await page.locator('.app').waitFor();
  expect(await status()).toBe('unlocked');
}

async function expectRefusal(words: string): Promise<void> {
  await button(page, UNLOCK).click();
  await alerted(words);
  expect(await status()).toBe('locked');
}

/** Changes the PRF output that the page is told, as a password manager does. `change` is a function's source. */
const changeResults = (change: string) =>
  page.evaluate(`{
    const { prototype } = PublicKeyCredential;
    window.realResults ??= prototype.getClientExtensionResults;
    prototype.getClientExtensionResults = function () {
      const isNew = this.response instanceof AuthenticatorAttestationResponse;
      return { prf: (${change})(new Uint8Array(realResults.call(this).prf?.results?.first), isNew) };
    };
  }`);

/** Keeps each request's options in `window.asked`. */
const NOTE_REQUESTS = `{
  window.asked = [];
  for (const method of ['create', 'get']) {
    const real = navigator.credentials[method].bind(navigator.credentials);
    navigator.credentials[method] = (options) => (asked.push(options), real(options));
  }
}`;

test('is added and used by keyboard, and shows no phrase', async () => {
  await page.evaluate(NOTE_REQUESTS);
  await page.getByText('No passkey has been added').waitFor();
  await expectPresentable(page);
  await button(page, 'Add a passkey').press('Enter');
  await dialog().waitFor();
  await page.keyboard.type('a wrong guess\n');
  await dialog().getByText('Wrong password').waitFor();
  expect(await device.credentials()).toEqual([]);
  await expectPresentable(page);
  await field(dialog(), 'Password').fill(loupe.password);
  await page.keyboard.press('Enter');
  await dialog().waitFor({ state: 'detached' });
  await page.getByText('A passkey unlocks Loupe').waitFor();
  await expectPresentable(page);
  expect(await device.credentials()).toMatchObject([{ rpId: loupe.extensionUrl('').slice(0, -1) }]);

  await lock();
  await expectPresentable(page);
  await field(page, 'Password').focus();
  // Past the button that shows the characters. Unlock is disabled while the field is empty.
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.locator('.app').waitFor();
  const asked = await page.evaluate(`asked.map(({ publicKey }) => [
    (publicKey.authenticatorSelection ?? publicKey).userVerification,
    new TextDecoder().decode(publicKey.extensions.prf.eval.first),
  ])`);
  expect(asked).toEqual(Array(3).fill(['required', 'loupe vault']));

  await go(page, `/accounts/${encodeURIComponent((await loupe.wallet.state()).activeAccountId)}`);
  await button(page, 'Show recovery phrase').click();
  await submit(dialog(), { Password: 'a wrong guess' }, 'Show');
  await dialog().getByText('Wrong password').waitFor();
});

test('unlocks after a change of password that it took no part in', async () => {
  await add();
  const before = await device.credentials();
  await go(page, '/settings');
  await page.getByRole('button', { name: 'Change password' }).click();
  const typed = { 'Current password': loupe.password, 'New password': NEXT, 'Type it again': NEXT };
  await submit(dialog(), typed, 'Change');
  await dialog().getByText('Your passkey still unlocks Loupe').waitFor();
  expect(await device.credentials()).toEqual(before);
  await lock();
  await unlock();
  await loupe.wallet.changePassword(NEXT, loupe.password);
});

test('unlocks once the extension has lost all its memory', async () => {
  await add();
  await page.goto('about:blank');
  await (await loupe.extensionPage()).evaluate('chrome.storage.session.clear()');
  await loupe.stopWorker();
  await page.goto(loupe.extensionUrl('wallet.html'));
  await unlock();
});

test('after a restart of the browser, its secret unlocks and its signature alone does not', async () => {
  await changeResults('(first) => ((window.secret = [...first]), { enabled: true, results: { first } })');
  await add();
  const [secret, [credential]] = [await page.evaluate('secret'), await device.credentials()];
  await loupe.restart();
  await openWithDevice();
  await device.adopt(credential);
  await expectRefusal('does not support PRF');
  // The virtual authenticator's PRF key ended with the browser, so its earlier result is given in its place.
  await changeResults(`() => ({ results: { first: new Uint8Array([${secret}]).buffer } })`);
  await unlock();
});

test('unlocks in the approval window, and the request is then signed', async () => {
  const site = await loupe.openSite('https://app.example');
  const request = connectRequest('https://app.example');
  const items = [{ name: 'ton_addr' }, { name: 'ton_proof', payload: 'nonce' }];
  const connected = callBridge(site, 'connect', 2, { ...request, items });
  // An authenticator serves one window, so the passkey is added in this one.
  page = await loupe.nextApproval();
  device = await addAuthenticator(loupe.context, page);
  await page.goto(loupe.extensionUrl(PAGE));
  await add();
  await loupe.wallet.lock();
  await page.goto(loupe.extensionUrl('approval.html'));
  await button(page, UNLOCK).waitFor();
  await expectPresentable(page);
  await button(page, UNLOCK).click();
  await press(page, 'Connect');
  expect((await connected).payload.items[1]).toHaveProperty('proof.signature');
});

test('the popup leaves the prompts to a tab, which asks at once and only once', async () => {
  /** The address that a button of the popup opens. */
  async function openedBy(popup: Page, name: string): Promise<string> {
    const [tab] = await Promise.all([loupe.context.waitForEvent('page'), button(popup, name).click()]);
    await tab.waitForURL(/wallet\.html/);
    const url = await tab.evaluate(() => performance.getEntriesByType('navigation')[0].name);
    await tab.close();
    // The tab with the authenticator takes its place. The browser prompts only for the one in front.
    await page.bringToFront();
    return url;
  }
  const popup = await openApp(loupe);
  await go(popup, '/settings');
  await popup.getByRole('link', { name: 'Passkey' }).click();
  await page.goto(await openedBy(popup, 'Add a passkey'));
  await submit(dialog(), { Password: loupe.password }, 'Continue');
  await popup.getByText('A passkey unlocks Loupe').waitFor();

  await page.goto('about:blank');
  await loupe.wallet.lock();
  const url = await openedBy(popup, UNLOCK);
  await page.addInitScript(NOTE_REQUESTS);
  await page.goto(url);
  await page.locator('.app').waitFor();
  await popup.locator('.app').waitFor();
  await lock();
  await submit(page, { Password: loupe.password }, 'Unlock');
  await page.locator('.app').waitFor();
  expect(await page.evaluate('asked.length')).toBe(1);
});

test('is replaced, though not by one that fails, and removed', async () => {
  await add();
  const first = await loupe.wallet.passkey();
  await changeResults('() => ({ enabled: true })');
  await beginAdding('Replace the passkey');
  await alerted('does not support PRF');
  await button(dialog(), 'Cancel').click();
  await page.reload();
  await lock();
  await unlock();

  await add('Replace the passkey');
  expect(await loupe.wallet.passkey()).not.toEqual(first);
  await lock();
  await unlock();
  await button(page, 'Remove the passkey').click();
  await submit(dialog(), { Password: loupe.password }, 'Remove');
  await page.getByText('No passkey has been added').waitFor();
  expect(await loupe.wallet.passkey()).toBeNull();
});

test('comes from a manager that reports only `enabled` at first, and gives a plain array', async () => {
  await changeResults('(first, isNew) => (isNew ? { enabled: true } : { results: { first: [...first] } })');
  await add();
  await lock();
  await unlock();
  await lock();
  await changeResults('(first) => ({ results: { first: Uint8Array.of(0, ...first, 0).subarray(1, 33) } })');
  await unlock();
});

describe('unlocks nothing', () => {
  test('with a wrong, empty or missing result', async () => {
    await add();
    await lock();
    for (const [result, words] of [
      ['{ results: { first: [] } }', 'does not support PRF'],
      ['{ results: { first: first.map((byte) => byte ^ 1) } }', 'did not unlock Loupe'],
      ['undefined', 'does not support PRF'],
    ]) {
      await changeResults(`(first) => (${result})`);
      await expectRefusal(words);
    }
  });

  test('when the user is not verified', async () => {
    await add();
    await lock();
    await device.skipsVerifying(true);
    await expectRefusal('did not check that it is you');
    await device.skipsVerifying(false);
    await device.verifies(false);
    await expectRefusal('No passkey answered');
  });

  test('once it is lost, and the password still does', async () => {
    await add();
    await lock();
    await device.forgetAll();
    await expectRefusal('No passkey answered');
    await submit(page, { Password: loupe.password }, 'Unlock');
    await add('Replace the passkey');
  });
});

test('a prompt that is left open ends with its dialog, or with the password', async () => {
  const prompts = (aborted: boolean[]) =>
    until(
      'the prompts',
      async () => `${await page.evaluate('asked.map(({ signal }) => signal.aborted)')}` === `${aborted}`,
    );
  await page.evaluate(NOTE_REQUESTS);
  await device.isTouched(false);
  await beginAdding();
  await prompts([false]);
  await page.keyboard.press('Escape');
  await prompts([true]);
  expect(await loupe.wallet.passkey()).toBeNull();

  await device.isTouched(true);
  await add();
  await lock();
  await device.isTouched(false);
  await page.evaluate('asked.length = 0');
  await button(page, UNLOCK).click();
  await prompts([false]);
  await submit(page, { Password: loupe.password }, 'Unlock');
  await prompts([true]);
  expect(await status()).toBe('unlocked');
});

describe('says that PRF is missing', () => {
  test('in the authenticator', async () => {
    await openWithDevice({ hasPrf: false });
    await beginAdding();
    await alerted('does not support PRF');
    expect(await loupe.wallet.passkey()).toBeNull();
  });

  test.each([
    'delete window.PublicKeyCredential',
    `PublicKeyCredential.getClientCapabilities = async () => ({ 'extension:prf': false })`,
  ])('in the browser: %s', async (lack) => {
    await loupe.wallet.setPasskey(loupe.password, passkeyOf(1));
    await page.addInitScript(lack);
    await page.reload();
    await page.getByText('This browser does not let Loupe use passkeys').waitFor();
    expect(await page.getByRole('button', { name: /passkey/ }).allTextContents()).toEqual(['Remove the passkey']);
    await lock();
    await expectRefusal('This browser does not let Loupe use passkeys');
  });
});
