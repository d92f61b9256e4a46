import { beginCell, type Cell, contractAddress } from '@ton/core';
import type { AccountState } from '../chain';
import { TONSTAKERS_PAYOUT_CODE, TONSTAKERS_POOL } from '../registry';
import { mentions, type RawAddress, toAddress, toCell } from '../ton';
import { callGetter, type GetMethods } from './get-method';

export type PayoutKind = 'deposit' | 'withdrawal';

/** This round's collections of payouts, by the pool's own word. Each exists once anyone has asked for one. */
export type CurrentPayouts = Partial<Record<PayoutKind, RawAddress>>;

/** A collection that is proved to be the pool's. */
export interface PayoutRound {
  kind: PayoutKind;
  /** Once the pool has handed over: what is left to pay, and the payouts that share it. */
  paying?: { left: bigint; owed: bigint };
}

/** An NFT that Tonstakers redeems by itself, to whoever holds it when the round ends. */
export interface Payout {
  kind: PayoutKind;
  /** What went in: coins for a deposit, tsTON for a withdrawal. */
  amount: bigint;
  /** In coins. Absent for a withdrawal whose rate is not known. */
  worth?: bigint;
}

/** Runs nothing, and proves nothing. */
export function mayIssuePayouts({ data }: AccountState): boolean {
  return data !== undefined && mentions(toCell(data), TONSTAKERS_POOL);
}

/**
 * The pool forgets a collection when its round ends, and anyone can deploy the same code. But the address shows what it
 * was created as: one that began empty, with this code and the pool as its owner, has minted only at the pool's order.
 */
function bornOfPool(address: RawAddress, code: Cell, data: Cell): PayoutRound | undefined {
  if (code.hash().toString('hex') !== TONSTAKERS_PAYOUT_CODE) return undefined;
  try {
    const fields = data.beginParse();
    const owed = fields.loadCoins();
    fields.loadAddress();
    const [distribution, content] = [fields.loadMaybeRef()?.beginParse(), fields.loadRef()];
    const first = beginCell().storeCoins(0).storeAddress(toAddress(TONSTAKERS_POOL)).storeBit(false).storeRef(content);
    if (!distribution || contractAddress(0, { code, data: first.endCell() }).toRawString() !== address)
      return undefined;
    const [isPaying, paysTokens, left] = [distribution.loadBit(), distribution.loadBit(), distribution.loadCoins()];
    return { kind: paysTokens ? 'deposit' : 'withdrawal', paying: isPaying && owed > 0n ? { left, owed } : undefined };
  } catch {
    // That code never writes such data.
    return undefined;
  }
}

/** Undefined for any collection but Tonstakers' own, of this round or an earlier one. Mainnet only. */
export function payoutRound({ address, code, data }: AccountState, current: CurrentPayouts): PayoutRound | undefined {
  const kind = (['withdrawal', 'deposit'] as const).find((each) => current[each] === address);
  return (code && data && bornOfPool(address, toCell(code), toCell(data))) || (kind && { kind });
}

/** Of an item that the round's collection has vouched for. `rate`: the pool's coins, and the tsTON that shares them. */
export async function payoutIn(
  chain: GetMethods,
  item: RawAddress,
  { kind, paying }: PayoutRound,
  rate: { coins: bigint; tokens: bigint } | undefined,
): Promise<Payout | undefined> {
  const amount = await callGetter(chain, item, 'get_bill_amount', [], (stack) => stack.int(0));
  if (!amount) return undefined;
  if (kind === 'deposit') return { kind, amount, worth: amount };
  if (paying) return { kind, amount, worth: (amount * paying.left) / paying.owed };
  return { kind, amount, worth: rate && (amount * rate.coins) / rate.tokens };
}
