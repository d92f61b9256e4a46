import { distinctCells, sum, toCell } from '../../ton';
import { type DecodedMessage, isMereNote } from '../facts/messages';
import { FEE_CEILING, USUAL_FEE } from '../policy';

function forwardingFee({ outgoing, to }: DecodedMessage): bigint {
  const { message, cell, bit, masterchainTimes } = FEE_CEILING;
  const cells = [outgoing?.body, outgoing?.stateInit].flatMap((boc) => (boc ? distinctCells(toCell(boc)) : []));
  const fee = message + sum(cells.map(({ bits }) => cell + bit * BigInt(bits.length)));
  // Each byte is paid for twice: on its way to the wallet, and from it.
  return fee + fee * (to.startsWith('-1:') ? masterchainTimes : 1n);
}

/** The most that the wallet itself pays to send these messages, by their sizes. */
export function feeCeiling(messages: DecodedMessage[]): bigint {
  return FEE_CEILING.request + sum(messages.map((message) => FEE_CEILING.walletGas + forwardingFee(message)));
}

function usualFeeOf({ payload, deploys }: DecodedMessage): bigint {
  if (payload.kind === 'nft-mint') return USUAL_FEE.call + USUAL_FEE.mintedItem * BigInt(payload.items.length);
  return !deploys && isMereNote(payload) ? USUAL_FEE.payment : USUAL_FEE.call;
}

export function usualFee(messages: DecodedMessage[]): bigint {
  return USUAL_FEE.request + sum(messages.map(usualFeeOf));
}
