import type { Service } from '../settings';

/** `node` and `tonapi` state the time in a reply's body. A `Date` header can be rewritten by anything on the way. */
export type Witness = 'node' | 'tonapi' | `${Service}-header`;

/** By how many milliseconds each is ahead of the device. Headers stand in the order in which they were heard. */
export type Votes = [witness: Witness, ahead: number][];

/** More than a block's age and a reply's delay. */
export const AGREEMENT_MS = 30_000;
/** How far one service alone may put the time forward for a signature, so that a clock that has drifted can still send. */
const UNCONFIRMED_MS = 900_000;

const DEVICE = 0;

function split(votes: Votes): { headers: number[]; bodies: number[] } {
  const of = (isHeader: boolean): number[] =>
    votes.filter(([witness]) => witness.endsWith('header') === isHeader).map(([, ahead]) => ahead);
  return { headers: of(true), bodies: of(false) };
}

const agree = (times: number[]): boolean => Math.max(...times) - Math.min(...times) <= AGREEMENT_MS;
const descending = (times: number[]): number[] => times.toSorted((first, second) => second - first);

/** The median of the witnesses and the device. Undefined without a witness. */
export function believed(votes: Votes): number | undefined {
  if (votes.length <= 1) return votes[0]?.[1];
  const { headers, bodies } = split(votes);
  // The weakest vote is left out of an even number.
  const all = [...headers, DEVICE, ...bodies];
  const odd = descending(all.slice(1 - (all.length % 2)));
  const median = odd[(odd.length - 1) / 2] ?? DEVICE;
  // A block is always a few seconds old, and a header is not.
  return headers.findLast((header) => agree([header, median])) ?? median;
}

/** Whether no further witness is needed. Only for a signature must one service's word against the device be checked. */
export function isSettled(votes: Votes, forSigning: boolean): boolean {
  const { headers, bodies } = split(votes);
  if (votes.length > 0 && agree([DEVICE, ...headers, ...bodies])) return true;
  return !forSigning && bodies.length > 0 && votes.length > 1 && agree([...headers, ...bodies]);
}

/** A time that is too late gives a signature a long life. So two of the device, the node and tonapi must have reached it. */
export function isSafeToSignBy(votes: Votes, ahead: number): boolean {
  const [, reached = DEVICE] = descending([DEVICE, ...split(votes).bodies]);
  return ahead <= reached + UNCONFIRMED_MS;
}
