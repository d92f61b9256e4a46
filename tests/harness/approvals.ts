import type { BrowserContext, Page } from 'playwright-core';
import type { WalletApi } from '../../src/extension/api';
import { until } from './until';

/** How long a new request is awaited before an undecided one is returned a second time. */
const NEW_REQUEST_MS = 3000;

export function approvalWindows(context: () => BrowserContext, wallet: WalletApi) {
  const returned = new WeakMap<Page, string>();

  const openWindow = () =>
    context()
      .pages()
      .findLast((page) => /^chrome-extension:\/\/\w+\/approval\.html/.test(page.url()));

  /** Undefined too if the window closes while it is being read. */
  const shownIn = (page: Page) =>
    page.evaluate(() => document.querySelector('[data-approval]')?.getAttribute('data-approval')).catch(() => {});

  async function isUndecided(id: string): Promise<boolean> {
    const approval = (await wallet.approvalQueue()).current?.approval;
    return approval?.id === id && approval.stage === 'review';
  }

  return {
    /** The approval window, whatever it shows: a request, a notice or the lock. */
    approvalWindow: (): Promise<Page> => until('the approval window', openWindow),

    /** The approval window, once it shows a request. One that was already answered never counts. */
    nextApproval(): Promise<Page> {
      const patientUntil = Date.now() + NEW_REQUEST_MS;
      return until('the approval window to show a request', async () => {
        const page = openWindow();
        const id = page && (await shownIn(page));
        if (!page || !id) return undefined;
        if (returned.get(page) === id && (Date.now() < patientUntil || !(await isUndecided(id)))) return undefined;
        returned.set(page, id);
        return page;
      });
    },
  };
}

/** Waits for the review to complete, and gives the ids of its findings. */
export async function findingsOf(approval: Page): Promise<string[]> {
  await approval.waitForSelector('[data-review="complete"]', { state: 'attached' });
  return approval.$$eval('[data-finding]', (all) => all.map((finding) => finding.getAttribute('data-finding')!));
}

/** Pages through what Approve waits for. It ticks no danger. */
async function pageThrough(approval: Page): Promise<void> {
  const turnPage = () =>
    approval.evaluate(() => {
      const pointer = document.querySelector<HTMLElement>('[data-unseen]');
      pointer?.click();
      return pointer !== null;
    });
  await until('the last page of the request', async () => approval.isClosed() || !(await turnPage()));
}

/** Presses a button of the approval window, which may disable it under the pointer, or close at once. */
export async function press(approval: Page, name: string): Promise<void> {
  const button = approval.getByRole('button', { name, exact: true });
  const approves = await button.evaluate((element) => element.matches('.decision button + button'));
  const clicks = await approval.evaluateHandle(() => {
    const seen: Event[] = [];
    // A button that holds the focus gets clicks even while it is disabled, and ignores them.
    document.addEventListener(
      'click',
      (event) => !(event.target as Element).closest('[aria-disabled="true"]') && seen.push(event),
      { capture: true },
    );
    return seen;
  });
  const isPressed = () =>
    clicks.evaluate((seen) => seen.some(({ target }) => (target as Element).closest('button:not([data-unseen])')));
  // The pointer may appear at any time until the press: a review that completes can lengthen the list.
  const pointer = approval.locator('[data-unseen]');
  if (approves) await approval.addLocatorHandler(pointer, () => pageThrough(approval), { noWaitAfter: true });
  try {
    do await button.click();
    while (!(await isPressed()));
    if (approves) await approval.removeLocatorHandler(pointer);
  } catch (error) {
    if (!approval.isClosed()) throw error;
  }
}
