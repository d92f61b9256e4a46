import type { Slice } from '@ton/core';
import { LoupeError, msg, type Text } from '../i18n';
import { type Boc, COIN_DECIMALS, decimalOf, hashOf, type RawAddress, toCell } from '../ton';
import type { OutgoingMessage } from '../wallet';
import type { FeeToken } from './fee-token';
import type { Estimate } from './relayer';

export interface Expected {
  wallet: RawAddress;
  /** From the relayer's config. */
  relay: RawAddress;
  token: FeeToken;
  /** The user's transfer, addressed to their own jetton wallet. */
  message: OutgoingMessage;
  /** Unix seconds. */
  now: number;
}

// If the relayer brings less than it attaches, the difference comes from the wallet's own coins.
// Other wallets' code attaches 0.1 GRAM, and the relayer may come to need more.
const MAX_ATTACHED = 250_000_000n;
const MAX_LIFETIME_SECONDS = 600;
const JETTON_TRANSFER = 0x0f8a7ea5;
const RELAYER_FEE = 0x878da6e3;

function refusal(fault: Text): LoupeError {
  return new LoupeError('relayer-reply', msg('gasless.refused', { fault }));
}

/** The fee's message, if the estimate holds that, the user's own message and nothing else. */
export function checkEstimate(estimate: Estimate, { wallet, relay, token, message, now }: Expected): OutgoingMessage {
  const { messages, commission, validUntil } = estimate;
  if (estimate.from !== wallet) throw refusal(msg('gasless.otherWallet'));
  if (estimate.relay !== relay) throw refusal(msg('gasless.otherRelay'));
  if (validUntil <= now || validUntil > now + MAX_LIFETIME_SECONDS) throw refusal(msg('gasless.badDeadline'));
  if (messages.some(({ stateInit }) => stateInit)) throw refusal(msg('gasless.deploys'));

  const own = messages.find(
    ({ to, amount, body }) => to === message.to && amount === message.amount && hashIn(body) === hashIn(message.body),
  );
  if (!own) throw refusal(msg('gasless.changedTransfer'));
  const [fee, ...more] = messages.filter((each) => each !== own);
  if (!fee || more.length > 0) throw refusal(msg('gasless.notOneFee'));
  if (fee.to !== message.to) throw refusal(msg('gasless.otherToken'));
  if (fee.amount > MAX_ATTACHED)
    throw refusal(msg('gasless.tooMuchGas', { limit: decimalOf(MAX_ATTACHED, COIN_DECIMALS) }));

  const transfer = fee.body && plainTransferIn(fee.body);
  if (!transfer) throw refusal(msg('gasless.feeNotPlain'));
  if (transfer.recipient !== relay) throw refusal(msg('gasless.otherRelay'));
  if (transfer.amount !== commission) throw refusal(msg('gasless.otherFee'));
  if (commission > token.maxFee) {
    const [amount, limit] = [decimalOf(commission, token.decimals), decimalOf(token.maxFee, token.decimals)];
    throw refusal(msg('gasless.feeTooHigh', { amount, limit, symbol: token.symbol }));
  }
  return { to: message.to, givenAddress: message.givenAddress, bounce: true, amount: fee.amount, body: fee.body };
}

function hashIn(body: Boc | undefined): string | undefined {
  return body && hashOf(toCell(body));
}

/** Stricter than the review's decoder: no custom payload, and nothing forwarded but the relayer's mark. */
function plainTransferIn(body: Boc): { amount: bigint; recipient: RawAddress } | undefined {
  try {
    const slice = toCell(body).beginParse();
    if (slice.loadUint(32) !== JETTON_TRANSFER) return undefined;
    const amount = slice.skip(64).loadCoins();
    const recipient = slice.loadAddress().toRawString();
    slice.loadMaybeAddress();
    if (slice.loadBit()) return undefined;
    slice.loadCoins();
    const forwarded = slice.loadBit() ? slice.loadRef().beginParse() : slice;
    if (forwarded.remainingBits > 0 && forwarded.loadUint(32) !== RELAYER_FEE) return undefined;
    return isEmpty(slice) && isEmpty(forwarded) ? { amount, recipient } : undefined;
  } catch {
    // The cell library throws on any other layout.
    return undefined;
  }
}

function isEmpty({ remainingBits, remainingRefs }: Slice): boolean {
  return remainingBits === 0 && remainingRefs === 0;
}
