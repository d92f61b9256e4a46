import { beginCell } from '@ton/core';
import { LoupeError, msg } from '../i18n';
import { STAKE_GAS, TONSTAKERS_POOL } from '../registry';
import { type RawAddress, toAddress } from '../ton';
import { type Account, callMessage, type OutgoingMessage, type TransferIntent } from '../wallet';
import type { StakingPool } from './pool';
import { quoteStaking, type StakingAction, type StakingQuote } from './quotes';

const DEPOSIT = 0x47d54391;
const BURN = 0x595f07bc;

/** Nearly all of it comes back. */
export const UNSTAKE_GAS = 1_050_000_000n;

function stakeMessage({ network }: Account, coins: bigint): OutgoingMessage {
  const body = beginCell().storeUint(DEPOSIT, 32).storeUint(0, 64).endCell();
  return callMessage(TONSTAKERS_POOL, coins + STAKE_GAS, body, network);
}

/** An unstake that cannot be paid at once gives the tsTON back: it never turns into a wait that was not asked for. */
function unstakeMessage(
  { address, network }: Account,
  jettonWallet: RawAddress,
  tokens: bigint,
  atRoundEnd: boolean,
): OutgoingMessage {
  const fillOrKill = !atRoundEnd;
  const body = beginCell()
    .storeUint(BURN, 32)
    .storeUint(0, 64)
    .storeCoins(tokens)
    .storeAddress(toAddress(address))
    .storeMaybeRef(beginCell().storeBit(atRoundEnd).storeBit(fillOrKill).endCell());
  return callMessage(jettonWallet, UNSTAKE_GAS, body.endCell(), network);
}

export interface StakingRequest {
  account: Account;
  action: StakingAction;
  amount: bigint;
  /** The account's own wallet for tsTON. */
  jettonWallet?: RawAddress;
  /** What was on screen. */
  shown: StakingQuote;
  /** Read after the user asked. */
  pool: StakingPool;
}

/** Throws if the pool would now refuse, or would no longer do what was on screen. */
export function stakingTransfer(request: StakingRequest): Pick<TransferIntent, 'messages'> {
  const { account, action, amount, jettonWallet, shown, pool } = request;
  const fresh = quoteStaking(action, amount, pool);
  // Others' stakes move the rate only by rounding, and a round's profit by far less than a thousandth.
  if (fresh.deferred !== shown.deferred || fresh.amountOut * 1000n < shown.amountOut * 999n)
    throw new LoupeError('quote-stale', msg('staking.termsChanged'));
  if (action === 'stake') return { messages: [stakeMessage(account, amount)] };
  if (!jettonWallet) throw new Error('tsTON is burnt in its wallet');
  return { messages: [unstakeMessage(account, jettonWallet, amount, action === 'unstake-later')] };
}
