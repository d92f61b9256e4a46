import { coinsIn } from '../../preview';
import { STAKE_GAS, TONSTAKERS_POOL } from '../../registry';
import { type DecodedMessage, needsOnlyGas } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import { purchaseOf, saleAt } from '../facts/sales';
import { tradeOf } from '../facts/trades';
import { isPlainWallet, type TransferFacts } from '../facts/transfer';
import { DUST, GAS_SIZED, SPARE_RENT } from '../policy';
import { least, most } from './amounts';
import type { MessageRun } from './runs';
import { isUnread } from './unproven-losses';

/** The coins that an order says it puts in. */
export function coinsGoingIn(facts: TransferFacts, { payload, to, amount, index }: DecodedMessage): bigint | undefined {
  // This order names no amount. The pool's fixed gas is left out once a preview shows it coming back.
  const isStake = payload.kind === 'stake' && to === TONSTAKERS_POOL && amount > STAKE_GAS;
  if (isStake && coinsIn(facts.received[index]) > GAS_SIZED) return amount - STAKE_GAS;
  if ('amountIn' in payload) return payload.amountIn;
  return 'amount' in payload ? payload.amount : undefined;
}

/** The part of a message's value that is meant to be given, the rest being gas. Undefined if nothing tells them apart. */
function priceOf(facts: TransferFacts, message: DecodedMessage): bigint | undefined {
  if (tokenOutflow(facts, message)) return 0n;
  if (needsOnlyGas(message)) return isPlainWallet(facts, message.to) ? undefined : 0n;
  const price =
    purchaseOf(facts, message)?.price ??
    (tradeOf(facts, message)?.identified ? coinsGoingIn(facts, message) : undefined);
  return price === undefined ? undefined : least([price, message.amount]);
}

/** Where one message's coins end up, at worst. */
export interface CoinFlow {
  stated: bigint;
  /** Gas that neither comes back nor goes to the network. */
  kept: bigint;
  change: bigint;
  /** The part of the change that someone else could keep. */
  atRisk: bigint;
  /** Change that is shown as a forecast, and not counted on. */
  doubtful: bigint;
  expected: bigint;
  mostBack: bigint;
}

function changeIn(facts: TransferFacts, message: DecodedMessage, price: bigint | undefined, run: MessageRun): bigint {
  const back = coinsIn(run.received);
  const gas = message.amount - (price ?? 0n);
  if (price === undefined && (message.to === facts.wallet || (back > gas && gas > GAS_SIZED))) return 0n;
  const isPaidInCoins =
    run.received.every(({ asset }) => asset.kind === 'coin') && run.received.some(({ pastRecipient }) => pastRecipient);
  const order = tradeOf(facts, message)?.order;
  const sellsToken = order && price === 0n && isPaidInCoins;
  const allowed = sellsToken ? 0n : price === undefined ? gas : gas + SPARE_RENT;
  // Gas that a token's wallets keep is not taken out of a minimum that was paid.
  const minimum = sellsToken && order.kind === 'swap' && order.minOut && order.minOut <= back ? order.minOut : 0n;
  return back <= allowed ? back : least([back - minimum, most([gas - run.fee])]);
}

/**
 * A run shows one path of several. Its change is that of all of them only where the bytes tell gas from price and all
 * went well. Otherwise the refusal, the empty address or the unread order that sent it back may be gone by the landing.
 */
function takesOnlyPath(
  facts: TransferFacts,
  message: DecodedMessage,
  price: bigint | undefined,
  run: MessageRun,
): boolean {
  const staysIfRefused = !message.bounce && saleAt(facts, message.to) !== undefined;
  return price !== undefined && !run.failed && !isUnread(message) && !staysIfRefused;
}

/** With `countsOnChange` off, the whole value is given, and its change is only expected. */
export function coinFlowOf(
  facts: TransferFacts,
  message: DecodedMessage,
  runs: MessageRun[],
  countsOnChange: boolean,
): CoinFlow {
  const price = priceOf(facts, message);
  const sent = most(runs.map((run) => coinsIn(run.sent)));
  const value = message.wholeBalance && sent > 0n ? sent : message.amount;
  const gas = value - (price ?? 0n);
  const flows = runs.map((run) => {
    // A payment that bounces is still a payment: someone may be there to take it when it lands.
    if (price === undefined && run.failed) return { change: 0n, kept: gas, gain: 0n, atRisk: 0n };
    const change = changeIn(facts, message, price, run);
    return {
      change,
      kept: !countsOnChange || (price === undefined && change < DUST) ? gas : gas - change - run.fee,
      gain: coinsIn(run.received) - change,
      atRisk: takesOnlyPath(facts, message, price, run) ? least([change, run.exposure]) : change,
    };
  });
  const kept = flows.length > 0 ? most(flows.map((flow) => flow.kept)) : gas;
  const change = least(flows.map((flow) => flow.change));
  return {
    stated: price ?? kept,
    kept: price === undefined ? 0n : kept,
    change: countsOnChange ? change : 0n,
    atRisk: most(flows.map(({ atRisk }) => atRisk)),
    doubtful: countsOnChange ? 0n : most(flows.map((flow) => flow.change)),
    expected: least(flows.map((flow) => flow.gain + (countsOnChange ? 0n : flow.change))),
    mostBack: most(flows.map(({ gain }) => gain)),
  };
}
