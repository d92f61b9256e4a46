import type { Entry, Review } from '../../../src/review';
import type { Holdings } from './oracle';

// An account pays rent by the second, and a preview is a moment old.
const RENT = 1_000_000n;
// The manual's limit: this much of the change that the window shows may fail to come back.
const DOUBTFUL_CHANGE = 1_100_000_000n;

function keyOf({ asset }: Entry): string {
  if (asset.kind === 'nft') return asset.address;
  return asset.master ?? (asset.amount.symbol === 'GRAM' ? 'coin' : (asset.amount.symbol ?? 'a nameless token'));
}

/** What the window lists as leaving, under the oracle's keys. */
function listedIn({ bottomLine }: Review): Holdings {
  const change = bottomLine?.change ?? 0n;
  const listed: Holdings = new Map([['coin', (change < DOUBTFUL_CHANGE ? change : DOUBTFUL_CHANGE) + RENT]]);
  for (const entry of [...(bottomLine?.gives ?? []), ...(bottomLine?.pays ?? [])]) {
    const amount = entry.asset.kind === 'nft' ? 1n : entry.asset.amount.value;
    listed.set(keyOf(entry), amount + (listed.get(keyOf(entry)) ?? 0n));
  }
  for (const { address } of bottomLine?.control ?? []) listed.set(`control of ${address}`, 1n);
  return listed;
}

/** The losses that the bottom line left out, in words. */
export function unseenIn(review: Review, lost: Holdings): string[] {
  const listed = listedIn(review);
  const unseen = [...lost].filter(([key, amount]) => amount > (listed.get(key) ?? 0n));
  return unseen.map(([key, amount]) => `${amount} of ${key}, against ${listed.get(key) ?? 0n} shown`);
}

export const isAlarming = ({ findings }: Review) => findings.some(({ level }) => level !== 'warning');
