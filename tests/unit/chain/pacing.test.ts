import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { checkService, openLimiters } from '../../../src/chain';
import { address, FAULTS, json, memoryCache, type Seen, scripted, settled, useFakeClock } from './scripted';

useFakeClock();

const gaps = (seen: Seen[]) => seen.slice(1).map(({ at }, index) => at - seen[index].at);
const many = (count: number) => Array.from({ length: count }, (_, index) => address(index));

it.each([
  ['', 1_050],
  ['key', 105],
])('with key "%s", spaces requests by %i ms', async (apiKey, gap) => {
  const { chain, seen } = scripted(undefined, { apiKey });
  await settled(Promise.all(many(3).map((account) => chain.runGetMethod(account, 'm', []))));
  expect(gaps(seen)).toEqual([gap, gap]);
});

it('slows keyless tonapi to one request in four seconds after a 429, for a while', async () => {
  const { access, seen } = scripted(() => (seen.length === 2 ? FAULTS['429']() : json({})));
  const burst = () => settled(Promise.all(many(3).map(() => access.tonapi({ path: '/v2/rates' }, v.object({})))));
  await burst();
  expect(gaps(seen)).toEqual([1_050, 4_100, 4_100]);
  await vi.advanceTimersByTimeAsync(600_000);
  await burst();
  expect(gaps(seen).slice(-2)).toEqual([1_050, 1_050]);
});

describe('a key for tonapi', () => {
  const LATENCY_MS = 350;

  /** A worker of one profile, against a plan of one request in `plan.everyMs` with room for a burst. */
  function workerOn(plan: { everyMs: number; burst?: number }, cache = memoryCache(), apiKey = 'key') {
    const refused: Seen[] = [];
    let nextTurn = 0;
    const worker = scripted(
      (request) => {
        if (request.url.pathname.endsWith('/config')) {
          nextTurn = request.at + plan.everyMs;
          return undefined;
        }
        const turn = Math.max(nextTurn, request.at);
        const isAdmitted = turn - request.at <= ((plan.burst ?? 1) - 1) * plan.everyMs;
        if (isAdmitted) nextTurn = turn + plan.everyMs;
        else refused.push(request);
        return new Promise((reply) => setTimeout(reply, LATENCY_MS, isAdmitted ? json({}) : FAULTS['429']()));
      },
      { apiKey, cache },
    );
    async function timeOf(count: number) {
      const start = performance.now();
      await settled(Promise.all(many(count).map(() => worker.access.tonapi({ path: '/v2/rates' }, v.object({})))));
      return performance.now() - start;
    }
    const save = () =>
      settled(checkService(worker.fetch, 'mainnet', 'tonapi', { endpoint: '', apiKey }, openLimiters(cache)));
    return { ...worker, refused, timeOf, save };
  }
  const [FREE, PAID] = [{ everyMs: 1_000 }, { everyMs: 100 }];
  const atFullSpeed = (count: number) => (count - 1) * 105 + LATENCY_MS;

  it('on the free plan takes 3.5 s for four requests, with no 429', async () => {
    const { timeOf, refused } = workerOn(FREE);
    expect(await timeOf(4)).toBe(3_500);
    expect(refused).toEqual([]);
  });

  it('on the free plan meets one 429 in a long run, and none after a restart', async () => {
    const cache = memoryCache();
    const first = workerOn(FREE, cache);
    expect(await first.timeOf(20)).toBeLessThan(21_000);
    const second = workerOn(FREE, cache);
    await second.timeOf(20);
    expect([first.refused.length, second.refused.length]).toEqual([1, 0]);
  });

  it('is not taken for a paid one because a short burst passed', async () => {
    const { timeOf, refused } = workerOn({ ...FREE, burst: 3 });
    await timeOf(20);
    expect(refused).toHaveLength(1);
  });

  it('on a paid plan speeds up, and stays so after a restart, but not for another key', async () => {
    const cache = memoryCache();
    expect(await workerOn(PAID, cache).timeOf(20)).toBeLessThan(7_000);
    expect(await workerOn(PAID, cache).timeOf(20)).toBe(atFullSpeed(20));
    expect(await workerOn(FREE, cache, 'another').timeOf(4)).toBe(3_500);
    expect(JSON.stringify(await cache.get('chain/paces'))).not.toContain('key');
  });

  it('is tried when it is saved, so that a paid one is not slow at first', async () => {
    const cache = memoryCache();
    await workerOn(PAID, cache).save();
    expect(await workerOn(PAID, cache).timeOf(4)).toBeLessThan(1_200);
  });

  it('is saved on the free plan too, which is then not tried again', async () => {
    const cache = memoryCache();
    await workerOn(FREE, cache).save();
    const { timeOf, refused } = workerOn(FREE, cache);
    await timeOf(8);
    expect(refused).toEqual([]);
  });

  it('whose plan has shrunk counts a burst’s 429s once, and speeds up again once it has grown', async () => {
    const plan = { ...PAID };
    const { timeOf, refused } = workerOn(plan);
    await timeOf(10);
    plan.everyMs = FREE.everyMs;
    expect(await timeOf(4)).toBeLessThan(4_000);
    expect(refused).toHaveLength(3);
    plan.everyMs = PAID.everyMs;
    await vi.advanceTimersByTimeAsync(300_000);
    await timeOf(8);
    expect(await timeOf(20)).toBe(atFullSpeed(20));
  });
});

it('waits longer after each 429 that follows a wait', async () => {
  const { access, seen } = scripted(FAULTS['429'], { apiKey: 'key' });
  await settled(access.tonapi({ path: '/v2/rates' }, v.object({}))).catch(() => {});
  expect(gaps(seen)).toEqual([1_050, 2_100]);
});

it('serves an approval before any amount of browsing', async () => {
  const { access, chain, seen } = scripted(() => json({ address: address(1) }));
  const browsing = Promise.allSettled(many(300).map(() => access.tonapi({ path: '/v2/rates' }, v.object({}))));
  await vi.advanceTimersByTimeAsync(10);
  await settled(chain.accountLabel(address(1)));
  expect(seen.map(({ url }) => url.pathname)).toEqual(['/v2/rates', `/v2/accounts/${address(1)}`]);
  expect((await settled(browsing)).at(-1)).toMatchObject({ reason: { code: 'service-busy' } });
});

it('merges the state reads that wait for one turn, and answers each in its own order', async () => {
  const { chain, seen } = scripted();
  await settled(chain.config());
  const first = chain.accountStates([address(2), address(1)]);
  await vi.advanceTimersByTimeAsync(500);
  const [a, b] = await settled(Promise.all([first, chain.accountStates([address(1), address(3)])]));
  expect([...a, ...b].map(({ status }) => status)).toEqual(['nonexist', 'active', 'active', 'nonexist']);
  expect(seen.map(({ url }) => url.searchParams.getAll('address').length)).toEqual([0, 3]);
});

it('does not answer a read from a request that left before it', async () => {
  const { chain, seen } = scripted(() => new Promise((reply) => setTimeout(reply, 500, json({ accounts: [] }))));
  const first = chain.accountStates([address(1)]);
  await vi.advanceTimersByTimeAsync(100);
  await settled(Promise.all([first, chain.accountStates([address(1)])]));
  expect(seen).toHaveLength(2);
});

it('reads a wallet and 255 destinations in two URLs under 8 kB', async () => {
  const { chain, seen } = scripted();
  const states = await settled(chain.accountStates(many(256)));
  expect(states.map((state) => state.address)).toEqual(many(256));
  expect(seen.map(({ url }) => url.href.length < 8_000)).toEqual([true, true]);
});
