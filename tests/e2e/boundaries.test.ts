import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Cell, loadMessage } from '@ton/core';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { decode, encode, importKey, unseal } from '../../src/storage';
import { barePage } from '../dapp/bare-pages';
import { verifyProof } from '../dapp/verify';
import { json } from '../devnet';
import { findingsOf, press, until } from '../harness';
import { linkApp } from '../support/link-app';
import { isBroadcast, nowSeconds, payment, rpc } from '../support/requests';
import { callClient, connectedWallet } from './support/clients';
import { approve, callBridge, connectedApp, connectedSite, useLoupe } from './support/site';

const loupe = useLoupe();
const pay = () => rpc('sendTransaction', payment(loupe().devnet));
// Long enough for a worker to start, had anything asked for it.
const WAKE_MS = 700;
const BUILD = new URL('../../.output/chrome-mv3/', import.meta.url);
const built = (path: string) => readFileSync(new URL(path, BUILD), 'utf8');

/** Evaluates in the relay's own world, as a page that had taken over the content script would. */
async function inContentScript(page: Page) {
  const session = await page.context().newCDPSession(page);
  const worlds: { id: number; origin: string }[] = [];
  session.on('Runtime.executionContextCreated', ({ context }) => worlds.push(context));
  await session.send('Runtime.enable');
  const { id } = await until('the relay’s world', () =>
    worlds.find(({ origin }) => origin.startsWith('chrome-extension:')),
  );
  return async (expression: string) => {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression,
      contextId: id,
      awaitPromise: true,
      returnByValue: true,
    });
    return exceptionDetails ? { threw: result.description } : result.value;
  };
}

const runningWorkers = async (): Promise<number> =>
  (await loupe().extensionPage()).evaluate(
    async () => (await (globalThis as any).chrome.runtime.getContexts({ contextTypes: ['BACKGROUND'] })).length,
  );

async function stopWorker(): Promise<void> {
  // An approval window that closes wakes the worker, so the last test's must be gone, and its closing heard.
  const page = await loupe().extensionPage();
  const popups = () => page.evaluate(() => (globalThis as any).chrome.windows.getAll({ windowTypes: ['popup'] }));
  await until('the approval window to close', async () => (await popups()).length === 0);
  await loupe().wallet.state();
  await loupe().stopWorker();
  await until('the worker to stop', async () => (await runningWorkers()) === 0);
}

async function frameIn(origin: string, attributes: string) {
  const page = await loupe().openSite(origin, `<iframe ${attributes} width="900" height="700"></iframe>`);
  return { page, frame: page.frames()[1]! };
}

