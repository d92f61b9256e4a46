import type { Leg } from '../facts/messages';
import { isRelayerFee, type Scene, sum } from '../facts/transfer';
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
function takeRelayerFee(scene: Scene, messages: MessageLine[]): AssetAmount[] | undefined {
  const line = messages.find(({ leg }) => isRelayerFee(scene, leg));
  if (!line) return undefined;
  const fee = line.gives.filter(({ as, to }) => as === 'stated' && to === scene.intent.gasless?.relay);
  line.gives = line.gives.filter((given) => !fee.includes(given));
  return fee.map(({ asset, amount }) => ({ asset, amount }));
}

function compute(scene: Scene): BottomLine {
  const { legs, evidence } = scene;
  const allRuns = runsOf(scene);
  const previewed = allRuns.some(({ partial }) => !partial);
  const byMessage = runsByMessage(scene);
  const parts = legs.map((leg) => {
    const runs = byMessage[leg.index] ?? [];
    const bound = isBound(scene, leg, runs);
    // An identified exchange refunds an order that comes too late, which is no loss.
    const believed = runs.filter(({ whole, isRerun }) => whole && !(bound && isRerun));
    return { leg, runs, believed, bound, coins: coinFlowOf(scene, leg, believed, true) };
  });
  if (sum(parts.map(({ coins }) => coins.atRisk)) > RETURNED_GAS) {
    for (const part of parts.filter(({ coins }) => coins.atRisk > 0n)) {
      part.coins = coinFlowOf(scene, part.leg, part.believed, false);
      part.bound = false;
    }
  }

  const keepers = parts.filter(({ coins }) => coins.kept > 0n);
  const kept = sum(keepers.map(({ coins }) => coins.kept));
  const isGas = kept <= GAS_SIZED + (previewed ? WALLET_RENT : USUAL_GAS) * BigInt(Math.max(keepers.length - 1, 0));
  const messages = parts.map((part) => {
    const line = messageLineOf(scene, part.leg, part);
    return isGas ? line : { ...line, gives: [...line.gives, ...attachedTo(scene, part.leg, part.coins.kept)] };
  });
  const stated = statedControl(scene);
  const seen = settleOwnership(scene, messages);
  const control = [...stated, ...seen.filter(({ contract }) => !stated.some((lost) => lost.contract === contract))];
  const relayerFee = takeRelayerFee(scene, messages);
  const gives = messages.flatMap((line) => line.gives);
  const fees = allRuns.map(({ effects }) => effects.fee);
  const networkFee = fees.length > 0 ? most(fees) : evidence.complete ? feeCeiling(legs) : undefined;
  return {
    messages,
    gives,
    gets: messages.flatMap((line) => line.gets),
    pays: relayerFee ?? asCoins((networkFee ?? 0n) + (isGas ? kept : 0n)),
    networkFee,
    priced: fees.length > 0,
    change: relayerFee ? 0n : sum(parts.map(({ coins }) => coins.change)),
    previewed,
    control,
    unchecked: uncheckedLosses(scene, gives),
  };
}

// By its legs, which a scene keeps when it is spread into a rule's subject.
const computed = new WeakMap<Leg[], BottomLine>();

/** Worked out once for each scene. Whatever asks about loss reads this, and adds up nothing from messages or traces. */
export function bottomLineOf(scene: Scene): BottomLine {
  const line = computed.get(scene.legs) ?? compute(scene);
  computed.set(scene.legs, line);
  return line;
}

/** A message's own part of it. A wrapped message has none: it counts in the line of the one that carries it. */
export function lineOf(scene: Scene, leg: Leg): MessageLine | undefined {
  return leg.message && bottomLineOf(scene).messages[leg.index];
}
