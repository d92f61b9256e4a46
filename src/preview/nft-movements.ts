import type { Trace } from '../chain';
import type { RawAddress } from '../ton';
import type { Move } from './effects';
import { accepted, childWith, linksOf } from './hops';
import { addressIn, firstNftOwner, isDerivedFrom, nftTransfer, OP, opOf } from './token-bodies';

// TEP-62 fixes the transfer and its notice. How an item starts, and what else gives it a new owner, is its own affair.

const itemAt = ({ account }: Trace): Move => ({ asset: { kind: 'nft', address: account }, amount: 1n });

const isNew = ({ statusBefore, statusAfter }: Trace): boolean => statusBefore !== 'active' && statusAfter === 'active';

/** It took a transfer to someone else, passed it to nobody, and changed nothing. */
export function ignoredTransfer(hop: Trace): boolean {
  const transfer = hop.dataKept && accepted(hop) ? nftTransfer(hop) : undefined;
  return transfer !== undefined && transfer.newOwner !== hop.message.from && !childWith(hop, OP.nftTransfer);
}

/** Any wallet accepts any body, so where a notice was asked for, there must be an answer. */
function transferredTo(hop: Trace): RawAddress | undefined {
  const transfer = ignoredTransfer(hop) ? undefined : nftTransfer(hop);
  const isAnswered = childWith(hop, OP.nftNotice) ?? childWith(hop, OP.excess);
  return transfer && (!transfer.notifies || isAnswered) ? transfer.newOwner : undefined;
}

// A review asks about each of up to 255 items, every time that it is built.
const lastOwners = new WeakMap<Trace, Map<RawAddress, RawAddress>>();

/** Who is left with an item after every transfer of it in a trace. */
export function lastOwnerIn(trace: Trace, item: RawAddress): RawAddress | undefined {
  let owners = lastOwners.get(trace);
  if (!owners) {
    owners = new Map();
    for (const { hop } of linksOf(trace)) {
      const owner = accepted(hop) ? transferredTo(hop) : undefined;
      if (owner) owners.set(hop.account, owner);
    }
    lastOwners.set(trace, owners);
  }
  return owners.get(item);
}

export function nftSent(hop: Trace, owner: RawAddress): Move | undefined {
  if (opOf(hop) === OP.sbtDestroy) return childWith(hop, OP.excess) && itemAt(hop);
  if (ignoredTransfer(hop)) return undefined;
  const notice = childWith(hop, OP.nftNotice);
  const assignedTo = notice && notice.account !== owner && addressIn(notice) === owner ? notice.account : undefined;
  const counterparty = transferredTo(hop) ?? assignedTo;
  return counterparty ? { ...itemAt(hop), counterparty } : undefined;
}

/**
 * An item's address comes from its collection, and never from its owner as a user's account in a protocol does. Once
 * started, it has no one but the owner to tell.
 */
function startsAsOwners(hop: Trace, owner: RawAddress): boolean {
  const { from } = hop.message;
  if (!from || from === owner || isDerivedFrom(hop, from) === false || isDerivedFrom(hop, owner)) return false;
  if (firstNftOwner(hop) === owner) return true;
  return addressIn(hop) === owner && hop.children.every((child) => opOf(child) === OP.excess);
}

export function nftReceived(hop: Trace, owner: RawAddress): Move | undefined {
  const { from } = hop.message;
  if (opOf(hop) === OP.nftTransfer) {
    if (transferredTo(hop) !== owner) return undefined;
    return isNew(hop) ? { ...itemAt(hop), via: from } : { ...itemAt(hop), counterparty: from };
  }
  // No item also speaks as a jetton wallet.
  if (childWith(hop, OP.jettonNotice)) return undefined;
  const notice = hop.children.find((child) => child.account === owner && opOf(child) === OP.nftNotice);
  if (isNew(hop)) {
    return notice || startsAsOwners(hop, owner) ? { ...itemAt(hop), via: from, presumed: true } : undefined;
  }
  return notice && { ...itemAt(hop), counterparty: addressIn(notice), presumed: true };
}