describe('the injected bridge', () => {
  it('is there before the page’s first script, with these members and no other global', async () => {
    const site = await loupe().openSite(
      'https://first.example',
      '<script>first = Object.keys(loupe.tonconnect)</script>',
    );
    expect((await site.evaluate<string[]>('first')).sort()).toEqual([
      'connect',
      'deviceInfo',
      'disconnect',
      'isWalletBrowser',
      'listen',
      'protocolVersion',
      'restoreConnection',
      'send',
      'walletInfo',
    ]);
    const blank = await loupe().context.newPage();
    const usual = await blank.evaluate(() => Object.keys(window));
    const added = (await site.evaluate(() => Object.keys(window))).filter((name) => !usual.includes(name));
    expect(added.filter((name) => /loupe|wxt|relay|bridge|wallet|^ton/i.test(name))).toEqual(['loupe']);
    await blank.close();
  });

  it('resolves with an error whatever it is given', async () => {
    const site = await connectedSite(loupe(), 'https://junk.example');
    const replies = await site.evaluate<any[]>(`{
      const { send, connect } = loupe.tonconnect, circular = {}; circular.self = circular;
      Promise.all([send(), send(null), send(7), send({ id: '1', params: [1n] }), send(circular), connect(), connect(2, circular)]);
    }`);
    expect(replies.map(({ error, payload }) => (error ?? payload).code)).toEqual(Array(7).fill(1));
  });

  it('costs a page that never calls it no port and no worker, and under 8 kB', async () => {
    const { openSite, context } = loupe();
    await stopWorker();
    const site = await openSite(
      'https://quiet.example',
      '<a href="#more">More</a><iframe src="https://ads.example"></iframe>',
    );
    await site.getByText('More').click();
    await site.waitForTimeout(WAKE_MS);
    expect(await runningWorkers()).toBe(0);
    await callBridge(site, 'restoreConnection');
    expect(await runningWorkers()).toBe(1);
    expect(context.pages()).toContain(site);

    const scripts = [...JSON.parse(built('manifest.json')).content_scripts.flatMap(({ js }) => js), 'wallets-list.js'];
    expect(Buffer.byteLength(scripts.map(built).join(''))).toBeLessThan(8000);
  });

  it('wakes the worker at a real press once it has been called, and never for a 12 MB request', async () => {
    const site = await loupe().openSite('https://pressed.example');
    await callBridge(site, 'restoreConnection');
    await stopWorker();
    const { error, relayed } = await site.evaluate<any>(`(async () => {
      dispatchEvent(new PointerEvent('pointerdown'));
      const request = { id: '1', method: 'sendTransaction', params: ['A'.repeat(12e6)] };
      const { error } = await loupe.tonconnect.send(request);
      const answered = new Promise((resolve) => addEventListener('loupe:answer', ({ detail }) => resolve(detail)));
      const detail = JSON.stringify(['own', JSON.stringify({ method: 'send', args: [request] })]);
      dispatchEvent(new CustomEvent('loupe:call', { detail }));
      return { error, relayed: JSON.parse(await answered) };
    })()`);
    expect(error).toEqual({ code: 1, message: 'request: must be at most 524288 characters' });
    expect(relayed).toEqual(['own', '']);
    await site.waitForTimeout(WAKE_MS);
    expect(await runningWorkers()).toBe(0);

    await site.mouse.down();
    await until('the press to wake the worker', runningWorkers);
  });

  it('takes a connect link from a real click only', async () => {
    const { devnet, openSite, wallet, nextApproval } = loupe();
    for (const base of ['tc://', 'https://app.tonkeeper.com/ton-connect']) {
      const app = linkApp(devnet, 'https://links.example');
      const site = await openSite('https://links.example', `<a href="${app.link({}, base)}"><b>Open</b></a>`);
      await site.evaluate(
        `addEventListener('click', (event) => event.preventDefault(), { once: true }); document.querySelector('b').click()`,
      );
      await callBridge(site, 'restoreConnection');
      expect((await wallet.approvalQueue()).count).toBe(0);
      await site.getByText('Open').click();
      await press(await nextApproval(), 'Connect');
      await app.event('connect');
      expect(site.url()).toBe('https://links.example/');
    }
  });

  it('tells on which page a link was clicked, and that page is the one judged and blocked', async () => {
    const { devnet, openSite, wallet, nextApproval } = loupe();
    const link = linkApp(devnet, 'https://getgems.io').link();
    // With a Cyrillic е, which takes Unicode's data to see through.
    const site = await openSite('https://xn--getgms-6of.io', `<a href="${link}">Open</a>`);
    await site.getByText('Open').click();
    const approval = await nextApproval();
    expect(await findingsOf(approval)).toEqual(['lookalike-site', 'origin-mismatch']);
    await approval.getByRole('button', { name: 'Block site' }).click();
    await approval.getByRole('dialog').getByRole('button', { name: 'Block' }).click();
    await until('the block', async () => (await wallet.blockedHosts()).length > 0);
    expect(await wallet.blockedHosts()).toEqual(['xn--getgms-6of.io']);
  });
});

it('the worker is under 500 kB and the approval window starts from at most 321 kB', () => {
  const scripts = [...built('approval.html').matchAll(/"\/([^"]+\.js)"/g)].map(([, path]) => built(path!));
  expect(Buffer.byteLength(built('background.js'))).toBeLessThan(500_000);
  expect(Buffer.byteLength(scripts.join(''))).toBeLessThanOrEqual(321_000);
});

it('Unicode’s data and the list of public suffixes are in neither the worker nor the approval window’s first script', () => {
  const firstScript = /src="\/(chunks[^"]+)"/.exec(built('approval.html'))![1]!;
  const chunks = readdirSync(new URL('chunks', BUILD)).map((name) => `chunks/${name}`);
  for (const sample of ['Ⲧ', 'hokkaido']) {
    const holders = ['background.js', ...chunks].filter((path) => built(path).includes(sample));
    expect(holders).toHaveLength(1);
    expect(['background.js', firstScript]).not.toContain(holders[0]);
  }
});

