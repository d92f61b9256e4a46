import { msg, type Text } from '../i18n';
import { COIN_UNIT, type JettonHolding, overdraftOf, type Unit } from '../portfolio';
import { COIN_DECIMALS, decimalOf } from '../ton';
import { TOKEN_GAS_VALUE } from '../wallet';
import { type AssetId, COIN_ID } from './batch';
import type { Payment } from './payments';

/** Of the rows of one asset that are still to be paid. */
export interface Total {
  asset: AssetId;
  unit: Unit;
  amount: bigint;
  count: number;
  problem?: Text;
}

interface Funds {
  coins: bigint;
  holdings: JettonHolding[];
  /** How many messages one signature carries. */
  perPart: number;
}

export function totalsOf(payments: Payment[], { coins, holdings, perPart }: Funds): Total[] {
  const totals = new Map<AssetId, Total>();
  for (const { sum, held } of payments) {
    if (!sum || held) continue;
    const { amount = 0n, count = 0 } = totals.get(sum.asset) ?? {};
    totals.set(sum.asset, { asset: sum.asset, unit: sum.unit, amount: amount + sum.amount, count: count + 1 });
  }
  const coinTotal = totals.get(COIN_ID)?.amount ?? 0n;

  function problemOf({ asset, unit, amount, count }: Total): Text | undefined {
    if (asset === COIN_ID)
      return overdraftOf(amount, COIN_UNIT, coins) ?? (amount === coins ? msg('batch.nothingForFees') : undefined);
    const overdraft = overdraftOf(amount, unit, holdings.find(({ token }) => token.master === asset)?.balance ?? 0n);
    // Each part's change is back before the next needs it, so only one part's gas is sure to be needed at once.
    const gas = TOKEN_GAS_VALUE * BigInt(Math.min(count, perPart));
    if (overdraft || gas < coins || coinTotal > coins) return overdraft;
    return msg('portfolio.lacksGas', {
      needed: decimalOf(gas, COIN_DECIMALS),
      held: decimalOf(coins, COIN_DECIMALS, 4),
    });
  }

  return [...totals.values()].map((total) => ({ ...total, problem: problemOf(total) }));
}
