import type { DecodedMessage } from '../facts/messages';
import { isRelayerFee, sum, type TransferFacts } from '../facts/transfer';
import { asCoins, most } from './amounts';
import { statedControl } from './control';
import { coinFlowOf, feeCeiling, GAS_SIZED, RETURNED_GAS } from './gas';
import { attachedTo, isBound, messageLineOf } from './message-line';
import { settleOwnership } from './ownership';
import { runsByMessage, runsOf } from './runs';
import type { AssetAmount, BottomLine, MessageLine } from './types';
import { uncheckedLosses } from './unproven-losses';

// What a recipient's new jetton wallet keeps for its storage; over a long payroll it adds up.
const WALLET_RENT = 25_000_000n;
// What apps attach to a token transfer, all of which may be spent for all that is known without a preview.
const USUAL_GAS = 100_000_000n;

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
  const allRuns = runsOf(facts);
  const previewed = allRuns.some(({ partial }) => !partial);
  const byMessage = runsByMessage(facts);
  const parts = messages.map((message) => {
    const runs = byMessage[message.index] ?? [];
    const bound = isBound(facts, message, runs);
    // An identified exchange refunds an order that comes too late, which is no loss.
    const believed = runs.filter(({ whole, isRerun }) => whole && !(bound && isRerun));
    return { message, runs, believed, bound, coins: coinFlowOf(facts, message, believed, true) };
  });
  if (sum(parts.map(({ coins }) => coins.atRisk)) > RETURNED_GAS) {
    for (const part of parts.filter(({ coins }) => coins.atRisk > 0n)) {
      part.coins = coinFlowOf(facts, part.message, part.believed, false);
      part.bound = false;
    }
  }

  const keepers = parts.filter(({ coins }) => coins.kept > 0n);
  const kept = sum(keepers.map(({ coins }) => coins.kept));
  const isGas = kept <= GAS_SIZED + (previewed ? WALLET_RENT : USUAL_GAS) * BigInt(Math.max(keepers.length - 1, 0));
  const lines = parts.map((part) => {
    const line = messageLineOf(facts, part.message, part);
    return isGas ? line : { ...line, gives: [...line.gives, ...attachedTo(facts, part.message, part.coins.kept)] };
  });
  const stated = statedControl(facts);
  const seen = settleOwnership(facts, lines);
  const control = [...stated, ...seen.filter(({ contract }) => !stated.some((lost) => lost.contract === contract))];
  const relayerFee = takeRelayerFee(facts, lines);
  const gives = lines.flatMap((line) => line.gives);
  const fees = allRuns.map(({ effects }) => effects.fee);
  const networkFee = fees.length > 0 ? most(fees) : evidence.complete ? feeCeiling(messages) : undefined;
  return {
    lines,
    gives,
    gets: lines.flatMap((line) => line.gets),
    pays: relayerFee ?? asCoins((networkFee ?? 0n) + (isGas ? kept : 0n)),
    networkFee,
    priced: fees.length > 0,
    change: relayerFee ? 0n : sum(parts.map(({ coins }) => coins.change)),
    previewed,
    control,
    unchecked: uncheckedLosses(facts, gives),
  };
}

// By its messages, which a facts keeps when it is spread into a rule's subject.
const computed = new WeakMap<DecodedMessage[], BottomLine>();

/** Worked out once for each facts. Whatever asks about loss reads this, and adds up nothing from messages or traces. */
export function bottomLineOf(facts: TransferFacts): BottomLine {
  const line = computed.get(facts.messages) ?? compute(facts);
  computed.set(facts.messages, line);
  return line;
}

/** A message's own part of it. A wrapped message has none: it counts in the line of the one that carries it. */
export function lineOf(facts: TransferFacts, message: DecodedMessage): MessageLine | undefined {
  return message.outgoing && bottomLineOf(facts).lines[message.index];
}
