import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import type { Devnet } from '../devnet';
import { findChromium } from './chromium';

// Chromium's own traffic would otherwise show among the devnet's requests.
const BROWSER_HOSTS = ['*.google.com', '*.googleapis.com', '*.gstatic.com', '*.gvt1.com', '*duckduckgo.com'];

// The address bar's own pages take over a second of processor time at each launch. This switch replaces
// Playwright's, so the rest are those of its features that bear on these tests.
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

// V8 would optimize the emulator anew for each review, which takes an eighth of the suite's processor time.
const SUITE_SWITCHES = process.env.VITEST ? ['--js-flags=--no-wasm-tier-up --no-wasm-dynamic-tiering'] : [];

export interface BrowserOptions {
  extensionDir: string;
  profileDir: string;
  headed?: boolean;
  /** What the browser reports as its language; `en-US` by default. */
  locale?: string;
  colorScheme?: 'light' | 'dark';
}

/** Load the extension, and make every host name lead to one loopback port. */
export function switchesFor({ port, keyHash }: Devnet, extensionDir: string): string[] {
  const rules = [...BROWSER_HOSTS.map((host) => `MAP ${host} ~NOTFOUND`), `MAP * 127.0.0.1:${port}`];
  return [
    `--disable-extensions-except=${extensionDir}`,
    `--load-extension=${extensionDir}`,
    `--host-resolver-rules=${rules.join(',')}`,
    `--disable-features=${DISABLED_FEATURES.join(',')}`,
    `--ignore-certificate-errors-spki-list=${keyHash}`,
    '--no-proxy-server',
  ];
}

export async function openBrowser(devnet: Devnet, options: BrowserOptions) {
  const { extensionDir, profileDir, headed = false, locale = 'en-US', colorScheme } = options;
  if (!existsSync(join(extensionDir, 'manifest.json'))) {
    throw new Error(`There is no extension in ${extensionDir}. Run "npm run build" first.`);
  }
  const context = await chromium.launchPersistentContext(profileDir, {
    executablePath: findChromium(),
    headless: !headed,
    locale,
    colorScheme: colorScheme ?? (headed ? null : 'light'),
    // Each window keeps its own size, so the approval window is as narrow as a user sees it.
    viewport: null,
    ignoreDefaultArgs: ['--disable-extensions'],
    args: [
      ...switchesFor(devnet, extensionDir),
      ...SUITE_SWITCHES,
      ...(headed ? ['--test-type'] : ['--screen-info={1920x1080}']),
    ],
  });
  try {
    const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
    return { context, extensionOrigin: `chrome-extension://${new URL(worker.url()).host}` };
  } catch (cause) {
    await context.close();
    throw new Error(`Chromium did not start the extension in ${extensionDir}.`, { cause });
  }
}

/** Resolves once the running service worker has stopped. The next event starts it afresh. */
export async function stopServiceWorker(context: BrowserContext, page: Page): Promise<void> {
  const session = await context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.detach();
}
