import { STAKE_GAS, TONSTAKERS_POOL } from '../../registry';
import { distinctCells, ONE_COIN, toCell } from '../../ton';
import type { DecodedMessage } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import { purchaseOf } from '../facts/sales';
import { tradeOf } from '../facts/trades';
import { coinsIn, contractAt, isVacant, sum, type TransferFacts } from '../facts/transfer';
import { coinsAmong, least, most } from './amounts';
import type { MessageRun } from './runs';
import type { AssetAmount } from './types';

/** Above this, coins that do not come back are no longer gas. */
export const GAS_SIZED = ONE_COIN / 2n;
/** The most that real apps attach for gas and then return. In one request, unidentified contracts are trusted with no more. */
export const RETURNED_GAS = (11n * ONE_COIN) / 10n;
// Notices carry a nanogram or so.
const DUST = 1_000_000n;
// A contract may add a little of its own to the change.
const SPARE_RENT = ONE_COIN / 10n;

const ERRANDS =
  /^(nft-static-data|sbt-.*|sale-(cancel|change-price)|auction-(start|cancel|finish)|dns-(change|renew)|change-(content|control)|unstake|liquidity-withdraw|multisig-approve)$/;

export function isMoreThanGas(gives: AssetAmount[]): boolean {
  return gives.some(({ asset }) => asset.kind !== 'coin') || coinsAmong(gives) > GAS_SIZED;
}

/** A request that needs only gas, if it is what it claims to be. */
export function needsOnlyGas({ payload }: DecodedMessage): boolean {
  return ERRANDS.test(payload.kind);
}

/** An account that runs no orders: it only keeps what it is sent. */
export function isPlainWallet(facts: TransferFacts, address: string): boolean {
  return isVacant(facts, address) || (contractAt(facts, address)?.role ?? facts.evidence.roles[address]) === 'wallet';
}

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
  got: bigint;
  mostBack: bigint;
  /** Change that passes through an unidentified contract. */
  atRisk: bigint;
}

function changeIn(facts: TransferFacts, message: DecodedMessage, price: bigint | undefined, run: MessageRun): bigint {
  const back = coinsIn(run.received);
  const gas = message.amount - (price ?? 0n);
  if (price === undefined && (message.to === facts.wallet || (back > gas && gas > GAS_SIZED))) return 0n;
  const sellsToken =
    tradeOf(facts, message) && price === 0n && run.received.every(({ asset }) => asset.kind === 'coin');
  const allowed = sellsToken ? 0n : price === undefined ? gas : gas + SPARE_RENT;
  return back <= allowed ? back : least([back, most([gas - run.fee])]);
}

/** With `trustsChange` off, what comes back is a return like any other, and the whole value counts as given. */
export function coinFlowOf(
  facts: TransferFacts,
  message: DecodedMessage,
  runs: MessageRun[],
  trustsChange: boolean,
): CoinFlow {
  const price = priceOf(facts, message);
  const sent = most(runs.map((run) => coinsIn(run.sent)));
  const value = message.wholeBalance && sent > 0n ? sent : message.amount;
  const gas = value - (price ?? 0n);
  const flows = runs
    .filter(({ whole }) => whole)
    .map((run) => {
      const change = trustsChange ? changeIn(facts, message, price, run) : 0n;
      const isWholeValueGiven = !trustsChange || (price === undefined && change < DUST);
      const kept = isWholeValueGiven ? gas : gas - change - run.fee;
      return { change, kept, got: coinsIn(run.received) - change, atRisk: least([change, run.exposure]) };
    });
  const kept = flows.length > 0 ? most(flows.map((flow) => flow.kept)) : gas;
  return {
    stated: price ?? kept,
    kept: price === undefined ? 0n : kept,
    change: least(flows.map(({ change }) => change)),
    got: least(flows.map(({ got }) => got)),
    mostBack: most(flows.map(({ got }) => got)),
    atRisk: most(flows.map(({ atRisk }) => atRisk)),
  };
}

// In nanograms, at the highest prices that mainnet has had. The masterchain's are 25 times these.
const FORWARDING = { message: 400_000n, bit: 400n, cell: 40_000n };
const MASTERCHAIN_TIMES = 25n;
const WALLET_GAS = { request: 5_000_000n, message: 1_000_000n };

function forwardingFee({ outgoing, to }: DecodedMessage): bigint {
  const cells = [outgoing?.body, outgoing?.stateInit].flatMap((boc) => (boc ? distinctCells(toCell(boc)) : []));
  const fee = FORWARDING.message + sum(cells.map(({ bits }) => FORWARDING.cell + FORWARDING.bit * BigInt(bits.length)));
  // Each byte is paid for twice: on its way to the wallet, and from it.
  return fee + fee * (to.startsWith('-1:') ? MASTERCHAIN_TIMES : 1n);
}

/** The most that the wallet itself pays to send these messages, by their sizes. */
export function feeCeiling(messages: DecodedMessage[]): bigint {
  return WALLET_GAS.request + sum(messages.map((message) => WALLET_GAS.message + forwardingFee(message)));
}
