import { type Builder, beginCell, type Cell } from '@ton/core';
import { friendlyAddress, type Network, type RawAddress, toAddress, toBoc } from '../ton';
import type { OutgoingMessage } from './intent';

// Covers the gas of the reference contracts and of USDT; what is left comes back.
export const TOKEN_GAS_VALUE = 50_000_000n;

export interface TokenTransfer {
  recipient: RawAddress;
  refundTo: RawAddress;
  queryId?: bigint;
  customPayload?: Cell;
  /** Defaults to 1 nanogram, which makes the recipient get a notification. */
  forwardAmount?: bigint;
  forwardPayload?: Cell;
  /** Defaults to gas plus the forward amount. */
  attached?: bigint;
}

export function commentBody(comment: string): Cell {
  return beginCell().storeUint(0, 32).storeStringTail(comment).endCell();
}

/** TEP-74, addressed to the sender's own jetton wallet. */
export function jettonTransferMessage(
  jettonWallet: RawAddress,
  amount: bigint,
  transfer: TokenTransfer,
  network: Network,
): OutgoingMessage {
  const head = beginCell()
    .storeUint(0x0f8a7ea5, 32)
    .storeUint(transfer.queryId ?? 0n, 64)
    .storeCoins(amount);
  return tokenMessage(jettonWallet, head, transfer, network);
}

/** TEP-62. */
export function nftTransferMessage(nft: RawAddress, transfer: TokenTransfer, network: Network): OutgoingMessage {
  const head = beginCell()
    .storeUint(0x5fcc3d14, 32)
    .storeUint(transfer.queryId ?? 0n, 64);
  return tokenMessage(nft, head, transfer, network);
}

function tokenMessage(contract: RawAddress, head: Builder, transfer: TokenTransfer, network: Network): OutgoingMessage {
  const forwardAmount = transfer.forwardAmount ?? 1n;
  const body = head
    .storeAddress(toAddress(transfer.recipient))
    .storeAddress(toAddress(transfer.refundTo))
    .storeMaybeRef(transfer.customPayload)
    .storeCoins(forwardAmount)
    .storeMaybeRef(transfer.forwardPayload)
    .endCell();
  const attached = transfer.attached ?? TOKEN_GAS_VALUE + (forwardAmount > 1n ? forwardAmount : 0n);
  return callMessage(contract, attached, body, network);
}

/** It bounces if the contract refuses it. */
export function callMessage(contract: RawAddress, amount: bigint, body: Cell, network: Network): OutgoingMessage {
  return {
    to: contract,
    givenAddress: friendlyAddress(contract, network, true),
    bounce: true,
    amount,
    body: toBoc(body),
  };
}
