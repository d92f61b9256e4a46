import { toNano } from '@ton/core';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { barePage, serveClientLibraries } from '../dapp/bare-pages';
import { verifyProof } from '../dapp/verify';
import { content, type Devnet, nftTransferBody, startDevnet } from '../devnet';
import { until } from '../harness/until';
import { FIREFOX_BUILD, openFirefox } from './firefox';

const PASSWORD = 'correct horse battery staple';

let devnet: Devnet;
let firefox: Browser;
let app: Page;
let site: Page;

beforeAll(async () => {
  devnet = await startDevnet();
  serveClientLibraries(devnet);
  devnet.serve('https://app.example', content('text/html', barePage('ui5')));
  firefox = await openFirefox(devnet.port);
  await firefox.installExtension(FIREFOX_BUILD);
});

afterAll(async () => {
  await firefox?.close();
  await devnet?.close();
});

const shown = (page: Page) => page.evaluate(() => document.body.textContent);
const sees = (page: Page, words: string) => until(`“${words}”`, async () => (await shown(page)).includes(words));

/** The extension's page that shows this element. */
function pageWith(selector: string): Promise<Page> {
  return until(selector, async () => {
    for (const page of await firefox.pages()) {
      const look = (wanted: string) => location.protocol === 'moz-extension:' && !!document.querySelector(wanted);
      // A window may close or navigate while it is asked.
      if (await page.evaluate(look, selector).catch(() => false)) return page;
    }
    return undefined;
  });
}

const control = (page: Page, name: string) =>
  page.$(`xpath///*[self::button or self::a][not(@disabled)][contains(., "${name}")]`);

async function click(page: Page, name: string): Promise<void> {
  await (await until(`the button ${name}`, () => control(page, name))).click();
}

/** A click that gives the window its focus does not count, and the one that counts may close it unreported. */
async function decide(approval: Page, name: string): Promise<void> {
  await until(`${name} to close the approval window`, async () => {
    await control(approval, name)
      .then((button) => button?.click())
      .catch(() => {});
    return app.evaluate(`browser.extension.getViews().every(({ location }) => location.pathname !== '/approval.html')`);
  });
}

const hasSiteAccess = () => app.evaluate(`browser.permissions.contains({ origins: ['https://*/*'] })`);

const withdrawSiteAccess = () =>
  app.evaluate(`browser.permissions.remove({ origins: browser.runtime.getManifest().host_permissions })`);
const backgroundId = () =>
  app.evaluate(`browser.runtime.getContexts({ contextTypes: ['BACKGROUND'] }).then(([one]) => one?.contextId)`);

test('onboarding opens on install, and asks for site access that was withheld', async () => {
  app = await pageWith('.onboarding');
  await click(app, 'Connect a Ledger');
  await sees(app, 'it has no WebHID');
  await click(app, 'Back');
  await click(app, 'Import a recovery phrase');
  await app.type('textarea', devnet.phrase);
  await click(app, 'Continue');
  await sees(app, 'Choose your wallets');
  await click(app, 'Continue');
  await sees(app, 'Choose a password');
  for (const input of await app.$$('input')) await input.type(PASSWORD);
  await click(app, 'Continue');
  await sees(app, 'Show Loupe on sites?');

  await withdrawSiteAccess();
  expect(await hasSiteAccess()).toBe(false);
  await click(app, 'Show Loupe on sites');
  await sees(app, 'Allow access to sites');
  await click(app, 'Allow access');
  await sees(app, 'Your wallet is ready');
  expect(await hasSiteAccess()).toBe(true);
});

test('a stock dApp offers Loupe, connects and gets a valid proof', async () => {
  site = await firefox.newPage();
  await site.goto('https://app.example');
  await site.evaluate(`ui.setConnectRequestParameters({ state: 'ready', value: { tonProof: 'firefox' } })`);
  await site.evaluate('ui.openModal()');
  await click(site, 'Loupe');
  await decide(await pageWith('[data-review="complete"]'), 'Connect');
  await until('the connection', () => site.evaluate('ui.connected'));
  const { account, connectItems } = (await site.evaluate('ui.wallet')) as any;
  expect(account.address).toBe(devnet.wallet.toRawString());
  expect(connectItems.tonProof.proof).toMatchObject({ payload: 'firefox', domain: { value: 'app.example' } });
  expect(verifyProof(account, connectItems.tonProof.proof)).toBe(true);
});

test('a restored session sends an NFT, though the background is suspended during its review', async () => {
  const { nft, wallet, friend } = devnet;
  await site.reload();
  expect(await site.evaluate('ui.connectionRestored')).toBe(true);
  const payload = nftTransferBody(friend.address, wallet).toBoc().toString('base64');
  const messages = [{ address: String(nft), amount: String(toNano('0.05')), payload }];
  const request = { validUntil: Math.floor(Date.now() / 1000) + 240, messages };
  await site.evaluate(`void (window.sent = ui.sendTransaction(${JSON.stringify(request)}))`);
  const approval = await pageWith('[data-review="complete"]');
  const review = await shown(approval);
  expect(review).toContain('Gem #7');
  expect(review).toContain('Confirmed on this device and by tonapi');
  expect(await approval.$$('[data-finding]')).toEqual([]);
  const reviewedUnder = await backgroundId();
  await until('the background to be suspended', async () => !reviewedUnder || (await backgroundId()) !== reviewedUnder);
  await decide(approval, 'Approve');
  expect(await site.evaluate('sent')).toMatchObject({ boc: expect.stringMatching(/^te6/) });
  await until('the new owner', async () => (await devnet.ownerOf(nft))?.equals(friend.address));
});

test('the wallet shows its tokens, and disconnects the site', async () => {
  await app.bringToFront();
  await app.evaluate(`void setTimeout(() => location.assign('/wallet.html'))`);
  app = await pageWith('.app');
  await sees(app, '5,000');
  await click(app, 'Sites');
  await click(app, 'Disconnect');
  await sees(app, 'No connected sites');
  await expect.poll(() => site.evaluate('ui.connected'), { timeout: 30_000 }).toBe(false);
});

test('site access that was taken away is offered again', async () => {
  await click(app, 'Settings');
  await sees(app, 'Private previews');
  await withdrawSiteAccess();
  await click(app, 'Sites');
  await sees(app, 'Sites cannot see Loupe');
  await click(app, 'Allow access');
  await expect.poll(() => shown(app), { timeout: 30_000 }).not.toContain('Sites cannot see Loupe');
  expect(await hasSiteAccess()).toBe(true);
});

test('Settings says that no passkey can be used, and Firefox does refuse one', async () => {
  await click(app, 'Settings');
  await click(app, 'Passkey');
  await sees(app, 'This browser does not let Loupe use passkeys');
  const asking =
    'navigator.credentials.get({ publicKey: { challenge: new Uint8Array(32) } }).catch(({ name }) => name)';
  expect(await app.evaluate(asking)).toBe('SecurityError');
});