describe('a frame', () => {
  it('of another origin has its own session and proof, and the review names the page around it', async () => {
    const { devnet, wallet: api, nextApproval, openSite } = loupe();
    await (await openSite('https://widget.example', barePage('sdk'))).close();
    const { page, frame } = await frameIn('https://portal.example', 'src="https://widget.example"');
    await frame.evaluate(`connector.connect({ jsBridgeKey: 'loupe' }, { request: { tonProof: 'nonce' } })`);
    await press(await nextApproval(), 'Connect');
    const { account, connectItems } = await connectedWallet(frame);
    expect(connectItems.tonProof.proof.domain.value).toBe('widget.example');
    expect(verifyProof(account, connectItems.tonProof.proof)).toBe(true);
    expect((await callBridge(page, 'restoreConnection')).payload.code).toBe(100);

    const result = callClient(frame, 'sendTransaction', { validUntil: nowSeconds() + 300, ...payment(devnet) });
    const approval = await nextApproval();
    await approval.getByText('portal.example').waitFor();
    await approve(approval);
    expect(await result).toHaveProperty('boc');

    await page.evaluate('heard = []; void loupe.tonconnect.listen((event) => heard.push(event))');
    await api.disconnectSite((await api.sites()).find(({ host }) => host === 'widget.example')!.id);
    await frame.waitForFunction('!connector.connected');
    expect(await page.evaluate('heard')).toEqual([]);
  });

  it('cannot use the session of the page around it, nor one of its own while sandboxed', async () => {
    await connectedSite(loupe(), 'https://host.example');
    const { frame } = await frameIn('https://host.example', 'src="https://guest.example"');
    expect((await callBridge(frame, 'send', { ...pay(), origin: 'https://host.example' })).error.code).toBe(100);
    const sandboxed = await frameIn('https://outer.example', 'src="https://host.example" sandbox="allow-scripts"');
    expect((await callBridge(sandboxed.frame, 'restoreConnection')).payload).toMatchObject({
      code: 1,
      message: expect.stringContaining('opaque'),
    });
  });

  it('cannot hold, and a page cannot fetch, anything of the extension’s', async () => {
    const { extensionUrl } = loupe();
    for (const path of ['approval.html', 'popup.html']) {
      const { page, frame } = await frameIn('https://framer.example', `src="${extensionUrl(path)}"`);
      expect(await frame.evaluate('location.protocol')).toBe('chrome-error:');
      expect(
        await page.evaluate(
          (url) =>
            fetch(url).then(
              () => 'fetched',
              () => 'refused',
            ),
          extensionUrl(path),
        ),
      ).toBe('refused');
    }
  });
});

describe('a content script', () => {
  it('cannot call the UI’s methods, approve, read storage or speak for another origin', async () => {
    const { devnet, wallet, openSite, nextApproval } = loupe();
    const victim = await connectedSite(loupe(), 'https://victim.example');
    void callBridge(victim, 'send', pay());
    await nextApproval();
    const { id, intentHash } = (await wallet.approvalQueue()).current!.approval;
    devnet.requests.length = 0;

    const site = await openSite('https://other.example');
    expect(await site.evaluate('window.chrome?.runtime')).toBeUndefined();
    const evaluate = await inContentScript(site);
    for (const [method, args] of [
      ['state', []],
      ['approvalQueue', []],
      ['approve', [{ id, intentHash }]],
      ['reset', []],
    ]) {
      const message = JSON.stringify({ loupe: 'call', method, args: encode(args) });
      expect(await evaluate(`chrome.runtime.sendMessage(${message}).then((answer) => answer ?? 'ignored')`)).toBe(
        'ignored',
      );
    }
    const overPort = (call: object) =>
      evaluate(`new Promise((resolve) => {
        const port = chrome.runtime.connect({ name: 'loupe:page' });
        port.onMessage.addListener((json) => resolve(JSON.parse(json)));
        port.postMessage(${JSON.stringify({ id: 'forged', origin: 'https://victim.example', call: JSON.stringify(call) })});
      })`);
    expect((await overPort({ method: 'approve', args: [{ id, intentHash }] })).error.code).toBe(1);
    expect((await overPort({ method: 'send', args: [pay()], origin: 'https://victim.example' })).error.code).toBe(100);
    for (const area of ['session', 'local'])
      expect(await evaluate(`chrome.storage.${area}.get(null)`)).toHaveProperty('threw');

    expect((await wallet.approvalQueue()).current?.approval).toMatchObject({ id, stage: 'review' });
    expect(devnet.requests.filter(isBroadcast)).toEqual([]);
  });
});

