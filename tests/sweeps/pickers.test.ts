import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { barePage, libraryUrl } from '../dapp/bare-pages';
import { verifyProof } from '../dapp/verify';
import { content, json } from '../devnet';
import { isWalletsListUrl, WALLETS_LIST } from '../devnet/web/wallets-list';
import { callClient, connectedWallet, pickLoupe } from '../e2e/support/clients';
import { useLoupe } from '../e2e/support/site';
import { findingsOf, press, until } from '../harness';
import { linkApp } from '../support/link-app';

const loupe = useLoupe();
const LIST = 'https://config.ton.org/wallets-v2.json';

const offered = (site) => site.evaluate('ui.getWallets().then((all) => all.map(({ appName }) => appName))');

describe('the stock picker', () => {
  const TELEGRAM = '#tgWebAppPlatform=weba&tgWebAppVersion=8.0';
  const SANDBOX = 'allow-scripts allow-same-origin allow-popups allow-forms allow-modals';

  it.each([
    ['ui5', 'a narrow frame', 400, ''],
    ['ui5', 'a Telegram Web frame', 900, TELEGRAM],
    ['ui2', 'a Telegram Web frame', 400, TELEGRAM],
  ] as const)('%s in %s lists Loupe, and connects', async (client, _, width, hash) => {
    const { devnet, openSite, nextApproval } = loupe();
    const origin = `https://mini-${client}-${width}.example`;
    devnet.serve(origin, content('text/html', barePage(client)));
    const page = await openSite(
      'https://web.telegram.org',
      `<iframe src="${origin}/${hash}" width="${width}" height="640" sandbox="${SANDBOX}"></iframe>`,
    );
    const frame = page.frames()[1]!;
    await frame.evaluate('ui.setConnectRequestParameters({ state: "ready", value: { tonProof: "nonce" } })');
    await frame.getByRole('button', { name: /Connect Wallet/i }).click();
    await frame.getByText('Tonkeeper', { exact: true }).waitFor();
    await frame.getByText('Loupe', { exact: true }).click();
    const approval = await nextApproval();
    expect(await findingsOf(approval)).not.toContain('origin-mismatch');
    await press(approval, 'Connect');
    const wallet = await connectedWallet(frame);
    expect(verifyProof(wallet.account, wallet.connectItems.tonProof.proof)).toBe(true);
  });

  it.each(['ui5', 'ui2'] as const)('%s adds Loupe to its bundled list when the public one fails', async (client) => {
    const { devnet, openSite, nextApproval } = loupe();
    const site = await openSite(`https://fallback-${client}.example`, barePage(client));
    for (const reply of [
      'drop',
      content('text/html', '<h1>Sign in</h1>'),
      json({}),
      { status: 503, body: '' },
    ] as const) {
      devnet.intercept(({ url }) => (isWalletsListUrl(url) ? reply : undefined));
      await site.reload();
      const names = await offered(site);
      expect(names.filter((name) => name === 'loupe' || name === 'tonkeeper')).toEqual(['tonkeeper', 'loupe']);
      expect(names.length).toBeGreaterThan(WALLETS_LIST.length + 1);
    }
    await site.waitForFunction('String([].map).includes("function map()")');
    await pickLoupe(site);
    await press(await nextApproval(), 'Connect');
    expect((await connectedWallet(site)).device.appName).toBe('loupe');
  });

  it('follows a window that is narrowed after the list has loaded', async () => {
    const site = await loupe().openSite('https://resized.example', barePage('ui5'));
    await offered(site);
    await site.setViewportSize({ width: 400, height: 700 });
    await pickLoupe(site);
    await press(await loupe().nextApproval(), 'Connect');
    expect((await connectedWallet(site)).provider).toBe('http');
  });

  it('adds Loupe to a dApp’s own list, and to nothing that only looks like one', async () => {
    const { devnet, openSite } = loupe();
    const others = [{ name: 'Savings', app_name: 'bank', platforms: 'ios' }];
    devnet.serve('https://own.example/config/7', json(WALLETS_LIST.slice(0, 1)));
    devnet.serve('https://own.example/wallets.json', json(others));
    const site = await openSite('https://own.example', barePage('sdk', { walletsListSource: '/config/7' }));
    await site.evaluate('window.ui = connector, 0');
    expect(await offered(site)).toEqual(['tonkeeper', 'loupe']);
    expect(await site.evaluate('fetch("/wallets.json").then((reply) => reply.json())')).toEqual(others);
  });
});

