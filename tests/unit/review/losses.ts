import { Address } from '@ton/core';
import type { Entry, Review } from '../../../src/review';
import type { Aftermath, Holdings } from './oracle';

// An account pays rent by the second, and a preview is a moment old.
const RENT = 1_000_000n;
// The manual's limit: this much of the change that the window shows may fail to come back.
const DOUBTFUL_CHANGE = 1_100_000_000n;
// A refund takes another path than the preview did, and has its own fees.
const REFUND_FEES = 100_000_000n;

const friendly = (address: string) => `${Address.parse(address)}`;
const total = (amounts: bigint[]) => amounts.reduce((all, amount) => all + amount, 0n);
const amountOf = ({ asset }: Entry) => (asset.kind === 'nft' ? 1n : asset.amount.value);

function keyOf({ asset }: Entry): string {
  if (asset.kind === 'nft') return friendly(asset.address);
  if (asset.master) return friendly(asset.master);
  return asset.amount.symbol === 'GRAM' ? 'coin' : (asset.amount.symbol ?? 'a nameless token');
}

const sumOf = (entries: Entry[], key: string) => total(entries.filter((each) => keyOf(each) === key).map(amountOf));

/** The fee and the gas that the window shows, in that asset. */
function costsIn({ bottomLine }: Review, key: string): bigint {
  const change = bottomLine?.change ?? 0n;
  const gas = key === 'coin' ? (change < DOUBTFUL_CHANGE ? change : DOUBTFUL_CHANGE) + RENT : 0n;
  return gas + sumOf(bottomLine?.pays ?? [], key);
}

/** Whether a user would not mind missing that much of an asset. */
export type IsNextToNothing = (key: string, amount: bigint) => boolean;

/** The losses that the first screen left out, in words. A folded entry is seen only if it is next to nothing. */
export function unseenIn(review: Review, lost: Holdings, isNextToNothing: IsNextToNothing = () => true): string[] {
  const { gives = [], control = [] } = review.bottomLine ?? {};
  const seen = gives.filter((entry) => !entry.trivial || isNextToNothing(keyOf(entry), amountOf(entry)));
  const fromAccount = seen.filter(({ from }) => !from);
  const unseen: string[] = [];
  for (const [key, amount] of lost) {
    const [, contract] = key.split(' of ');
    const [asset, holder] = key.split(' at ') as [string, string?];
    if (contract) {
      if (!control.some(({ address }) => friendly(address) === contract)) unseen.push(key);
      continue;
    }
    // One entry cannot stand for two losses, so a position is judged together with all else of its asset.
    const together = holder ? total([...lost].flatMap(([each, drop]) => (each.startsWith(asset) ? drop : []))) : amount;
    const shown = sumOf(holder ? seen : fromAccount, asset) + costsIn(review, asset);
    if (together > shown) unseen.push(`${together} of ${key}, against ${shown} shown`);
  }
  return unseen;
}

/** What a request puts in, and the asset that it is for, under the oracle's keys. */
export interface Trade {
  input: string;
  amount: bigint;
  output: string;
}

/** The guarantees that did not hold, in words. `trades` says what each one's input is. */
export async function brokenIn(review: Review, aftermath: Aftermath, trades: Trade[] = []): Promise<string[]> {
  const { guaranteed = [], gives = [] } = review.bottomLine ?? {};
  const fromAccount = gives.filter(({ from }) => !from);

  async function arrived(entry: Entry): Promise<bigint> {
    const [{ asset }, key] = [entry, keyOf(entry)];
    if (asset.kind === 'nft') return BigInt(await aftermath.owns(Address.parse(key)));
    const gain = await aftermath.gainOf(asset.master ? Address.parse(key) : null);
    return gain + costsIn(review, key) + sumOf(fromAccount, key);
  }

  const unmet: [key: string, words: string][] = [];
  for (const entry of guaranteed) {
    const options = [entry, ...entry.alternatives];
    const got = await Promise.all(options.map(arrived));
    if (options.some((option, at) => got[at]! >= amountOf(option))) continue;
    unmet.push([keyOf(entry), `${amountOf(entry)} of ${keyOf(entry)} guaranteed, ${got[0]} arrived`]);
  }

  const spent = trades.filter(({ output }) => !unmet.some(([key]) => key === output));
  function isBack(input: string): boolean {
    const elsewhere = total(spent.flatMap((trade) => (trade.input === input ? trade.amount : [])));
    const fees = costsIn(review, input) + (input === 'coin' ? REFUND_FEES * BigInt(unmet.length) : 0n);
    return (aftermath.lost.get(input) ?? 0n) <= elsewhere + fees;
  }
  return unmet.flatMap(([key, words]) => {
    const inputs = trades.flatMap(({ input, output }) => (output === key ? input : []));
    return (inputs.length > 0 ? inputs : [...aftermath.lost.keys()]).every(isBack) ? [] : `${words}, and no refund`;
  });
}

export const isAlarming = ({ findings }: Review) => findings.some(({ level }) => level !== 'warning');
