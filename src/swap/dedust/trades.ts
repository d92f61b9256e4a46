import { msg, type Text } from '../../i18n';
import { amountIn } from '../../preview';
import { dedustVault } from '../../registry';
import { lastField } from '../calls';
import type { Trades } from '../venue';

const POOL_TO_VAULT = 0xad4eb6f5;
const POOL_TO_POOL = 0x72aca8aa;
/** A pool pays back, and then exits with one of these. */
const REFUSALS: Record<number, Text> = { 304: msg('refund.minimum'), 305: msg('refund.deadline') };

const payoutIn: Trades['payoutIn'] = (calls) => lastField(calls, POOL_TO_VAULT, (fields) => fields.loadCoins());

export const trades: Trades = {
  takesOrdersAt: (address, paidWith) => address === dedustVault(paidWith === 'coin' ? undefined : paidWith),
  refusalAt(hop, pools) {
    const reason = pools.includes(hop.account) ? REFUSALS[hop.exitCode ?? 0] : undefined;
    return reason && { hop, reason, amount: hop.children[0] && amountIn(hop.children[0]) };
  },
  payoutIn,
  stoppedHalfway(calls) {
    const coinsHandedOn = lastField(calls, POOL_TO_POOL, (fields) =>
      fields.loadUint(4) === 0 ? fields.loadCoins() : undefined,
    );
    return coinsHandedOn !== undefined && coinsHandedOn === payoutIn(calls);
  },
};
