import { beginCell, type Cell } from '@ton/core';
import { OP } from '../../preview';
import { type RawAddress, toAddress } from '../../ton';
import { callMessage, jettonTransferMessage, type OutgoingMessage } from '../../wallet';
import { leastOf } from '../slippage';
import type { OrderTerms, Quote, Step } from '../venue';
import { versionOf } from './getters';
import type { OpenPool } from './routes';

export type Hop = Step & Pick<OpenPool, 'router' | 'walletIn' | 'walletOut'>;
export type Hops = [first: Hop, second?: Hop];

const SWAP = { v1: 0x25938561, v2: 0x6664de2a, sameRouter: 0x69cf1a5b };
// What the exchange's own SDK writes. With no referrer, a pool charges none of it.
const UNUSED_REFERRAL_FEE = 10;

// As the exchange's SDK has it, in thousandths of a coin: what is attached, and the part that is for the router.
const GAS = {
  v1: { fromCoin: [185n, 185n], toCoin: [170n, 125n], betweenTokens: [220n, 175n] },
  v2: { fromCoin: [310n, 300n], toCoin: [300n, 240n], betweenTokens: [300n, 240n] },
} as const;
const THOUSANDTH = 1_000_000n;
// A router that is short of this sends the tokens on with no order, and the next one keeps them.
const SECOND_HOP_GAS = 240n * THOUSANDTH;

// Measured on the exchange's own code, at mainnet's prices of gas.
const SPENT_ON_A_POOL = { v1: 5_000_000n, v2: 6_000_000n };

function gasOf([{ router, from, to }, second]: Hops): { attached: bigint; forwarded: bigint } {
  const kind = from === 'coin' ? 'fromCoin' : to === 'coin' ? 'toCoin' : 'betweenTokens';
  const [attached, forwarded] = GAS[versionOf(router)][kind];
  const more = second ? SECOND_HOP_GAS : 0n;
  return { attached: attached * THOUSANDTH + more, forwarded: forwarded * THOUSANDTH + more };
}

export function gasFor(hops: Hops): Pick<Quote, 'gas' | 'gasSpent'> {
  const [first, second] = hops;
  return { gas: gasOf(hops).attached, gasSpent: SPENT_ON_A_POOL[versionOf(first.router)] * (second ? 2n : 1n) };
}

/** It has no deadline. */
function orderV1({ walletOut }: Hop, { account, minimumOut }: OrderTerms): Cell {
  return beginCell()
    .storeUint(SWAP.v1, 32)
    .storeAddress(toAddress(walletOut))
    .storeCoins(minimumOut)
    .storeAddress(toAddress(account.address))
    .storeBit(false)
    .endCell();
}

interface Onward {
  receiver: RawAddress;
  gas: bigint;
  order?: Cell;
}

function onwardFrom([hop, next]: Hops, terms: OrderTerms): Onward {
  const receiver = terms.account.address;
  if (!next) return { receiver, gas: 0n };
  if (next.router === hop.router) return { receiver, gas: 0n, order: orderV2(SWAP.sameRouter, [next], terms) };
  // The coin is paid straight to whoever is named, and a router takes it only through its own wallet.
  const taker = next.from === 'coin' ? next.walletIn : next.router;
  return { receiver: taker, gas: SECOND_HOP_GAS, order: orderV2(SWAP.v2, [next], terms) };
}

/** Each hop has its own minimum, and refunds to the account. */
function orderV2(op: number, hops: Hops, terms: OrderTerms): Cell {
  const [hop, next] = hops;
  const own = toAddress(terms.account.address);
  const { receiver, gas, order } = onwardFrom(hops, terms);
  const output = beginCell()
    .storeCoins(next ? leastOf(hop.amountOut, terms.slippage) : terms.minimumOut)
    .storeAddress(toAddress(receiver))
    .storeCoins(gas)
    .storeMaybeRef(order)
    .storeCoins(0)
    .storeMaybeRef(null)
    .storeUint(UNUSED_REFERRAL_FEE, 16)
    .storeAddress(null);
  return beginCell()
    .storeUint(op, 32)
    .storeAddress(toAddress(hop.walletOut))
    .storeAddress(own)
    .storeAddress(own)
    .storeUint(terms.deadline, 64)
    .storeRef(output)
    .endCell();
}

export function orderMessage(hops: Hops, terms: OrderTerms): OutgoingMessage {
  const [first] = hops;
  const { from, router, walletIn, amountIn } = first;
  const { account, jettonWallet } = terms;
  const isV1 = versionOf(router) === 'v1';
  const order = isV1 ? orderV1(first, terms) : orderV2(SWAP.v2, hops, terms);
  const { attached, forwarded } = gasOf(hops);
  if (from === 'coin') {
    const body = beginCell()
      .storeUint(isV1 ? OP.jettonTransfer : OP.proxyTransfer, 32)
      .storeUint(0, 64)
      .storeCoins(amountIn);
    if (isV1) body.storeAddress(toAddress(router)).storeAddress(null).storeMaybeRef(null).storeCoins(forwarded);
    else body.storeAddress(toAddress(account.address));
    return callMessage(walletIn, amountIn + attached, body.storeMaybeRef(order).endCell(), account.network);
  }
  if (!jettonWallet) throw new Error('A jetton is paid from its wallet');
  const transfer = {
    recipient: router,
    refundTo: account.address,
    attached,
    forwardAmount: forwarded,
    forwardPayload: order,
  };
  return jettonTransferMessage(jettonWallet, amountIn, transfer, account.network);
}
