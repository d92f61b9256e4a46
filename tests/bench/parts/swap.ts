import { standInForDedust } from '../../contracts/trading/dedust';
import type { Devnet } from '../../devnet';
import { until } from '../../harness';
import { medians, ms, type Row } from '../figures';
import type { Bench } from '../rig';

const ROUNDS = 21;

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
async function install(devnet: Devnet): Promise<string> {
  if (!process.env.CONFORMANCE_DATA) return standInForDedust(devnet).then(() => 'the stand-in pool');
  await (await import('../../conformance/real-contracts')).installDedust(devnet);
  return 'DeDust’s own pool';
}

export async function swap({ devnet, openRig }: Bench): Promise<Row[]> {
  const pool = await install(devnet);
  const rig = await openRig();
  const tab = await rig.browser.openTab(rig.extensionUrl('wallet.html#/swap'));
  await until('the swap screen', () => tab.evaluate(() => document.querySelector('output') !== null));
  await tab.evaluate(timeQuote, '1');

  // From here on the services say nothing, so a quote that needed a request would never come.
  devnet.intercept(({ host }) => (/tonapi|toncenter/.test(host) ? new Promise(() => {}) : undefined));
  let amount = 1;
  const { quote } = await medians(ROUNDS, [async () => ({ quote: await tab.evaluate(timeQuote, `${++amount}`) })]);
  return [{ measure: `A new amount to its painted quote, on ${pool}, with no request`, result: ms(quote) }];
}
