import type { PricedStep } from '../routes';

/** What decides a constant-product pool's price. Fees are in hundredths of a percent. */
export interface Terms {
  reserveIn: bigint;
  reserveOut: bigint;
  lpFee: bigint;
  protocolFee: bigint;
}

const WHOLE = 10_000n;

/** As both versions of the pool work it out. The second has no get-method for it. */
export function swapIn(
  { reserveIn, reserveOut, lpFee, protocolFee }: Terms,
  amountIn: bigint,
): Pick<PricedStep, 'amountIn' | 'amountOut' | 'fee' | 'price'> {
  const traded = amountIn * (WHOLE - lpFee);
  const bought = (traded * reserveOut) / (reserveIn * WHOLE + traded);
  return {
    amountIn,
    amountOut: (bought * (WHOLE - protocolFee)) / WHOLE,
    fee: amountIn - (traded * (WHOLE - protocolFee)) / WHOLE ** 2n,
    price: Number(reserveOut) / Number(reserveIn),
  };
}
