import { type Address, beginCell, type Cell, comment, toNano } from '@ton/core';
import { nftTransferBody } from '../devnet';

/** One entry of `sendTransaction`'s `messages`. */
export interface RawMessage {
  address: string;
  amount: string;
  payload?: string;
  extraCurrency?: Record<number, string>;
}

const FOR_FEES = toNano('0.05');

export const base64 = (cell: Cell) => cell.toBoc().toString('base64');
export const walletForm = (address: Address) => address.toString({ bounceable: false });

export function payment(to: Address, amount: bigint, text?: string): RawMessage {
  return { address: walletForm(to), amount: `${amount}`, ...(text && { payload: base64(comment(text)) }) };
}

export function contractCall(contract: Address, amount: bigint, body?: Cell): RawMessage {
  return { address: contract.toString(), amount: `${amount}`, ...(body && { payload: base64(body) }) };
}

export function nftTransfer(nft: Address, to: Address, refundTo: Address): RawMessage {
  return contractCall(nft, FOR_FEES, nftTransferBody(to, refundTo));
}

export function jettonTransfer(jettonWallet: Address, amount: bigint, to: Address, refundTo: Address): RawMessage {
  const body = beginCell().storeUint(0x0f8a7ea5, 32).storeUint(0, 64).storeCoins(amount).storeAddress(to);
  body.storeAddress(refundTo).storeBit(false).storeCoins(1).storeBit(false);
  return contractCall(jettonWallet, FOR_FEES, body.endCell());
}
