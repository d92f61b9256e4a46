import type { Slice } from '@ton/core';
import * as v from 'valibot';
import { wireAddress, wireAmount, wireOptional } from '../../chain';
import { dedustVault, STAKE_GAS, TONSTAKERS_POOL, TSTON_MASTER } from '../../registry';
import { type RawAddress, readBoc } from '../../ton';
import type { AccountEvent, Move, Operation } from '../event';
import { dedustAt, TONSTAKERS, type Trade } from '../intent-trades';

// tonapi sums up most swaps and stakes by itself. The rest, refunds among them, come as the calls that they are made of.

/** A move, and who was at its other end. */
type Flow = Move & Pick<Operation, 'kind' | 'counterparty'>;

const party = v.object({ address: wireAddress });
const callAction = v.object({
  SmartContractExec: v.object({
    executor: party,
    contract: party,
    gram_attached: wireOptional(wireAmount),
    ton_attached: wireOptional(wireAmount),
    operation: v.string(),
    payload: wireOptional(v.string()),
  }),
});
type Call = v.InferOutput<typeof callAction>['SmartContractExec'];

// An operation is given by its op-code or, where tonapi knows it, by name.
const COIN_SWAP = ['0xea06185d', 'DedustSwap'];
const VAULT_TO_POOL = ['0x61ee542d', 'DedustSwapExternal'];
const POOL_TO_POOL = ['0x72aca8aa', 'DedustSwapPeer'];
const POOL_TO_VAULT = ['0xad4eb6f5', 'DedustPayoutFromPool'];
const HEAD_BITS = 32 + 64;

const lastOf = (calls: Call[], names: string[]): Call | undefined =>
  calls.findLast(({ operation }) => names.includes(operation));

function fieldOf(call: Call | undefined, read: (fields: Slice) => bigint | undefined): bigint | undefined {
  try {
    return call?.payload ? read(readBoc(Buffer.from(call.payload, 'hex')).beginParse().skip(HEAD_BITS)) : undefined;
  } catch {
    // tonapi may describe a payload in words. The amounts then stay as they moved, gas included.
    return undefined;
  }
}

const amountIn = (call: Call | undefined): bigint | undefined => fieldOf(call, (fields) => fields.loadCoins());
const masterOf = ({ asset }: Move): RawAddress | undefined =>
  asset.kind === 'jetton' ? asset.token.master : undefined;
const isCoin = ({ asset }: Move): boolean => asset.kind === 'coin';

/** Coins travel together with their gas. `named` is the part of them that is not gas. */
function moveOf({ direction, asset, amount }: Move, named = amount): Move {
  return { direction, asset, amount: asset.kind === 'coin' && named < amount ? named : amount };
}

function isWithVault(flow: Flow): boolean {
  const master = masterOf(flow);
  return (master !== undefined || isCoin(flow)) && flow.counterparty?.address === dedustVault(master);
}

function dedustTrade(paid: Flow, got: Flow | undefined, calls: Call[]): Trade | undefined {
  const order = lastOf(calls, isCoin(paid) ? COIN_SWAP : VAULT_TO_POOL);
  if (!got || !order || !isWithVault(paid) || !isWithVault(got)) return undefined;
  const payout = amountIn(lastOf(calls, POOL_TO_VAULT));
  // The second pool of two gives back the coins that the first had bought.
  const handedOn = fieldOf(lastOf(calls, POOL_TO_POOL), (fields) =>
    fields.loadUint(4) === 0 ? fields.loadCoins() : undefined,
  );
  const refunded = masterOf(paid) === masterOf(got) || (isCoin(got) && handedOn !== undefined && handedOn === payout);
  return {
    kind: refunded ? 'swap-refund' : 'swap',
    moves: [moveOf(paid, amountIn(order)), moveOf(got, payout)],
    counterparty: paid.counterparty && dedustAt(paid.counterparty.address),
  };
}

function tonstakersTrade(paid: Flow, got: Flow | undefined, calls: Call[]): Trade | undefined {
  const counterparty = TONSTAKERS;
  const minted = got?.kind === 'mint' && masterOf(got) === TSTON_MASTER ? moveOf(got) : undefined;
  if (isCoin(paid) && paid.counterparty?.address === TONSTAKERS_POOL && minted) {
    const stake = moveOf(paid, paid.kind === 'stake' ? paid.amount : paid.amount - STAKE_GAS);
    return { kind: 'stake', moves: [stake, minted], counterparty };
  }
  if (paid.kind !== 'burn' || masterOf(paid) !== TSTON_MASTER) return undefined;
  if (minted) return { kind: 'unstake-refund', moves: [moveOf(paid), minted], counterparty };
  const notice = calls.find(({ contract }) => contract.address === TONSTAKERS_POOL);
  if (!got) return notice && { kind: 'unstake-request', moves: [moveOf(paid)], counterparty };
  if (!isCoin(got) || got.counterparty?.address !== TONSTAKERS_POOL) return undefined;
  const gas = got.kind === 'unstake' ? 0n : (notice?.gram_attached ?? notice?.ton_attached ?? 0n);
  const payout = moveOf(got, got.amount > gas ? got.amount - gas : 0n);
  return { kind: 'unstake', moves: [moveOf(paid), payout], counterparty };
}

/** A route that tonapi gives as one swap for each pool. */
function chainedSwaps([paid, bought, spent, got, ...rest]: Flow[]): Trade | undefined {
  if (!paid || !bought || !spent || !got || rest.length > 0) return undefined;
  const areSwaps = [paid, bought, spent, got].every(({ kind }) => kind === 'swap');
  return areSwaps && masterOf(bought) === masterOf(spent) && bought.amount === spent.amount
    ? { kind: 'swap', moves: [moveOf(paid), moveOf(got)], counterparty: paid.counterparty }
    : undefined;
}

function tradeIn(flows: Flow[], calls: Call[]): Trade | undefined {
  const [paid, got, ...rest] = flows;
  if (rest.length > 0) return chainedSwaps(flows);
  if (paid?.direction !== 'out' || got?.direction === 'out') return undefined;
  return dedustTrade(paid, got, calls) ?? tonstakersTrade(paid, got, calls);
}

function coinChange(moves: Move[]): bigint {
  return moves.filter(isCoin).reduce((sum, { direction, amount }) => sum + (direction === 'in' ? amount : -amount), 0n);
}

/** An event that is one swap, stake or unstake and nothing else, as one operation. Its gas moves into `extra`. */
export function withTradeJoined(event: AccountEvent, actions: unknown[]): AccountEvent {
  const { operations } = event;
  if (operations.some(({ kind, aside, failed }) => failed || (kind === 'other' && !aside))) return event;
  const flows = operations.flatMap(({ kind, counterparty, moves }) =>
    moves.map((move) => ({ ...move, kind, counterparty })),
  );
  const calls = actions.flatMap((action) => {
    const parsed = v.safeParse(callAction, action);
    return parsed.success ? [parsed.output.SmartContractExec] : [];
  });
  const trade = tradeIn(flows, calls);
  if (!trade) return event;
  const extra = event.extra + coinChange(flows) - coinChange(trade.moves);
  return { ...event, extra, operations: [{ ...trade, failed: false }] };
}