describe('a link that a script opens', () => {
  const WAYS = ['window.open(link)', 'location.href = link', 'setTimeout(() => location.assign(link), 50)'];
  const page = (link: string, script: string) =>
    `<script>const link = ${JSON.stringify(link)}</script><button onclick="${script}">Pay</button>`;

  it.each(WAYS)('with %s is taken during a click', async (script) => {
    const { devnet, openSite, nextApproval } = loupe();
    const app = linkApp(devnet, 'https://opener.example');
    const site = await openSite('https://opener.example', page(app.link(), script));
    await site.getByRole('button').click();
    await press(await nextApproval(), 'Reject');
    await app.event('connect_error');
  });

  it('is ignored without a real click, and one click opens one', async () => {
    const { devnet, openSite, context, wallet } = loupe();
    const transfer = (text: string) => `ton://transfer/${devnet.friend.address}?text=${text}`;
    const forge = (text: string) => `dispatchEvent(new CustomEvent('loupe:link', { detail: '${transfer(text)}' }))`;
    const site = await openSite(
      'https://opener.example',
      page(transfer('clicked'), `window.open(link); ${forge('second')}`),
    );
    await site.evaluate(`document.querySelector('button').click(); ${forge('forged')}`);
    await site.bringToFront();
    await site.getByRole('button').click();
    const forms = () => context.pages().filter((tab) => tab.url().includes('#/send'));
    await until('the send form', () => forms()[0]);
    await wallet.state();
    expect(forms().map((tab) => tab.url())).toEqual([expect.stringContaining('clicked')]);
    await forms()[0]!.close();
  });
});

describe('the wallets list', () => {
  const fetched = (site, url: string) =>
    site.evaluate((given) => fetch(given).then(async (reply) => [reply.status, await reply.text()]), url);

  afterEach(() => loupe().wallet.updateSettings({ appearInPickers: true }));

  it('gains Loupe once, and every other reply passes untouched', async () => {
    const { devnet, openSite } = loupe();
    const site = await openSite('https://list.example');
    const names = JSON.parse((await fetched(site, LIST))[1]).map(({ app_name }) => app_name);
    expect(names).toEqual(['tonkeeper', 'mytonwallet', 'tonhub', 'loupe']);
    for (const [url, status, body] of [
      [LIST, 200, '[ {"app_name": "loupe"} ]'],
      [LIST, 200, '<html>'],
      [LIST, 200, '{"wallets": []}'],
      [LIST, 500, '[]'],
      ['https://config.ton.org.example/wallets-v2.json', 200, '[]'],
    ] as const) {
      devnet.intercept(() => ({ status, body }));
      expect(await fetched(site, url)).toEqual([status, body]);
    }
  });

  it('is left alone, and fetch is not wrapped, when the setting is off', async () => {
    const { wallet, openSite } = loupe();
    await wallet.updateSettings({ appearInPickers: false });
    const site = await openSite('https://list.example');
    expect(await site.evaluate('String(fetch)')).toContain('function fetch()');
    expect(await site.evaluate('String(open)')).toContain('function open()');
    expect(await site.evaluate('String(Response.prototype.json)')).toContain('function json()');
    expect((await fetched(site, LIST))[1]).not.toContain('loupe');
  });

  it('is not needed by a dApp that uses the snippet in the docs', async () => {
    const { wallet, openSite, nextApproval } = loupe();
    await wallet.updateSettings({ appearInPickers: false });
    const docs = readFileSync(new URL('../../docs/ton-connect.md', import.meta.url), 'utf8');
    const site = await openSite(
      'https://snippet.example',
      `<script src="${libraryUrl('ui5')}"></script><body><script>
      const { TonConnectUI } = TON_CONNECT_UI, manifestUrl = location.origin + '/tonconnect-manifest.json';
      { ${docs.match(/```js\n(.*?)```/s)![1]} window.ui = ui; }</script>`,
    );
    await callClient(site, 'openModal');
    await site.getByText('Loupe', { exact: true }).click();
    await press(await nextApproval(), 'Connect');
    expect((await connectedWallet(site)).device.appName).toBe('loupe');
  });
});
