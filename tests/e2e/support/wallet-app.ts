import type { Address } from '@ton/core';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { type Devnet, type DevnetRequest, json, type Reply } from '../../devnet';
import { findingsOf, type Harness, press, until } from '../../harness';

const PATIENCE = { timeout: 30_000, interval: 50 };

export const friendly = (address: Address): string => address.toString({ bounceable: false });

/** The popup's page, at the popup's size. */
export async function openApp(harness: Harness): Promise<Page> {
  const page = await harness.context.newPage();
  await page.setViewportSize({ width: 380, height: 600 });
  await page.goto(harness.extensionUrl('popup.html'));
  return page;
}

export const overflowsSideways = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);

/** Resolves once the last screen is gone. */
export async function go(page: Page, route: string): Promise<void> {
  await page.bringToFront();
  await page.evaluate(async (hash) => {
    if (location.hash === hash) return;
    location.hash = hash;
    await new Promise((resolve) => addEventListener('hashchange', () => setTimeout(resolve), { once: true }));
  }, `#${route}`);
}

export function eventually<Value>(look: () => Value | Promise<Value>) {
  return expect.poll(look, PATIENCE);
}

async function shownText(locator: Locator): Promise<string> {
  return (await locator.innerText()).replace(/\s+/g, ' ').trim();
}

/** Asserts on what an element comes to show, with every run of white space as one space. */
export function textOf(locator: Locator) {
  return eventually(() => shownText(locator));
}

async function decide(harness: Harness, approval: Page, button: string): Promise<void> {
  await press(approval, button);
  await until('the request to leave the queue', async () => (await harness.wallet.approvalQueue()).count === 0);
}

/** Approves the next request, which must have exactly these findings. Returns the text of its review. */
export async function approve(harness: Harness, findings: string[] = []): Promise<string> {
  const approval = await harness.nextApproval();
  expect(await findingsOf(approval)).toEqual(findings);
  const shown = await shownText(approval.locator('body'));
  await decide(harness, approval, 'Approve');
  return shown;
}

export async function reject(harness: Harness): Promise<void> {
  await decide(harness, await harness.nextApproval(), 'Reject');
}

const isService = ({ host }: DevnetRequest): boolean => /(tonapi\.io|toncenter\.com)$/.test(host);

/** An interceptor under which both services are down. */
export function failing(request: DevnetRequest): Reply | undefined {
  return isService(request) ? { ...json({ error: 'down for maintenance' }), status: 500 } : undefined;
}

/** Holds back the services' replies until `answer`, which may put another interceptor in their place. */
export function silence(devnet: Devnet) {
  let answer: (instead?: typeof failing) => void = () => {};
  const answered = new Promise<typeof failing | undefined>((resolve) => {
    answer = resolve;
  });
  devnet.intercept(async (request) => (isService(request) ? (await answered)?.(request) : undefined));
  return { answer };
}
