import { beginCell, type Cell } from '@ton/core';
import { msg, type Text } from '../i18n';
import type { AuctionTerms } from '../payloads';
import { type Account, callMessage, commentBody, type OutgoingMessage } from '../wallet';
import type { Custody } from './custody';

/** The message that brings an item back to its seller, or why there is none. `note` is what else the seller should know. */
export type Withdrawal = { message: OutgoingMessage; note?: Text } | { refusal: Text };

const CANCEL_SALE = 3;
const AUCTION_ORDERS = {
  cancel: { opcode: 0xb820e9c2, comment: 'cancel' },
  finish: { opcode: 0xf373ace5, comment: 'stop' },
};

const bare = (opcode: number): Cell => beginCell().storeUint(opcode, 32).storeUint(0, 64).endCell();

/** The older auctions know only the words, and to the newest any comment is a bid. */
function auctionOrder({ takesCommands }: AuctionTerms, order: keyof typeof AUCTION_ORDERS): Cell {
  const { opcode, comment } = AUCTION_ORDERS[order];
  return takesCommands ? commentBody(comment) : bare(opcode);
}

export function withdrawalOf({ nft, holder, terms, now }: Custody, { address, network }: Account): Withdrawal {
  if (!holder || holder === address) return { refusal: msg('sales.notHeld') };
  if (!terms) return { refusal: msg('sales.unknownContract') };
  if (terms.nft !== nft) return { refusal: msg('sales.otherItem') };
  if (terms.complete) return { refusal: msg('sales.closed') };
  if (terms.seller !== address) return { refusal: msg('sales.notSeller') };

  const sending = (body: Cell, note?: Text): Withdrawal => ({
    message: callMessage(holder, terms.closingGas, body, network),
    note,
  });
  if (terms.kind === 'fixed-price') return sending(bare(CANCEL_SALE));
  const hasBid = terms.lastBid > 0n;
  // An auction whose time is up refuses a cancellation, and holds the item until someone finishes it.
  if (now >= terms.endsAt)
    return hasBid ? { refusal: msg('sales.won') } : sending(auctionOrder(terms, 'finish'), msg('sales.unsold'));
  if (hasBid && !terms.cancelsAfterBid) return { refusal: msg('sales.hasBid') };
  return sending(auctionOrder(terms, 'cancel'), hasBid ? msg('sales.bidReturns') : undefined);
}
