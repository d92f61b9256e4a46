import { type Builder, beginCell } from '@ton/core';
import { type RawAddress, toAddress } from '../../ton';
import { callMessage, jettonTransferMessage, type OutgoingMessage } from '../../wallet';
import { leastOf } from '../slippage';
import type { OrderTerms, Quote, Step } from '../venue';

const COIN_SWAP = 0xea06185d;
const JETTON_SWAP = 0xe3a0d482;

const COIN_GAS = 200_000_000n;
const JETTON_GAS = 300_000_000n;
const FORWARDED_GAS = 250_000_000n;

// Measured on the exchange's own code, at mainnet's prices of gas.
const SPENT_ON_ONE_POOL = 4_000_000n;
const SPENT_ON_ANOTHER = 2_000_000n;

export function gasFor([first, ...rest]: Step[]): Pick<Quote, 'gas' | 'gasSpent'> {
  return {
    gas: first?.from === 'coin' ? COIN_GAS : JETTON_GAS,
    gasSpent: SPENT_ON_ONE_POOL + SPENT_ON_ANOTHER * BigInt(rest.length),
  };
}

// A pool that refuses gives back what it was given. With a limit on the first step too, a fall there returns the
// user's own token, and not the coin that it was turned into.
function route(step: Step, [next, ...rest]: Step[], terms: OrderTerms): Builder {
  const fixedInput = 0;
  return beginCell()
    .storeAddress(toAddress(step.pool))
    .storeBit(fixedInput)
    .storeCoins(next ? leastOf(step.amountOut, terms.slippage) : terms.minimumOut)
    .storeMaybeRef(next && route(next, rest, terms).endCell());
}

/** `vault` is that of the asset that goes in. */
export function orderMessage(vault: RawAddress, [first, ...rest]: Step[], terms: OrderTerms): OutgoingMessage {
  if (!first) throw new Error('A swap needs a pool');
  const { account, jettonWallet, deadline } = terms;
  // The output goes to the sender; there is no referrer, and no payload for either outcome.
  const parameters = beginCell().storeUint(deadline, 32).storeAddress(null).storeAddress(null).storeUint(0, 2);
  const order = route(first, rest, terms).storeRef(parameters);
  if (first.from === 'coin') {
    const body = beginCell().storeUint(COIN_SWAP, 32).storeUint(0, 64).storeCoins(first.amountIn).storeBuilder(order);
    return callMessage(vault, first.amountIn + COIN_GAS, body.endCell(), account.network);
  }
  if (!jettonWallet) throw new Error('A jetton is paid from its wallet');
  const transfer = {
    recipient: vault,
    refundTo: account.address,
    attached: JETTON_GAS,
    forwardAmount: FORWARDED_GAS,
    forwardPayload: beginCell().storeUint(JETTON_SWAP, 32).storeBuilder(order).endCell(),
  };
  return jettonTransferMessage(jettonWallet, first.amountIn, transfer, account.network);
}
