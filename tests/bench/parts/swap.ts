import { type Address, toNano } from '@ton/core';
import { type Exchange, standInForDedust } from '../../contracts/trading/dedust';
import { ROUTERS, standInForStonfi } from '../../contracts/trading/stonfi';
import type { Devnet } from '../../devnet';
import { until } from '../../harness';
import { prefetchEnded } from '../../support/prefetch';
import { medians, ms, type Row } from '../figures';
import type { Bench, Rig } from '../rig';
import { limitServices } from '../services';

const ROUNDS = 21;
const OPENINGS = 3;

/** Runs in the page: from a new amount in the field until its quote has been painted. */
function timeQuote(amount: string): Promise<number> {
  return new Promise((resolve) => {
    const [field, output] = [document.querySelector('input.trade-figure')!, document.querySelector('output')!];
    const before = output.textContent;
    const start = performance.now();
    const observer = new MutationObserver(() => {
      if (output.textContent === before || !/[1-9]/.test(output.textContent ?? '')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(output, { childList: true, characterData: true, subtree: true });
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(field, amount);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

/** DeDust's own code where the conformance data is at hand, since its get-methods are heavier. */
async function installDedust(devnet: Devnet): Promise<Exchange> {
  if (!process.env.CONFORMANCE_DATA) return standInForDedust(devnet);
  return (await import('../../conformance/real-exchange')).realExchange(devnet);
}

/** Runs in the page: from the opening of Swap until one exchange has quoted, and until both have. */
async function timeOpening(route: string): Promise<{ first: number; both: number }> {
  const start = performance.now();
  location.hash = route;
  const times: number[] = [];
  for (const [selector, count] of [
    ['input.trade-figure', 1],
    ['.exchange-quote', 1],
    ['.exchange-quote', 2],
  ] as const) {
    while (document.querySelectorAll(selector).length < count) await new Promise((next) => setTimeout(next, 10));
    if (times.push(performance.now() - start) > 1) continue;
    const field = document.querySelector(selector)!;
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(field, '1');
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
  return { first: times[1]!, both: times[2]! };
}

async function openSwap(rig: Rig, devnet: Devnet, master: Address, rested: () => Promise<void>) {
  // It asks for nothing, so that only Swap's own requests are counted.
  const tab = await rig.browser.openTab(rig.extensionUrl('wallet.html#/settings'));
  await until('the wallet', () => tab.evaluate(() => document.querySelector('main') !== null));
  await rested();
  devnet.requests.length = 0;
  const times = await tab.evaluate(timeOpening, `#/swap?jetton=${master.toRawString()}`);
  const requests = devnet.requests.filter(({ path }) =>
    /accountStates|getLibraries|runGetMethod|\/blockchain\//.test(path),
  );
  return { tab, ...times, requests: requests.length };
}

export async function swap({ devnet, openRig }: Bench): Promise<Row[]> {
  const dedust = await installDedust(devnet);
  const stonfi = await standInForStonfi(devnet);
  const lens = devnet.jettonMaster;
  await dedust.addPool([null, toNano(10_000)], [lens, toNano(800_000)]);
  await stonfi.addPool(ROUTERS['v2.2'], [null, toNano(10_000)], [lens, toNano(800_000)]);
  const rig = await openRig({ apiKeys: false });
  await prefetchEnded(rig.labTab);
  const { rested } = limitServices(devnet);

  async function opening() {
    const { tab, ...figures } = await openSwap(rig, devnet, lens, rested);
    await tab.evaluate(() => location.replace('about:blank'));
    return figures;
  }
  const few = await medians(OPENINGS, [opening]);
  for (const router of stonfi.listed) if (devnet.balanceOf(router) === 0n) await stonfi.addRouter(router);
  const all = await medians(OPENINGS, [opening]);

  const { tab } = await openSwap(rig, devnet, lens, rested);
  // From here on the services say nothing, so a quote that needed a request would never come.
  devnet.intercept(({ host }) => (/tonapi|toncenter/.test(host) ? new Promise(() => {}) : undefined));
  let amount = 1;
  const { quote } = await medians(ROUNDS, [async () => ({ quote: await tab.evaluate(timeQuote, `${++amount}`) })]);
  const routers = `${Object.keys(ROUTERS).length} and with ${stonfi.listed.length} STON.fi routers`;
  return [
    {
      measure: `Swap without API keys: reads of the chain for a new pair, with ${routers}`,
      result: `${few.requests} and ${all.requests}`,
      target: 'no more with more routers',
      met: all.requests! <= few.requests!,
    },
    { measure: 'The same: the first quote', result: `${ms(few.first!)} and ${ms(all.first!)}` },
    { measure: 'The same: both quotes', result: `${ms(few.both!)} and ${ms(all.both!)}` },
    { measure: 'A new amount to both painted quotes, with no request', result: ms(quote) },
  ];
}
