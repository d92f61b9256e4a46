import { setTimeout as delay } from 'node:timers/promises';
import { medians, ms, type Row } from '../figures';
import type { Bench } from '../rig';
import { transfersOn } from '../transfers';

const ROUNDS = 3;
const LATENCY_MS = 100;
const TONAPI_INTERVAL_MS = 4_100;
const TONCENTER_INTERVAL_MS = 1_100;

export async function keyless({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig({ apiKeys: false });
  const { jetton, nft } = transfersOn(devnet);
  const cases = [
    { name: 'NFT', message: nft(devnet.nft) },
    { name: 'jetton', message: jetton(devnet.jettonWallet) },
    { name: 'library-cell jetton', message: jetton(devnet.usdtWallet) },
  ].flatMap((transfer) => [
    { ...transfer, name: `${transfer.name}, nothing cached`, cached: false },
    { ...transfer, cached: true },
  ]);
  devnet.setRateLimits(true);
  devnet.setLatency(LATENCY_MS);

  const mostRequests = new Map<string, number>();
  let rested = Promise.resolve();
  devnet.intercept(({ host }) => {
    if (host === 'tonapi.io') rested = delay(TONAPI_INTERVAL_MS);
    return undefined;
  });

  async function trial({ name, message, cached }: (typeof cases)[number]) {
    if (!cached) {
      await rig.labTab.evaluate(
        (keys) => (window as any).chrome.storage.local.remove(keys),
        ['chain/mainnet/config', 'chain/mainnet/libraries'],
      );
    }
    await Promise.all([rested, delay(TONCENTER_INTERVAL_MS)]);
    devnet.requests.length = 0;
    const { complete } = await rig.timeReview([message]);
    if (!cached && !devnet.requests.some(({ path }) => path.includes('getConfigAll'))) {
      throw new Error('The config was still cached');
    }
    const requests = devnet.requests.filter(({ host }) => host === 'tonapi.io').length;
    mostRequests.set(name, Math.max(mostRequests.get(name) ?? 0, requests));
    return { [name]: complete };
  }

  const times = await medians(
    ROUNDS,
    cases.map((each) => () => trial(each)),
  );
  return cases.map(({ name }) => ({
    measure: `Complete review without API keys: ${name}`,
    result: `${ms(times[name])}; tonapi requests: ${mostRequests.get(name)}`,
    target: '≤ 4,000 ms; 1',
    met: times[name] <= 4_000 && mostRequests.get(name) === 1,
  }));
}
