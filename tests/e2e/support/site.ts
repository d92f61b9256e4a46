import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { type Harness, type LaunchOptions, launch, press } from '../../harness';
import { linkApp } from '../../support/link-app';
import { connectRequest } from '../../support/requests';

type Evaluator = Pick<Page, 'evaluate'>;

/** One browser for the file. After each test its sites are closed and its faults are lifted. */
export function useLoupe(options: LaunchOptions = {}): () => Harness {
  let loupe: Harness;
  beforeAll(async () => {
    loupe = await launch(options);
  });
  afterEach(async () => {
    loupe.devnet.intercept();
    await loupe.wallet.rejectAll();
    for (const page of loupe.context.pages()) if (page.url().startsWith('http')) await page.close();
    if ((await loupe.wallet.state()).status === 'locked') await loupe.wallet.unlock(loupe.password);
  });
  afterAll(() => loupe?.close());
  return () => loupe;
}

/** One call on the injected bridge, with no client library in between. */
export function callBridge(page: Evaluator, method: string, ...args: unknown[]): Promise<any> {
  const reply = page.evaluate(([name, given]) => (window as any).loupe.tonconnect[name](...given), [
    method,
    args,
  ] as const);
  // A test may leave a request unanswered and close its page.
  reply.catch(() => {});
  return reply;
}

/** Acknowledges every danger, and approves. */
export async function approve(approval: Page): Promise<void> {
  await approval.waitForSelector('[data-review="complete"]', { state: 'attached' });
  for (const box of await approval.getByRole('checkbox').all()) await box.check();
  await press(approval, 'Approve');
}

export async function connectedSite(loupe: Harness, origin: string, html?: string): Promise<Page> {
  const site = await loupe.openSite(origin, html);
  const connected = callBridge(site, 'connect', 2, connectRequest(origin));
  await press(await loupe.nextApproval(), 'Connect');
  await connected;
  return site;
}

export async function connectedApp(loupe: Harness, origin: string) {
  const app = linkApp(loupe.devnet, origin);
  await loupe.wallet.connectByLink(app.link());
  await press(await loupe.nextApproval(), 'Connect');
  await app.event('connect');
  return app;
}
