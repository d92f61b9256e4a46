import { setTimeout as delay } from 'node:timers/promises';
import { toNano } from '@ton/core';
import type { Devnet } from '../../devnet';
import { until } from '../../harness';
import { type MadeUpPayment, madeUpHistory } from '../../support/history/made-up';
import type { Tab } from '../chromium';
import { median, ms, type Row, ratioRow } from '../figures';
import type { Bench, Rig } from '../rig';
import { limitServices } from '../services';

const [SHORT, LONG] = [5_000, 50_000];
const MAX_NODES = 10_000;
const PAYMENTS = 5;
const PAYEES = 200;
/** For the requests that follow a payment's row to be counted too. */
const AFTERMATH_MS = 6_000;

/** Half of them come in, each with a memo. */
function payment(at: number): MadeUpPayment {
  const party = `0:${(1 + (at % PAYEES)).toString(16).repeat(64).slice(0, 64)}`;
  return { [at % 2 ? 'to' : 'from']: party, amount: toNano(1) + BigInt(at), memo: `Order ${at}.` };
}

const historyOf = (devnet: Devnet, count: () => number) =>
  madeUpHistory({ account: devnet.wallet.toRawString(), count, payment, timeOf: (at) => 1_700_000_000 + at * 600 });

/** Runs in the page: resolves once it has this text. */
function shown(text: string): Promise<number> {
  return new Promise((resolve) => {
    if (document.body.textContent.includes(text)) return resolve(Date.now());
    const observer = new MutationObserver(() => {
      if (!document.body.textContent.includes(text)) return;
      observer.disconnect();
      resolve(Date.now());
    });
    observer.observe(document.body, { childList: true, characterData: true, subtree: true });
  });
}

const press = (tab: Tab, name: string) =>
  until(`the button ${name}`, () =>
    tab.evaluate((name) => {
      const buttons = [...document.querySelectorAll<HTMLButtonElement>('button:enabled')];
      const button = buttons.find(({ textContent, ariaLabel }) => [textContent, ariaLabel].includes(name));
      button?.click();
      return button !== undefined;
    }, name),
  );

async function openActivity(rig: Rig, newest: number): Promise<Tab> {
  const tab = await rig.browser.openTab(rig.extensionUrl('wallet.html#/activity'));
  await tab.evaluate(shown, `Order ${newest}.`);
  return tab;
}

async function loadWhole(tab: Tab): Promise<void> {
  await press(tab, 'Export to CSV');
  await press(tab, 'Load the whole history');
  await tab.evaluate(shown, 'The whole history');
}

/** Of all the browser's processes, so the worker, the page and the network all count. */
async function cpuTime({ browser }: Rig): Promise<number> {
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

async function loadAndExport({ devnet, openRig }: Bench, count: number) {
  const rig = await openRig();
  devnet.intercept(historyOf(devnet, () => count));
  const before = await cpuTime(rig);
  const tab = await openActivity(rig, count - 1);
  await loadWhole(tab);
  const nodes = await tab.evaluate(() => document.querySelectorAll('*').length);
  const saved = tab.evaluate(
    () =>
      new Promise<number>((resolve) => {
        URL.createObjectURL = (file: Blob) => {
          void file.text().then((csv) => resolve(csv.match(/"Order \d+\."/g)!.length));
          return 'blob:';
        };
        HTMLAnchorElement.prototype.click = () => {};
      }),
  );
  await press(tab, 'Download');
  const rows = await saved;
  const cpu = (await cpuTime(rig)) - before;
  await rig.browser.close();
  if (rows !== count) throw new Error(`The export has ${rows} of ${count} payments`);
  return { cpu, nodes };
}

/** With `loaded` events on an open screen and no keys. */
async function newPayments({ devnet, openRig }: Bench, loaded: number) {
  let count = loaded;
  const history = historyOf(devnet, () => count);
  devnet.setRateLimits(false);
  devnet.intercept(history);
  const rig = await openRig({ apiKeys: false });
  const tab = await openActivity(rig, count - 1);
  if (loaded > 100) await loadWhole(tab).then(() => press(tab, 'Close'));
  limitServices(devnet);
  devnet.intercept(history);
  await delay(AFTERMATH_MS);

  const [times, requests]: number[][] = [[], []];
  for (let round = 0; round < PAYMENTS; round++) {
    // At another moment of the page's polling each time.
    await delay(round * 300);
    devnet.requests.length = 0;
    const landed = Date.now();
    times.push((await tab.evaluate(shown, `Order ${++count - 1}.`)) - landed);
    await delay(AFTERMATH_MS);
    const isPoll = ({ url }) => url.searchParams.get('limit') === '1' || /accountStates/.test(url.pathname);
    requests.push(devnet.requests.filter((request) => !isPoll(request)).length);
  }
  await rig.browser.close();
  return { median: median(times), longest: Math.max(...times), requests: median(requests) };
}

export async function history(bench: Bench): Promise<Row[]> {
  const [short, long] = [await loadAndExport(bench, SHORT), await loadAndExport(bench, LONG)];
  const [few, many] = [await newPayments(bench, 100), await newPayments(bench, 1_000)];
  const longest = Math.max(few.longest, many.longest);
  return [
    ratioRow('CPU to load and export a history: 50,000 / 5,000 events', long.cpu, short.cpu, 12),
    {
      measure: 'Elements in the page with 5,000 and 50,000 events loaded',
      result: [short, long].map(({ nodes }) => nodes.toLocaleString('en')).join('; '),
      target: `< ${MAX_NODES.toLocaleString('en')}`,
      met: Math.max(short.nodes, long.nodes) < MAX_NODES,
    },
    {
      measure: 'Requests for a new payment, beside the polling, with 100 and 1,000 events loaded',
      result: `${few.requests}; ${many.requests}`,
      target: 'the same',
      met: many.requests <= few.requests,
    },
    {
      measure: 'A new payment to its row without API keys, with 100 and 1,000 events loaded; the longest of all',
      result: [few.median, many.median, longest].map(ms).join('; '),
      target: '≤ 5,000 ms',
      met: longest <= 5_000,
    },
  ];
}
