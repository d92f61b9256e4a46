import { sum } from '../../ton';
import { allRuns } from '../facts/evidence';
import type { DecodedMessage } from '../facts/messages';
import { isRelayerFee, oncePerTransfer, type TransferFacts } from '../facts/transfer';
import { GAS_ALLOWANCE, GAS_SIZED, TRANSFER_GAS, WALLET_RENT } from '../policy';
import { asCoins, most } from './amounts';
import { statedControl } from './control';
import { feeCeiling, usualFee } from './fees';
import { coinFlowOf } from './gas';
import { isPredictable } from './guarantees';
import { attachedTo, messageLineOf } from './message-line';
import { mintsOf } from './mints';
import { settleOwnership } from './ownership';
import { runsOf } from './runs';
import type { AssetAmount, BottomLine, LostControl, MessageLine } from './types';
import { unprovenLosses } from './unproven-losses';

/** Moves a gasless transfer's fee out of what is given. Anything more that its message takes stays there. */
function takeRelayerFee(facts: TransferFacts, lines: MessageLine[]): AssetAmount[] | undefined {
  const line = lines.find(({ message }) => isRelayerFee(facts, message));
  if (!line) return undefined;
  const fee = line.gives.filter(({ as, to }) => as === 'stated' && to === facts.intent.gasless?.relay);
  line.gives = line.gives.filter((given) => !fee.includes(given));
  return fee.map(({ asset, amount }) => ({ asset, amount }));
}

function compute(facts: TransferFacts): BottomLine {
  const { messages, evidence } = facts;
  const runs = allRuns(evidence);
  const previewed = runs.some(({ partial }) => !partial);
  const parts = messages.map((message) => {
    const predictable = isPredictable(facts, message);
    // An identified exchange refunds an order that comes too late, which is no loss.
    const counted = runsOf(facts, message).filter(({ whole, isRerun }) => whole && !(predictable && isRerun));
    return { message, counted, predictable, coins: coinFlowOf(facts, message, counted, true) };
  });
  if (sum(parts.map(({ coins }) => coins.atRisk)) > GAS_ALLOWANCE) {
    for (const part of parts.filter(({ coins }) => coins.atRisk > 0n)) {
      part.coins = coinFlowOf(facts, part.message, part.counted, false);
    }
  }

  const keepers = parts.filter(({ coins }) => coins.kept > 0n);
  const kept = sum(keepers.map(({ coins }) => coins.kept));
  const isGas = kept <= GAS_SIZED + (previewed ? WALLET_RENT : TRANSFER_GAS) * BigInt(Math.max(keepers.length - 1, 0));
  const lines = parts.map((part) => {
    const line = messageLineOf(facts, part.message, part);
    return isGas ? line : { ...line, gives: [...line.gives, ...attachedTo(facts, part.message, part.coins.kept)] };
  });
  const stated = statedControl(facts);
  const isStated = ({ contract, how }: LostControl): boolean =>
    stated.some((lost) => lost.contract === contract && (lost.how === 'royalty') === (how === 'royalty'));
  const control = [...stated, ...settleOwnership(facts, lines).filter((lost) => !isStated(lost))];
  const relayerFee = takeRelayerFee(facts, lines);
  const gives = lines.flatMap((line) => line.gives);
  const expected = lines.flatMap((line) => line.expected);
  const fees = runs.map(({ effects }) => effects.fee);
  const networkFee = fees.length > 0 ? most(fees) : evidence.complete ? feeCeiling(messages) : undefined;
  return {
    lines,
    gives,
    mints: mintsOf(facts, expected),
    control,
    expected,
    pays: relayerFee ?? asCoins((networkFee ?? 0n) + (isGas ? kept : 0n)),
    networkFee,
    isFeeHigh: (networkFee ?? 0n) > usualFee(facts.allMessages),
    priced: fees.length > 0,
    change: relayerFee ? 0n : sum(parts.map(({ coins }) => coins.change)),
    previewed,
    unproven: unprovenLosses(facts, gives),
  };
}

export const bottomLineOf = oncePerTransfer(compute);

/** A message's own part of it. A wrapped message has none: it counts in the line of the one that carries it. */
export function lineOf(facts: TransferFacts, message: DecodedMessage): MessageLine | undefined {
  return message.outgoing && bottomLineOf(facts).lines[message.index];
}
