import { beginCell, type Cell } from '@ton/core';
import type { GaslessSend } from '../gasless';
import { type Boc, type RawAddress, toBoc, toCell, ZERO_ADDRESS } from '../ton';
import {
  type Account,
  callMessage,
  commentBody,
  jettonTransferMessage,
  nftTransferMessage,
  type OutgoingMessage,
} from '../wallet';
import type { JettonHolding } from './assets';
import type { Destination } from './destination';
import type { Indexer } from './indexer';

/** Amounts are in chain units. */
export type Parcel =
  | { kind: 'coin'; amount: bigint; wholeBalance: boolean }
  | { kind: 'jetton'; holding: JettonHolding; amount: bigint; wholeBalance: boolean }
  | { kind: 'nft'; address: RawAddress };

export interface Send {
  parcel: Parcel;
  to: Destination;
  comment: string;
  /** In place of `comment`. */
  encryptedComment?: Boc;
  /** From a link, in place of a comment. */
  body?: Boc;
  stateInit?: Boc;
}

// Deploying the jetton wallet and checking its proof cost more than a transfer alone; what is left comes back.
const MINTLESS_GAS_VALUE = 100_000_000n;
const SBT_DESTROY = 0x1f04537a;
const SBT_GAS_VALUE = 50_000_000n;

function payloadOf({ encryptedComment, body = encryptedComment, comment }: Send): Cell | undefined {
  if (body) return toCell(body);
  return comment === '' ? undefined : commentBody(comment);
}

// People pass on EQ… addresses of wallets that are not deployed yet, and a plain payment to one must arrive.
function bounceOf({ to, body, stateInit }: Send): OutgoingMessage['bounce'] {
  if (to.bounceable === false) return false;
  return to.bounceable && (body || stateInit) ? true : 'if-active';
}

export async function buildSend(
  account: Account,
  send: Send,
  indexer: Pick<Indexer, 'mintlessProof'>,
): Promise<OutgoingMessage> {
  const { parcel, to } = send;
  const payload = payloadOf(send);
  if (parcel.kind === 'coin') {
    return {
      to: to.address,
      givenAddress: to.given,
      recipientName: to.name,
      bounce: bounceOf(send),
      amount: parcel.amount,
      wholeBalance: parcel.wholeBalance || undefined,
      body: payload && toBoc(payload),
      stateInit: send.stateInit,
    };
  }
  const transfer = { recipient: to.address, refundTo: account.address, forwardPayload: payload };
  const naming = { givenRecipient: to.given, recipientName: to.name };
  if (parcel.kind === 'nft') return { ...nftTransferMessage(parcel.address, transfer, account.network), ...naming };

  const { wallet, token, mintless } = parcel.holding;
  const { customPayload, stateInit } = mintless ? await indexer.mintlessProof(token.master, account.address) : {};
  const claim = customPayload ? { customPayload: toCell(customPayload), attached: MINTLESS_GAS_VALUE } : {};
  return {
    ...jettonTransferMessage(wallet, parcel.amount, { ...transfer, ...claim }, account.network),
    ...naming,
    stateInit,
  };
}

export function gaslessSendOf(
  send: Send,
  { holding, amount, wholeBalance }: Extract<Parcel, { kind: 'jetton' }>,
): GaslessSend {
  const payload = payloadOf(send);
  return {
    master: holding.token.master,
    jettonWallet: holding.wallet,
    balance: holding.balance,
    amount: wholeBalance ? 'max' : amount,
    recipient: send.to.address,
    givenRecipient: send.to.given,
    recipientName: send.to.name,
    forwardPayload: payload && toBoc(payload),
  };
}

/** TEP-62 has no burn: the custom is to give the item to an address that nobody has a key for. */
export function nftBurnMessage({ address, network }: Account, nft: RawAddress): OutgoingMessage {
  return nftTransferMessage(nft, { recipient: ZERO_ADDRESS, refundTo: address, forwardAmount: 0n }, network);
}

/** TEP-85. */
export function sbtDestroyMessage({ network }: Account, sbt: RawAddress): OutgoingMessage {
  const body = beginCell().storeUint(SBT_DESTROY, 32).storeUint(0, 64).endCell();
  return callMessage(sbt, SBT_GAS_VALUE, body, network);
}
