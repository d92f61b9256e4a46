import { until } from '../../harness';
import { written } from '../../support/payment-lists';
import { medians, ms, type Row, ratioRow } from '../figures';
import type { Bench } from '../rig';

const ROUNDS = 7;

/** Runs in the page: from a paste until `shows` has been painted. */
function timePaste([text, shows]: [string, string]): Promise<number> {
  return new Promise((resolve) => {
    const field = document.querySelector('textarea')!;
    const start = performance.now();
    const observer = new MutationObserver(() => {
      const said = [...document.querySelectorAll('[data-testid="totals"], .field-error, .field-hint')];
      if (!said.some(({ textContent }) => textContent!.includes(shows))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value')!.set!.call(field, text);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

export async function batch({ openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  const url = rig.extensionUrl('wallet.html#/send/many');
  let lists = 0;
  const trial = (count: number, shows: string) => async () => {
    const tab = await rig.browser.openTab(url);
    await until('the screen', () =>
      tab.evaluate(() => document.querySelector('footer .button-primary:enabled') !== null),
    );
    const rows = Array.from(
      { length: count },
      (_, at) => `Member ${at}\t${written(`${lists} ${at}`)}\t0.${at + 1}\tMarch`,
    );
    lists++;
    const time = await tab.evaluate(timePaste, [['Name\tWallet\tAmount\tComment', ...rows].join('\n'), shows]);
    await tab.close();
    return { [count]: time };
  };
  const times = await medians(ROUNDS, [
    trial(200, '200 rows'),
    trial(2000, '2,000 rows'),
    trial(2001, 'more than 2,000'),
  ]);
  return [
    ratioRow('A pasted list to its checked table: 2,000 / 200 rows', times[2000], times[200], 12),
    { measure: 'Refusing a list of 2,001 rows', result: ms(times[2001]) },
  ];
}
