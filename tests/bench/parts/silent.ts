import { prefetchEnded } from '../../support/prefetch';
import { medians, type Row, ratioRow } from '../figures';
import type { Bench } from '../rig';
import { forgetChainData, limitServices, type ServiceHost } from '../services';
import { transfersOn } from '../transfers';

const ROUNDS = 3;
const SERVICES = { tonapi: 'tonapi.io', toncenter: 'toncenter.com' } as const;

async function rowsWith({ devnet, openRig }: Bench, apiKeys: boolean): Promise<Row[]> {
  const { silence, rested } = limitServices(devnet);
  const rig = await openRig({ apiKeys });
  await prefetchEnded(rig.labTab);
  const message = transfersOn(devnet).jetton(devnet.usdtWallet);

  // A new worker each time, so that no request of the last trial is still timing out.
  async function timeLive(silent: ServiceHost | undefined, remembered = false): Promise<number> {
    await rig.stopWorker();
    if (!remembered) await forgetChainData(rig, 'health');
    await rig.wallet.state();
    silence(silent);
    if (!apiKeys) await rested();
    return rig.timeLive([message]);
  }

  const times = await medians(ROUNDS, [
    async () => ({ usual: await timeLive(undefined) }),
    ...Object.entries(SERVICES).map(([name, host]) => async () => ({
      [name]: await timeLive(host),
      ...(apiKeys && { [`${name} again`]: await timeLive(host, true) }),
    })),
  ]);
  await rig.stopWorker();
  return Object.keys(SERVICES).flatMap((name) => [
    ratioRow(
      `Approve is live with ${name} silent / usually, ${apiKeys ? 'with' : 'without'} API keys`,
      times[name],
      times.usual,
      3,
    ),
    ...(apiKeys
      ? [ratioRow('The same again, after the worker has stopped', times[`${name} again`], times.usual, 3)]
      : []),
  ]);
}

export async function silent(bench: Bench): Promise<Row[]> {
  return [...(await rowsWith(bench, true)), ...(await rowsWith(bench, false))];
}
