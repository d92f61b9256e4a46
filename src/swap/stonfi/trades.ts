import { beginCell, contractAddress, type Slice } from '@ton/core';
import { msg, type Text } from '../../i18n';
import { accepted, OP, readCall } from '../../preview';
import { STONFI_PTON, STONFI_ROUTERS } from '../../registry';
import { type RawAddress, toAddress } from '../../ton';
import { lastField } from '../calls';
import type { Call, Trades } from '../venue';
import { versionOf } from './getters';

/** What a pool tells its router when it has swapped or refused. */
const PAY_TO = { v1: 0xf93bb43f, v2: 0x657b54f5 };
/** Each is the CRC-32 of its name in the contracts. */
const REFUSALS: Record<number, Text> = {
  962605456: msg('refund.minimum'), // swap_refund_slippage
  516064274: msg('refund.deadline'), // swap_refund_tx_expired
  1610486421: msg('refund.swap'), // swap_refund_no_liq
  949448347: msg('refund.swap'), // swap_refund_reserve_err
  1603617844: msg('refund.swap'), // swap_refund_0_out
  912017485: msg('refund.swap'), // swap_pool_locked
};
/** A router that turns an order down itself ends its transfer with one of these. */
const ROUTER_REFUSALS: Record<number, Text> = {
  257327571: msg('refund.deadline'), // transfer_bounce_tx_expired
  168672715: msg('refund.swap'), // transfer_bounce_locked
  2204673809: msg('refund.swap'), // transfer_bounce_low_gas
};

const V1_COIN_WALLET: RawAddress = '0:1150b518b2626ad51899f98887f8824b70065456455f7fe2813f012699a4061f';
const V2_COIN_WALLET_LIBRARY = 'cd88e6f3c2a9cf01bb003a2837ec0d92c19685ed1dbfffd94a545dcfdf0a14d9';

/** Its wallet for the token that stands for the coin. */
export function coinWalletOf(router: RawAddress): RawAddress {
  if (versionOf(router) === 'v1') return V1_COIN_WALLET;
  const code = beginCell().storeUint(2, 8).storeBuffer(Buffer.from(V2_COIN_WALLET_LIBRARY, 'hex'));
  const data = beginCell().storeCoins(0).storeAddress(toAddress(router)).storeAddress(toAddress(STONFI_PTON.v2));
  return contractAddress(0, { code: code.endCell({ exotic: true }), data: data.endCell() }).toRawString();
}

let coinWallets: Set<RawAddress> | undefined;

function isCoinWallet(address: RawAddress): boolean {
  coinWallets ??= new Set(STONFI_ROUTERS.map(coinWalletOf));
  return coinWallets.has(address);
}

function resultAfter(addresses: number, body: Slice): number {
  for (let skipped = 0; skipped < addresses; skipped++) body.loadAddressAny();
  return body.loadUint(32);
}

function refusalInTransfer(body: Slice): Text | undefined {
  body.loadCoins();
  body.loadAddressAny();
  body.loadAddressAny();
  body.loadMaybeRef();
  body.loadCoins();
  return body.loadBit() ? undefined : ROUTER_REFUSALS[body.loadUint(32)];
}

const amountOf = (fields: Slice): bigint => fields.loadCoins();

/** A wallet for the coin says how much of what it sends is the payment. The first version puts that as a token's notice. */
function payoutIn(calls: Call[]): bigint | undefined {
  const notices = calls.filter(({ from }) => from === V1_COIN_WALLET);
  return lastField(calls, OP.proxyTransfer, amountOf) ?? lastField(notices, OP.jettonNotice, amountOf);
}

export const trades: Trades = {
  takesOrdersAt: (address, paidWith) => paidWith === 'coin' && isCoinWallet(address),
  refusalAt(hop) {
    if (!STONFI_ROUTERS.includes(hop.account) || !accepted(hop)) return undefined;
    const result =
      readCall(hop, [PAY_TO.v1], (body) => resultAfter(1, body)) ??
      readCall(hop, [PAY_TO.v2], (body) => resultAfter(3, body));
    const [payment] = hop.children;
    const reason = REFUSALS[result ?? 0] ?? (payment && readCall(payment, [OP.jettonTransfer], refusalInTransfer));
    return reason && { hop, reason, amount: payment && readCall(payment, [OP.jettonTransfer], amountOf) };
  },
  payoutIn,
  stoppedHalfway(calls) {
    const results = calls.flatMap((call) => lastField([call], PAY_TO.v2, (body) => resultAfter(3, body)) ?? []);
    const [first, second] = results.map((result) => result in REFUSALS);
    return first === false && second === true;
  },
};
