import type { Devnet } from '../../devnet';
import { until } from '../../harness';
import { type LinkApp, linkApp } from '../../support/link-app';
import { connectRequest, rpc } from '../../support/requests';
import { medians, type Row, ratioRow } from '../figures';
import type { Bench, Rig } from '../rig';
import { transfersOn } from '../transfers';

const ROUNDS = 7;
const COUNTS = [10, 100];
// Requests that wait together share one window, which makes connecting a hundred sites much quicker.
const BATCH = 10;

async function inBatches<Item>(rig: Rig, items: Item[], ask: (item: Item) => Promise<unknown>): Promise<void> {
  for (let done = 0; done < items.length; done += BATCH) {
    const batch = items.slice(done, done + BATCH);
    for (const item of batch) await ask(item);
    for (const _ of batch) await rig.approveNext();
  }
}

/** Brings the browser to `count` sessions of each kind, and returns the newest app on the bridge. */
async function connectMany(devnet: Devnet, rig: Rig, count: number): Promise<LinkApp> {
  const origins = Array.from({ length: count }, (_, at) => `https://site${at}.apps.example`);
  const tabs = [];
  for (let opened = 0; opened < BATCH; opened++) tabs.push(await rig.browser.openTab('about:blank'));
  await inBatches(rig, [...origins.slice(1).entries()], async ([at, origin]) => {
    const tab = tabs[at % BATCH];
    await tab.goto(origin);
    await tab.evaluate((request) => void (window as any).loupe.tonconnect.connect(2, request), connectRequest(origin));
  });
  const apps = origins.map((origin) => linkApp(devnet, origin));
  await inBatches(rig, apps, (app) => rig.wallet.connectByLink(app.link()));
  await until('every session', async () => (await rig.wallet.sites()).length === 2 * count);
  await apps.at(-1)!.event('connect');
  for (const tab of tabs) await tab.close();
  await rig.dismiss();
  return apps.at(-1)!;
}

const timeRestore = ({ site }: Rig): Promise<number> =>
  site.evaluate(async () => {
    const start = performance.now();
    const { event } = await (window as any).loupe.tonconnect.restoreConnection();
    if (event !== 'connect') throw new Error('The session was not restored');
    return performance.now() - start;
  });

export async function sessions({ devnet, openRig }: Bench): Promise<Row[]> {
  const messages = [transfersOn(devnet).nft(devnet.nft)];
  const trials: (() => Promise<Record<string, number>>)[] = [];
  let lastId = 0;
  for (const count of COUNTS) {
    const rig = await openRig();
    const app = await connectMany(devnet, rig, count);
    async function post(): Promise<number> {
      app.post(rpc('sendTransaction', { messages }, ++lastId));
      return Date.now();
    }
    trials.push(async () => {
      await rig.stopWorker();
      return {
        [`cold ${count}`]: await timeRestore(rig),
        [`page ${count}`]: await rig.timeDecoded(() => rig.request(messages)),
        [`bridge ${count}`]: await rig.timeDecoded(post),
        [`restore ${count}`]: await timeRestore(rig),
      };
    });
  }
  const times = await medians(ROUNDS, trials);
  return Object.entries({
    restore: '`restoreConnection`',
    cold: '`restoreConnection` with the service worker stopped',
    page: 'A page’s request to decoded review',
    bridge: 'A request over the HTTP bridge to decoded review',
  }).map(([name, words]) => ratioRow(`${words}: 100 / 10 sessions`, times[`${name} 100`], times[`${name} 10`], 10));
}
