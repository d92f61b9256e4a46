import { setTimeout as delay } from 'node:timers/promises';
import type { Devnet } from '../devnet';
import { PASSWORD, until } from '../harness';
import { switchesFor } from '../harness/browser';
import { walletClient } from '../harness/wallet-client';
import { saveApiKeys } from '../support/api-keys';
import { connectRequest, rpc } from '../support/requests';
import { type Chromium, startChromium } from './chromium';
import type { Lab, Mark } from './pages/lab';

const SITE = 'https://app.example';
// A closed window is still being torn down, and would slow the next one.
const SETTLE_MS = 300;

export type Rig = Awaited<ReturnType<typeof prepare>>;

export interface Bench {
  devnet: Devnet;
  /** A new browser with an unlocked account and one connected site. It is closed when the part ends. */
  openRig(options?: { apiKeys?: boolean }): Promise<Rig>;
}

export async function openRig(devnet: Devnet, extensionDir: string, apiKeys = true): Promise<Rig> {
  const browser = await startChromium(switchesFor(devnet, extensionDir));
  return prepare(browser, devnet, apiKeys).catch(async (error) => {
    await browser.close();
    throw error;
  });
}

async function prepare(browser: Chromium, devnet: Devnet, apiKeys: boolean) {
  const targetAt = async (page: string) => (await browser.targets()).find(({ url }) => url.includes(page));
  const onboarding = await until('the extension to install', () => targetAt('/onboarding.html'));
  const extensionUrl = (path: string) => new URL(path, onboarding.url).href;
  const labTab = await browser.openTab(extensionUrl('lab.html'));
  await browser.send('Target.closeTarget', { targetId: onboarding.targetId });
  const wallet = walletClient(async () => labTab as any);

  const lab = <Name extends keyof Lab>(name: Name, given: Parameters<Lab[Name]>[0]) =>
    labTab.evaluate(([method, argument]) => (window as any).lab[method](argument), [name, given]) as Promise<
      Awaited<ReturnType<Lab[Name]>>
    >;

  async function closed(page: string): Promise<void> {
    await until(`${page} to close`, async () => !(await targetAt(page)));
    await delay(SETTLE_MS);
  }

  async function approveNext(): Promise<void> {
    const { id, intentHash } = await until('a request', async () => {
      const approval = (await wallet.approvalQueue()).current?.approval;
      return approval?.stage === 'review' && approval;
    });
    await wallet.approve({ id, intentHash, accountId: account.id });
  }

  if (apiKeys) await saveApiKeys(wallet);
  const wallets = [{ scheme: 'ton', version: 'v5r1' } as const];
  const [account] = await wallet.addPhrase({ phrase: devnet.phrase, network: 'mainnet', wallets, password: PASSWORD });
  await wallet.updateSettings({ appearInPickers: true });
  const site = await browser.openTab(SITE);
  await Promise.all([
    site.evaluate((request) => (window as any).loupe.tonconnect.connect(2, request), connectRequest(SITE)),
    approveNext(),
  ]);
  await closed('/approval.html');

  /** Returns when the call was made. */
  const request = (list: object[], field: 'messages' | 'items' = 'messages'): Promise<number> =>
    site.evaluate(
      (call) => {
        const at = Date.now();
        void (window as any).loupe.tonconnect.send(call);
        return at;
      },
      rpc('sendTransaction', { [field]: list }),
    );

  async function dismiss(): Promise<void> {
    await wallet.rejectAll();
    await closed('/approval.html');
  }

  /** Milliseconds from what `start` does until each mark. */
  async function timeMarks(names: string[], start: () => Promise<number>): Promise<Mark[]> {
    await lab('expect', names);
    const from = await start();
    const marks = await Promise.all(names.map((name) => lab('mark', name)));
    return marks.map((mark) => ({ ...mark, at: mark.at - from }));
  }

  const workerRuns = async () => Boolean(await targetAt(extensionUrl('background.js')));

  return {
    browser,
    labTab,
    site,
    wallet,
    extensionUrl,
    lab,
    approveNext,
    request,
    dismiss,
    workerRuns,

    async stopWorker(): Promise<void> {
      await labTab.send('ServiceWorker.enable');
      await labTab.send('ServiceWorker.stopAllWorkers');
      await labTab.send('ServiceWorker.disable');
      await closed(extensionUrl('background.js'));
    },

    /** Opens one of the extension's pages in a window like the approval's, and times a mark in it. */
    async timeWindow(page: string, name: string): Promise<number> {
      const [mark] = await timeMarks([name], () =>
        labTab.evaluate((url) => {
          const at = Date.now();
          void (window as any).chrome.windows.create({ url, type: 'popup', focused: true, width: 400, height: 680 });
          return at;
        }, extensionUrl(page)),
      );
      await browser.send('Target.closeTarget', { targetId: (await targetAt(`/${page}`))!.targetId });
      await closed(`/${page}`);
      return mark.at;
    },

    /** From a site's request until its decoded review is on screen. */
    async timeDecoded(ask: () => Promise<number>): Promise<number> {
      const [decoded] = await timeMarks(['decoded'], ask);
      await dismiss();
      return decoded.at;
    },

    /** From a site's request until Approve can be pressed, on the word of at least one preview. */
    async timeLive(messages: object[]): Promise<number> {
      const [live] = await timeMarks(['live'], () => request(messages));
      await dismiss();
      if (!live.outcome?.includes('Should succeed')) throw new Error(`Approve went live on: ${live.outcome}`);
      return live.at;
    },

    /** A review that gave up on a preview would be quick for the wrong reason, so it is an error. */
    async timeReview(messages: object[]): Promise<{ decoded: number; complete: number }> {
      const [decoded, complete] = await timeMarks(['decoded', 'complete'], () => request(messages));
      await dismiss();
      if (
        !/(Should succeed.*Confirmed|Goes through.*Previewed) on this device and by tonapi/.test(complete.outcome ?? '')
      ) {
        throw new Error(`The review ended as: ${complete.outcome}`);
      }
      return { decoded: decoded.at, complete: complete.at };
    },
  };
}
