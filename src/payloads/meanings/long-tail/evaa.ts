import { WELL_KNOWN_JETTONS } from '../../../registry';
import { type RawAddress, sha256 } from '../../../ton';
import type { Call } from '../../payload';
import type { Meanings, Values } from '../../values';
import { callOf } from '../field-names';

const AS_MUCH_AS_ALLOWED = 2n ** 64n - 1n;

/** An asset's id is the SHA-256 of its ticker. */
function assetWithId(id: string): RawAddress | 'coin' | undefined {
  const isNamed = (ticker: string): boolean => sha256(ticker).toString('hex') === id;
  if (isNamed('TON')) return 'coin';
  return WELL_KNOWN_JETTONS.find(({ symbol, aliases = [] }) => [symbol, ...aliases].some(isNamed))?.master;
}

/** One request both withdraws and borrows: what exceeds the sender's deposit is a loan. */
function withdrawal(values: Values): Call {
  const amount = values.number('amount');
  return {
    ...callOf(values),
    operation: 'withdraw-or-borrow',
    asset: assetWithId(values.hex('asset_id')),
    ...(amount === AS_MUCH_AS_ALLOWED ? { all: true } : { amount }),
  };
}

/** Where it withdraws too, the amount is the withdrawal's: the message itself shows what is supplied. */
function supplying(values: Values): Call {
  const taken = withdrawal(values.record('withdraw'));
  return taken.amount === 0n ? { kind: 'call', operation: 'supply' } : { ...taken, operation: 'supply-and-withdraw' };
}

function supplyWithdraw(values: Values): Call {
  const amount = values.record('supply').maybeNumber('amount');
  if (amount === 0n) return withdrawal(values.record('withdraw'));
  const call = supplying(values);
  return call.operation === 'supply' && amount ? { ...call, amount, asset: 'coin' } : call;
}

function liquidation(values: Values): Call {
  return { ...callOf(values, { recipient: 'liquidator' }), operation: 'liquidate' };
}

export const evaa: Meanings = {
  evaa_withdraw: withdrawal,
  evaa_supply_withdraw: supplyWithdraw,
  // The tokens that carry it are supplied, whatever it gives as the amount.
  evaa_jetton_supply_withdraw: supplying,
  evaa_liquidate: liquidation,
  evaa_through_oracle(values) {
    const operation = values.record('operation');
    return operation.variant === 'liquidate' ? liquidation(operation) : supplyWithdraw(operation);
  },
};
