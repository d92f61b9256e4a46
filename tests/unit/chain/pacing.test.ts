import * as v from 'valibot';
import { expect, it, vi } from 'vitest';
import { address, FAULTS, json, type Seen, scripted, settled, useFakeClock } from './scripted';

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
