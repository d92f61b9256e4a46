import { expect, test } from 'vitest';
import { createGateway } from '../../devnet/gateway';
import { json } from '../../devnet/http';
import { madeUpHistory } from '../../support/history/made-up';
import { openHistory } from '../../support/history/reading';
import { FRIEND, ME } from '../portfolio/support';

function historyOf(length: number) {
  const size = { length };
  const answer = madeUpHistory({
    account: ME,
    count: () => size.length,
    payment: (at) => ({ [at % 2 ? 'to' : 'from']: FRIEND, amount: BigInt(at + 1) }),
    timeOf: (at) => at + 1,
  });
  const { controls } = createGateway(
    async (request) => answer(request) ?? json({ error: 'not found' }, 404),
    () => 0,
  );
  const { feed } = openHistory(controls, ME, 'both');
  const amounts = () => feed.state().events!.map(({ operations }) => Number(operations[0].moves[0].amount));
  const isWhole = () => expect(amounts()).toEqual(amounts().map((_, back) => size.length - back));
  return { size, feed, amounts, isWhole, ...controls };
}
const never = new AbortController().signal;

test.each([100, 1_000])('a new payment costs three requests with %i events loaded', async (length) => {
  const { size, feed, requests, amounts, isWhole } = historyOf(length);
  await feed.refresh();
  await feed.readBack(0, never);
  size.length++;
  requests.length = 0;
  await feed.refresh();
  expect([requests.length, amounts().length]).toEqual([3, length + 1]);
  isWhole();
});

test.each([60, 2_000])('after %i new events there is no gap', async (more) => {
  const { size, feed, amounts, isWhole } = historyOf(300);
  await feed.refresh();
  size.length += more;
  await Promise.all([feed.refresh(), feed.more()]);
  isWhole();
  await feed.readBack(0, never);
  isWhole();
  expect([amounts().length, feed.state().hasOlder]).toEqual([300 + more, false]);
});

test('reading back stops at the time asked for, or when it is cancelled, and keeps what it has after a failure', async () => {
  const { feed, amounts, intercept, isWhole } = historyOf(1_000);
  await feed.refresh();
  await feed.readBack(750, never);
  expect(amounts().at(-1)).toSatisfy((oldest) => oldest < 750 && oldest > 640);

  const cancel = new AbortController();
  intercept(() => void cancel.abort());
  await feed.readBack(0, cancel.signal);
  const { length } = amounts();
  expect(length).toBeLessThan(500);
  intercept(() => json({ error: 'down' }, 500));
  await expect(feed.readBack(0, never)).rejects.toMatchObject({ code: 'services-failed' });
  expect([amounts().length, feed.state().hasOlder]).toEqual([length, true]);
  isWhole();
});

test('a long read makes new states whose lengths add up to a fixed multiple of its own', async () => {
  const { feed } = historyOf(5_000);
  await feed.refresh();
  const states = new Set<unknown[]>();
  feed.subscribe(() => states.add(feed.state().events!));
  await feed.readBack(0, never);
  expect([...states].reduce((sum, { length }) => sum + length, 0)).toBeLessThan(12 * 5_000);
  expect(feed.count()).toBe(5_000);
});