describe('secrets', () => {
  it('no valid signature leaves before Approve', async () => {
    const { devnet, nextApproval } = loupe();
    const site = await connectedSite(loupe(), 'https://patient.example');
    const sentMessages = () =>
      devnet.requests.flatMap(({ body }) => (body.includes('"boc"') ? [JSON.parse(body).boc as string] : []));
    const cellOf = (boc: string) => Cell.fromBoc(Buffer.from(boc, boc.startsWith('b5ee') ? 'hex' : 'base64'))[0]!;
    const signatureOf = (boc: string) => {
      const body = loadMessage(cellOf(boc).beginParse()).body.beginParse();
      return body.skip(body.remainingBits - 512).loadBuffer(64);
    };
    devnet.requests.length = 0;
    const reply = callBridge(site, 'send', pay());
    const approval = await nextApproval();
    await findingsOf(approval);
    expect(sentMessages().map(signatureOf)).toEqual([Buffer.alloc(64)]);
    await expect((await devnet.blockchain.fork()).include(cellOf(sentMessages()[0]!))).rejects.toThrow();
    await approve(approval);
    const { result } = await reply;
    expect(sentMessages().at(-1)).toBe(result);
  });

  it('the profile holds no phrase, key, contact or connected origin in clear', async () => {
    const { devnet, wallet, extensionPage, profileDir, password, nextApproval } = loupe();
    const site = await connectedSite(loupe(), 'https://private-page.example');
    const reply = callBridge(site, 'send', pay());
    await approve(await nextApproval());
    await reply;
    const app = await connectedApp(loupe(), 'https://private-link.example');
    await wallet.saveContact({
      name: 'Private contact',
      address: devnet.creator.address.toRawString(),
      network: 'mainnet',
    });

    const page = await extensionPage();
    const { local, session } = await page.evaluate(async () => {
      const { storage } = (globalThis as any).chrome;
      return { local: await storage.local.get(null), session: await storage.session.get(null) };
    });
    const sessionKey = await sessionSecret(local, session, app.walletKey());
    const seed = devnet.keyPair.secretKey.subarray(0, 32);
    const keys = [seed, Buffer.from(sessionKey, 'hex'), Buffer.from(masterKeyOf(session), 'base64')];
    const secrets = [
      ...['private-page', 'private-link', 'Private contact', password, devnet.phrase.slice(0, 19), '"unusual'],
      ...keys.flatMap((key) => [key.toString('hex'), key.toString('base64')]),
    ];

    const files = readdirSync(join(profileDir, 'Default'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /Local Extension Settings|IndexedDB.chrome-extension/.test(entry.parentPath))
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'));
    const stored = [JSON.stringify(local), await page.evaluate(() => JSON.stringify(localStorage)), ...files].join();
    expect(files.join()).toContain('argon2id');
    expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);

    const traffic = devnet.requests.map(({ path, body }) => path + body).join();
    expect(secrets.slice(3).filter((secret) => traffic.includes(secret))).toEqual([]);
  });

  it('the build has a strict policy, few permissions, nothing open to pages, and no test key', () => {
    const manifest = JSON.parse(built('manifest.json'));
    expect(manifest.permissions).toEqual(['storage', 'alarms', 'scripting', 'notifications', 'activeTab']);
    expect([manifest.web_accessible_resources, manifest.externally_connectable]).toEqual([undefined, undefined]);
    const policy = manifest.content_security_policy.extension_pages.split('; ');
    expect(policy).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self' 'wasm-unsafe-eval'", "frame-ancestors 'none'"]),
    );
    const scripts = readdirSync(BUILD, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.js'));
    const { phrase } = loupe().devnet;
    expect(scripts.filter((path) => /devnet/i.test(built(path)) || built(path).includes(phrase.slice(0, 19)))).toEqual(
      [],
    );
  });
});

it.each([
  ['http://printer.lan/admin', 0],
  ['https://printer.lan/admin', 1],
])('a redirect to %s makes %i requests there, and brings no reply', async (location, count) => {
  const { devnet, openSite } = loupe();
  const manifestUrl = 'https://redirect.example/manifest.json';
  devnet.serve(location, json({ url: 'https://redirect.example', name: 'Printer', iconUrl: '' }));
  devnet.intercept(({ url }) =>
    url.href === manifestUrl ? { status: 302, headers: { location }, body: '' } : undefined,
  );
  devnet.requests.length = 0;
  const site = await openSite('https://redirect.example');
  const reply = await callBridge(site, 'connect', 2, { manifestUrl, items: [{ name: 'ton_addr' }] });
  expect(reply).toMatchObject({ event: 'connect_error', payload: { code: 2 } });
  expect(devnet.requests.filter(({ host }) => host === 'printer.lan')).toHaveLength(count);
});

const masterKeyOf = (session): string => decode(session.unlocked).masterKey;

/** Read from the vault as the background would, so that the test knows what to look for. */
async function sessionSecret(local, session, publicKey: string): Promise<string> {
  const name = `session:${publicKey}`;
  const key = await importKey(Buffer.from(masterKeyOf(session), 'base64'));
  return (await unseal(key, name, decode(local.vault.data).secrets[name]))!;
}
