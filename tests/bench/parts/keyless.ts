import { prefetchEnded } from '../../support/prefetch';
import { medians, ms, type Row } from '../figures';
import type { Bench } from '../rig';
import { forgetChainData, limitServices } from '../services';
import { transfersOn } from '../transfers';

const ROUNDS = 3;

const STARTS = {
  cold: { words: 'nothing cached or prefetched', target: 2_500 },
  connected: { words: 'nothing cached when the site connects', target: 2_500 },
  cached: { words: 'cached', target: 1_200 },
};

export async function keyless({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig({ apiKeys: false });
  const { coin, jetton, nft } = transfersOn(devnet);
  const casesOf = (name: string, message: object, starts: (keyof typeof STARTS)[] = ['cold', 'cached']) =>
    starts.map((start) => ({ name: `${name}, ${STARTS[start].words}`, message, start }));
  const cases = [
    ...casesOf('GRAM with no comment', { ...coin(), payload: undefined }),
    ...casesOf('NFT', nft(devnet.nft)),
    ...casesOf('jetton', jetton(devnet.jettonWallet)),
    ...casesOf('library-cell jetton', jetton(devnet.usdtWallet), ['cold', 'cached', 'connected']),
  ];
  await prefetchEnded(rig.labTab);
  const { rested } = limitServices(devnet);
  const mostRequests = new Map<string, { tonapi: number; toncenter: number }>();

  async function trial({ name, message, start }: (typeof cases)[number]) {
    if (start !== 'cached') await forgetChainData(rig);
    if (start === 'connected') {
      await rig.site.evaluate(() => (window as any).loupe.tonconnect.restoreConnection(), undefined);
      await prefetchEnded(rig.labTab);
    }
    await rested();
    devnet.requests.length = 0;
    const { complete } = await rig.timeReview([message]);
    if (start === 'cold' && !devnet.requests.some(({ path }) => path.includes('getConfigAll'))) {
      throw new Error('The config was still cached');
    }
    const most = (service: 'tonapi' | 'toncenter') =>
      Math.max(
        mostRequests.get(name)?.[service] ?? 0,
        devnet.requests.filter(({ host }) => host.includes(service)).length,
      );
    mostRequests.set(name, { tonapi: most('tonapi'), toncenter: most('toncenter') });
    return { [name]: complete };
  }

  const times = await medians(
    ROUNDS,
    cases.map((each) => () => trial(each)),
  );
  return cases.map(({ name, start }) => {
    const { tonapi, toncenter } = mostRequests.get(name)!;
    const { target } = STARTS[start];
    return {
      measure: `Complete review without API keys: ${name}`,
      result: `${ms(times[name])}; requests: ${tonapi} to tonapi, ${toncenter} to toncenter`,
      target: `≤ ${ms(target)}; 1 to tonapi`,
      met: times[name] <= target && tonapi === 1,
    };
  });
}
