import type { Devnet, Reply } from '../../devnet';
import { medians, ms, type Row, ratioRow } from '../figures';
import type { Bench } from '../rig';
import { mixedTransfers, record } from '../transfers';

const ROUNDS = 5;
const COUNTS = [1, 25, 255];

/** The devnet shares these cores, but the time that tonapi takes to emulate is not Loupe's. */
async function emulationOf(devnet: Devnet, message: string): Promise<Reply> {
  const body = JSON.stringify({ boc: message });
  const response = await devnet.fetch('https://tonapi.io/v2/wallet/emulate', { method: 'POST', body });
  return { status: response.status, headers: { 'content-type': 'application/json' }, body: await response.text() };
}

export async function messages({ devnet, openRig }: Bench): Promise<Row[]> {
  const all = await mixedTransfers(devnet, 255);
  const whole = await record(devnet, all);
  const trials: (() => Promise<Record<string, number>>)[] = [];
  for (const count of COUNTS) {
    const some = all.slice(0, count);
    const reply = await emulationOf(devnet, (await record(devnet, some)).transactions[0].message);
    trials.push(async () => {
      devnet.intercept(({ path }) => (path.includes('/emulate') ? reply : undefined));
      const { decoded, complete } = await rig.timeReview(some);
      return { [`decoded ${count}`]: decoded, [`complete ${count}`]: complete };
    });
  }
  const rig = await openRig();
  const times = await medians(ROUNDS, [
    ...trials,
    async () => ({ bare: (await rig.lab('timeStockExecutor', whole)).running }),
  ]);

  const growth = (stage: string, words: string): Row[] => [
    { measure: `${words}: 1, 25 and 255 messages`, result: COUNTS.map((n) => ms(times[`${stage} ${n}`])).join('; ') },
    ratioRow(`${words}: 255 / 25 messages`, times[`${stage} 255`], times[`${stage} 25`], 10.2),
  ];
  const against = `the bare emulator on its ${whole.transactions.length} transactions`;
  return [
    ...growth('decoded', 'Request to decoded review'),
    ...growth('complete', 'Request to complete review'),
    ratioRow(`Complete review of 255 messages / ${against}`, times['complete 255'], times.bare, 3),
  ];
}
