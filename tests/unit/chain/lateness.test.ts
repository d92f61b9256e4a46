import { expect, it, vi } from 'vitest';
import { toBoc } from '../../../src/ton';
import {
  address,
  FAULTS,
  json,
  library,
  memoryCache,
  type Script,
  SERVER_TIME,
  scripted,
  settled,
  useFakeClock,
} from './scripted';

useFakeClock();

const silentToncenter: Script = ({ service }) => (service === 'toncenter' ? FAULTS.silence() : undefined);
const after = (ms: number, reply: () => Response) =>
  new Promise<Response>((send) => setTimeout(() => send(reply()), ms));

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  return settled(work().then(() => performance.now() - start));
}

it('asks tonapi when toncenter is late, and does not wait for it again, even in a new worker', async () => {
  const session = memoryCache();
  const read = ({ chain }: ReturnType<typeof scripted>) => timed(() => chain.accountStates([address(1)]));
  const worker = scripted(silentToncenter, { session });
  expect(await read(worker)).toBe(1_200);
  await vi.advanceTimersByTimeAsync(40_000);
  expect([await read(worker), await read(scripted(silentToncenter, { session }))]).toEqual([0, 0]);
  await vi.advanceTimersByTimeAsync(600_000);
  expect(await read(scripted(silentToncenter, { session }))).toBe(1_200);
});

it('goes back to toncenter alone as soon as it answers', async () => {
  const { chain, seen } = scripted(() => (seen.length === 1 ? after(2_000, () => json({ accounts: [] })) : undefined));
  await settled(chain.accountStates([address(1)]));
  expect((await chain.serviceStatus()).toncenter.late).toBe(true);
  await settled(after(1_000, () => json({})));
  await settled(chain.accountStates([address(1)]));
  expect(seen.map(({ service }) => service)).toEqual(['toncenter', 'tonapi', 'toncenter']);
});

it('takes toncenter’s late answer if tonapi is silent', async () => {
  const { chain } = scripted(({ service }) =>
    service === 'tonapi' ? FAULTS.silence() : after(2_000, () => json({ accounts: [] })),
  );
  expect(await timed(() => chain.accountStates([address(1)]))).toBe(2_000);
});

it('does not count the wait for a turn as lateness', async () => {
  const { chain, seen } = scripted();
  await settled(Promise.all([1, 2, 3, 4].map((number) => chain.runGetMethod(address(number), 'm', []))));
  expect(seen.map(({ service }) => service)).toEqual(Array(4).fill('toncenter'));
});

it('tells tonapi nothing with private previews until toncenter has failed', async () => {
  const { chain } = scripted(silentToncenter, { privately: true });
  expect(await timed(() => chain.accountStates([address(1)]))).toBe(8_000);
});

it('waits longer for a seqno, and then broadcasts through the service that answers', async () => {
  const { chain } = scripted(silentToncenter, { apiKey: 'key' });
  expect(await timed(() => chain.currentState(address(1)))).toBe(3_000);
  expect(await timed(() => chain.broadcast(toBoc(library)))).toBe(1_050);
});

it('never dates a state by tonapi’s quicker answer, and waits for the node that can', async () => {
  const node = { state: 'active', balance: '5', last_transaction_id: { lt: '9' }, sync_utime: SERVER_TIME };
  const slow = scripted(({ service }) =>
    service === 'toncenter' ? after(5_000, () => json({ ok: true, result: node })) : undefined,
  );
  expect((await settled(slow.chain.currentState(address(1), SERVER_TIME - 1))).asOf).toBe(SERVER_TIME);
  const silent = scripted(silentToncenter);
  expect((await settled(silent.chain.currentState(address(1), SERVER_TIME - 1))).asOf).toBeUndefined();
});

it('lets a read that can wait share the next request, or leave alone', async () => {
  const { chain, seen } = scripted();
  const waiting = chain.accountStates([address(2)], 1_000);
  await vi.advanceTimersByTimeAsync(300);
  await settled(Promise.all([waiting, chain.accountStates([address(1)])]));
  expect(seen.map(({ at, url }) => [at, url.searchParams.getAll('address').length])).toEqual([[300, 2]]);
  await vi.advanceTimersByTimeAsync(5_000);
  expect(await timed(() => chain.accountStates([address(2)], 1_000))).toBe(1_000);
});

it('prefetches from toncenter alone, and not again for a while', async () => {
  const { chain, seen } = scripted(({ service }) => (service === 'toncenter' ? FAULTS['500']() : undefined));
  await settled(chain.prefetch(address(1)));
  await settled(chain.prefetch(address(1)));
  expect(seen.map(({ service }) => service)).toEqual(['toncenter']);
});
