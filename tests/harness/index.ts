import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BrowserContext, Page } from 'playwright-core';
import { serveClientLibraries } from '../dapp/bare-pages';
import { content, type Devnet, type DevnetOptions, startDevnet } from '../devnet';
import { saveApiKeys } from '../support/api-keys';
import { approvalWindows } from './approvals';
import { type BrowserOptions, openBrowser, stopServiceWorker } from './browser';
import { walletClient } from './wallet-client';

export { findingsOf, press } from './approvals';
export { until } from './until';

export const PASSWORD = 'correct horse battery staple';

const PRODUCTION_BUILD = fileURLToPath(new URL('../../.output/chrome-mv3', import.meta.url));

export interface LaunchOptions extends DevnetOptions, Partial<BrowserOptions> {
  /** With `false` the extension is left as the profile has it: freshly installed, unless `profileDir` is given. */
  onboard?: boolean;
  /** With `false` Loupe paces its mainnet requests as it does without keys: about one a second. */
  apiKeys?: boolean;
}

export type Harness = Awaited<ReturnType<typeof launch>>;

/** The production build in Chromium, on a devnet of its own, with an unlocked and funded mainnet account. */
export async function launch(options: LaunchOptions = {}) {
  const devnet = await startDevnet(options);
  serveClientLibraries(devnet);
  const profileDir = options.profileDir ?? (await mkdtemp(join(tmpdir(), 'loupe-profile-')));
  const browserOptions = { ...options, profileDir, extensionDir: resolve(options.extensionDir ?? PRODUCTION_BUILD) };
  let browser: Awaited<ReturnType<typeof openBrowser>> | undefined;

  async function close(): Promise<void> {
    await browser?.context.close();
    await devnet.close();
    if (!options.profileDir) await rm(profileDir, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    browser = await openBrowser(devnet, browserOptions);
    const context = (): BrowserContext => browser!.context;
    const controls = browserControls(context, browser.extensionOrigin, devnet);
    if (options.onboard !== false) await onboard(controls, context(), devnet, options);
    return {
      ...controls,
      /** Another object after `restart`. */
      get context(): BrowserContext {
        return context();
      },
      devnet,
      profileDir,
      password: PASSWORD,
      /** Quits the browser and opens it again on the same profile and devnet. The wallet is then locked. */
      async restart(): Promise<void> {
        await context().close();
        browser = await openBrowser(devnet, browserOptions);
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function browserControls(context: () => BrowserContext, extensionOrigin: string, devnet: Devnet) {
  const extensionUrl = (path: string): string => new URL(path, `${extensionOrigin}/`).href;

  async function open(url: string): Promise<Page> {
    const page = await context().newPage();
    await page.goto(url);
    return page;
  }

  let scriptless: Promise<Page> | undefined;
  /** A page of the extension's origin that runs none of its code. `chrome.*` works in it. */
  function extensionPage(): Promise<Page> {
    const reopen = () => open(extensionUrl('manifest.json'));
    scriptless = scriptless?.then((page) => (page.isClosed() ? reopen() : page), reopen) ?? reopen();
    return scriptless;
  }

  const wallet = walletClient(extensionPage);
  return {
    ...approvalWindows(context, wallet),
    wallet,
    extensionUrl,
    extensionPage,
    /** One of the extension's pages in a new tab, such as `popup.html` or `wallet.html#/settings`. */
    openExtension: (path: string): Promise<Page> => open(extensionUrl(path)),
    /** Every origin also serves a matching `/tonconnect-manifest.json`. */
    openSite(origin: string, html?: string): Promise<Page> {
      if (html !== undefined) devnet.serve(origin, content('text/html; charset=utf-8', html));
      return open(origin);
    },
    stopWorker: async (): Promise<void> => stopServiceWorker(context(), await extensionPage()),
  };
}

async function onboard(
  { wallet, extensionUrl }: ReturnType<typeof browserControls>,
  context: BrowserContext,
  devnet: Devnet,
  { version = 'v5r1', apiKeys = true }: LaunchOptions,
): Promise<void> {
  if (apiKeys) await saveApiKeys(wallet);
  const wallets = [{ scheme: 'ton' as const, version }];
  await wallet.addPhrase({ phrase: devnet.phrase, network: 'mainnet', wallets, password: PASSWORD });
  await wallet.updateSettings({ appearInPickers: true });
  for (const page of context.pages()) if (page.url().startsWith(extensionUrl('onboarding.html'))) await page.close();
  devnet.requests.length = 0;
}
