import type { Cell } from '@ton/core';
import type { GaslessSend } from '../gasless';
import type { Indexer, JettonHolding } from '../portfolio';
import { type Boc, type RawAddress, toBoc, toCell } from '../ton';
import { type Account, commentBody, jettonTransferMessage, nftTransferMessage, type OutgoingMessage } from '../wallet';
import type { Destination } from './destination';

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
