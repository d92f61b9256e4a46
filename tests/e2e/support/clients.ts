import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { barePage, type Client } from '../../dapp/bare-pages';
import { findingsOf, type Harness, press, until } from '../../harness';
import { nowSeconds } from '../../support/requests';
import { approve } from './site';

export type Transport = 'injected' | 'bridge';

const LOUPE_BY_LINK = { universalLink: 'tc://', bridgeUrl: 'https://bridge.tonapi.io/bridge' };

/** Calls a method of the page's stock client. A failure comes back as `{ failed }`. */
export function callClient(site: Page, method: string, ...args: unknown[]): Promise<any> {
  return site.evaluate(
    ([name, given]) => {
      const { ui, connector } = window as any;
      return (ui ?? connector)[name](...given).catch((error) => ({ failed: error.message }));
    },
    [method, args] as const,
  );
}

export async function connectedWallet(site: Page): Promise<any> {
  return (await site.waitForFunction('(window.ui ?? window.connector).wallet')).jsonValue();
}

export const disconnected = (site: Page) => site.waitForFunction('!(window.ui ?? window.connector).connected');

export async function pickLoupe(site: Page): Promise<void> {
  await site.getByRole('button', { name: /Connect Wallet/i }).click();
  await site.getByText('Loupe', { exact: true }).click();
}

/** The link that the picker's own QR code stands for. */
async function copyPickerLink(site: Page): Promise<string> {
  await site.context().grantPermissions(['clipboard-read', 'clipboard-write'], { origin: new URL(site.url()).origin });
  const code = site.locator('[data-tc-wallets-modal-universal-desktop] button:has(> div > div > svg)');
  // The logo in its middle swallows clicks.
  await code.click({ position: { x: 30, y: 30 } });
  return until('the link to be copied', () => site.evaluate(() => navigator.clipboard.readText()));
}

/** Opens a page with a stock client, and connects it with a proof of `nonce`. */
export async function connectClient(loupe: Harness, origin: string, client: Client, transport: Transport) {
  const site = await loupe.openSite(origin, barePage(client));
  const request = { tonProof: 'nonce' };
  if (client === 'sdk') {
    const source = transport === 'injected' ? { jsBridgeKey: 'loupe' } : LOUPE_BY_LINK;
    const link = await site.evaluate((args) => (window as any).connector.connect(...args), [source, { request }]);
    if (transport === 'bridge') await loupe.wallet.connectByLink(link);
  } else {
    await site.evaluate((value) => (window as any).ui.setConnectRequestParameters({ state: 'ready', value }), request);
    if (transport === 'injected') await pickLoupe(site);
    else {
      await site.getByRole('button', { name: /Connect Wallet/i }).click();
      await loupe.wallet.connectByLink(await copyPickerLink(site));
    }
  }
  await press(await loupe.nextApproval(), 'Connect');
  return { site, wallet: await connectedWallet(site) };
}

export const lasting = (request: object) => ({ validUntil: nowSeconds() + 300, ...request });

/** Calls the client, and approves what it asks for. */
export async function approved(loupe: Harness, site: Page, method: string, request: unknown, findings?: string[]) {
  const result = callClient(site, method, request);
  const approval = await loupe.nextApproval();
  if (findings) expect(await findingsOf(approval)).toEqual(findings);
  await approve(approval);
  expect(await result).not.toHaveProperty('failed');
  return result;
}

export const siteNamed = async ({ wallet }: Harness, host: string) =>
  (await wallet.sites()).find((site) => site.host === host);
