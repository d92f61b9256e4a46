import { byAsset } from '../facts/outflows';
import type { TransferFacts } from '../facts/transfer';
import { GAS_SIZED } from '../policy';
import { amountOf } from './amounts';
import { bottomLineOf } from './bottom-line';
import { firstRunsOf } from './runs';
import type { AssetAmount } from './types';

/** What leaves in the preview all the same: all that the other messages give, and the tokens of those that fail late. */
export function stillSent(facts: TransferFacts): AssetAmount[] {
  const { run, messages } = facts;
  const failed = new Set(run?.effects.failures.map(({ messageIndex }) => messageIndex));
  if (!run || failed.has(undefined)) return [];
  return bottomLineOf(facts).lines.flatMap(({ message, gives }) => {
    const own = gives.filter(({ holder }) => holder === message.from);
    if (!failed.has(message.index)) return messages.length > 1 ? own : [];
    const [first] = firstRunsOf(facts, message);
    const gone = byAsset(first?.sent ?? []).map(({ asset, amount }) => ({
      asset,
      amount: amount - amountOf(asset, first?.received ?? []),
    }));
    return gone.filter(({ asset, amount }) => amount > (asset.kind === 'coin' ? GAS_SIZED : 0n));
  });
}
