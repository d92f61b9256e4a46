import { type Address, beginCell, type Cell, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { type Harness, press, until } from '../../harness';

export const DECLINED = { error: { code: 300 } };

export const friendly = (address: Address, bounceable = false) => address.toString({ bounceable });

export function message(to: Address, coins: string, body?: Cell) {
  return {
    address: friendly(to, true),
    amount: toNano(coins).toString(),
    payload: body?.toBoc().toString('base64'),
  };
}

export function jettonTransferBody(amount: bigint, to: Address, refundTo: Address, forward?: Cell): Cell {
  const body = beginCell().storeUint(0x0f8a7ea5, 32).storeUint(0, 64).storeCoins(amount).storeAddress(to);
  return body.storeAddress(refundTo).storeBit(false).storeCoins(1).storeMaybeRef(forward).endCell();
}

/** Calls the injected bridge as a client library does. Each call resolves to the wallet's reply. */
export function bridgeOf(page: Pick<Page, 'evaluate'>) {
  let lastId = 0;
  const send = (method: string, params: object) =>
    page.evaluate((request) => (window as any).loupe.tonconnect.send(request), {
      method,
      params: [JSON.stringify(params)],
      id: String(++lastId),
    });
  return {
    send,
    transfer: (...messages: object[]) => send('sendTransaction', { messages }),
    connect: (items: object[] = [], manifestOrigin?: string) =>
      page.evaluate(
        ([items, origin]) =>
          (window as any).loupe.tonconnect.connect(2, {
            manifestUrl: `${origin ?? location.origin}/tonconnect-manifest.json`,
            items: [{ name: 'ton_addr' }, ...items],
          }),
        [items, manifestOrigin] as const,
      ),
  };
}

export const windowClosed = (loupe: Harness) =>
  until('the approval window to close', () => !loupe.context.pages().some((page) => page.url().includes('/approval.')));

export async function connectedSite(loupe: Harness, origin: string) {
  const site = bridgeOf(await loupe.openSite(origin));
  const connected = site.connect();
  await press(await loupe.nextApproval(), 'Connect');
  await connected;
  await windowClosed(loupe);
  return site;
}

/** The approval window, once its review is complete. */
export async function reviewed(loupe: Harness): Promise<Page> {
  const approval = await loupe.nextApproval();
  await approval.waitForSelector('[data-review="complete"]');
  return approval;
}

/** Leaves nothing of one test to the next. */
export async function clearRequests(loupe: Harness): Promise<void> {
  loupe.devnet.intercept();
  await loupe.wallet.rejectAll();
  await windowClosed(loupe);
}
