import fc from 'fast-check';
import { seeded } from '../support/seeded';

// A review takes most of a second. At `npm run fuzz`'s usual scale of 30 this comes to 1,020.
const PER_SCALE = 34;
const IN_CI = 12;
const AT_ONCE = 4;

/** Tries seeded requests, a few at a time. They are not shrunk: a failure names its request in full. */
export async function tryRequests<Request, Result>(
  requests: fc.Arbitrary<Request>,
  attempt: (request: Request) => Promise<Result>,
): Promise<Result[]> {
  const waiting = fc.sample(requests, seeded(process.env.FUZZ_SCALE ? PER_SCALE : IN_CI));
  const results: Result[] = [];
  async function work(): Promise<void> {
    for (let next = waiting.shift(); next; next = waiting.shift()) results.push(await attempt(next));
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}

/** A value with the words that a failure shows for it. */
export type Named<Value> = [name: string, value: Value];

export const oneOf = <Value>(options: Record<string, Value>) =>
  fc.constantFrom<Named<Value>>(...Object.entries(options));
