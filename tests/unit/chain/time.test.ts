import { expect, it, vi } from 'vitest';
import { hasCode } from '../../../src/i18n';
import { address, FAULTS, scripted, settled, useFakeClock } from './scripted';

useFakeClock();

const DAY = 86_400;
const TRUE_TIME = 1_800_000_000;

/** Seconds by which each is ahead of the true time. */
interface World {
  device?: number;
  node?: number;
  toncenterHeader?: number;
  tonapi?: number;
  tonapiHeader?: number;
  down?: 'toncenter' | 'tonapi' | 'node';
}

function chainIn(world: World) {
  vi.setSystemTime((TRUE_TIME + (world.device ?? 0)) * 1000);
  const start = performance.now();
  const trueTime = () => TRUE_TIME + Math.floor((performance.now() - start) / 1000);
  const { chain, seen } = scripted(({ service, url }) => {
    const date = new Date((trueTime() + (world[`${service}Header`] ?? 0)) * 1000).toUTCString();
    const isNode = url.pathname.startsWith('/api/v2');
    if (world.down === service || (world.down === 'node' && isNode)) return FAULTS['no connection']();
    const block = trueTime() + (world.node ?? 0);
    const body = {
      ok: true,
      result: { state: 'active', balance: '5', last_transaction_id: { lt: '9' }, sync_utime: block },
      accounts: [],
      last: { gen_utime: String(block) },
      time: trueTime() + (world.tonapi ?? 0),
      ...{ address: address(1), status: 'active', balance: '5', last_transaction_lt: '9' },
    };
    return new Response(JSON.stringify(body), { headers: { date } });
  });

  /** As the outbox does it, after a review that heard from both services. */
  async function signingError(): Promise<number | 'refused'> {
    await settled(chain.accountLabel(address(1))).catch(() => {});
    await settled(chain.currentState(address(1)));
    return settled(chain.now('signing')).then(
      (now) => now - trueTime(),
      (error) => (hasCode(error, 'time-unknown') ? 'refused' : Promise.reject(error)),
    );
  }
  return { chain, seen, signingError, trueTime };
}

const headers = (ahead: number): World => ({ toncenterHeader: ahead, tonapiHeader: ahead });
const LIARS: Record<string, (ahead: number) => World> = {
  'both headers': headers,
  'toncenter’s header': (ahead) => ({ toncenterHeader: ahead }),
  'tonapi’s header': (ahead) => ({ tonapiHeader: ahead }),
  'the node': (ahead) => ({ node: ahead }),
  'all of toncenter': (ahead) => ({ node: ahead, toncenterHeader: ahead }),
  'all of tonapi': (ahead) => ({ tonapi: ahead, tonapiHeader: ahead }),
  'the device': (ahead) => ({ device: ahead }),
  'the headers, against each other': (ahead) => ({ toncenterHeader: ahead, tonapiHeader: -ahead }),
  'the headers, against the device': (ahead) => ({ ...headers(ahead), device: -ahead / 3 }),
};

it.each(Object.keys(LIARS))('signs by the true time however wrong is %s', async (liar) => {
  for (const ahead of [DAY, -DAY, 600, -600, 120, -120]) {
    const error = await chainIn(LIARS[liar](ahead)).signingError();
    expect(Math.abs(Number(error)), `by ${ahead} s`).toBeLessThanOrEqual(1);
  }
});

it.each(Object.keys(LIARS))('never signs by a far future for %s, whichever service is down', async (liar) => {
  for (const down of ['toncenter', 'tonapi', 'node'] as const)
    for (const ahead of [DAY, -DAY]) {
      const error = await chainIn({ ...LIARS[liar](ahead), down }).signingError();
      expect(error === 'refused' || error <= 1, `${error}, by ${ahead} s without ${down}`).toBe(true);
    }
});

it.each<[string, World, number | 'refused']>([
  ['headers a day ahead, without tonapi', { ...headers(DAY), down: 'tonapi' }, 0],
  ['headers a day ahead, without toncenter', { ...headers(DAY), down: 'toncenter' }, 0],
  ['a device a day ahead, without tonapi', { device: DAY, down: 'tonapi' }, 0],
  ['a device ten minutes behind, without toncenter', { device: -600, down: 'toncenter' }, 0],
  ['a device a day behind, with toncenter’s index but not its node', { device: -DAY, down: 'node' }, 0],
  ['a device a day behind, on one service’s word', { device: -DAY, down: 'tonapi' }, 'refused'],
  ['the node and both headers a day ahead', { ...headers(DAY), node: DAY }, 'refused'],
  ['the device and both headers a day ahead', { ...headers(DAY), device: DAY }, 'refused'],
])('%s: %j gives %s', async (_, world, expected) => {
  const error = await chainIn(world).signingError();
  expect(error === -1 ? 0 : error).toBe(expected);
});

it('signs as soon as the service that was down confirms the time', async () => {
  const world: World = { device: -DAY, down: 'tonapi' };
  const { chain, trueTime } = chainIn(world);
  await expect(settled(chain.now('signing'))).rejects.toMatchObject({ code: 'time-unknown' });
  world.down = undefined;
  expect(await settled(chain.now('signing'))).toBeGreaterThanOrEqual(trueTime() - 1);
});

it('judges deadlines by the true time too, and asks once', async () => {
  const { chain, seen, trueTime } = chainIn(headers(DAY));
  await settled(chain.now());
  const asked = seen.length;
  expect(Math.abs((await settled(chain.now())) - trueTime())).toBeLessThanOrEqual(1);
  expect(seen).toHaveLength(asked);
});

it('makes no further request while the clocks agree', async () => {
  const { seen, signingError } = chainIn({ device: 10, node: -5 });
  expect(await signingError()).toBe(0);
  expect(seen).toHaveLength(2);
});

it.each([240, -240, DAY, -DAY])('is not misled when the device’s clock is set by %i s', async (by) => {
  const { signingError } = chainIn({});
  await signingError();
  vi.setSystemTime(Date.now() + by * 1000);
  expect(Math.abs(Number(await signingError()))).toBeLessThanOrEqual(1);
});
