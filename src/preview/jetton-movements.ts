import type { Trace } from '../chain';
import type { RawAddress } from '../ton';
import type { Move } from './effects';
import { accepted, bouncedBack, childWith, type Link } from './hops';
import { amountIn, bodyNames, isDerivedFrom, jettonCall, mintRecipient, OP, opOf } from './token-bodies';

// TEP-74 fixes what an owner sends and is told. What a jetton's own contracts say to each other, it only suggests.

// A proxy of the coin answers a transfer with a notice or with the coin itself: no jetton moves.
const NO_DELIVERY: (number | undefined)[] = [undefined, OP.comment, OP.excess, OP.jettonNotice, OP.proxyTransfer];

/** Whether this message, sent by `parent`, credits a jetton wallet. */
function isDelivery(hop: Trace, parent: Trace): boolean {
  if (opOf(hop) === OP.jettonDelivery) return true;
  const transfer = jettonCall(parent, OP.jettonTransfer);
  if (!transfer || childWith(parent, OP.jettonDelivery) || NO_DELIVERY.includes(opOf(hop))) return false;
  return hop.account !== transfer.party && amountIn(hop) === transfer.amount;
}

/** Whether a jetton wallet took this delivery, which it does only from its master or another of that master's wallets. */
export function creditsJettons({ hop, parent }: Link): boolean {
  return parent !== undefined && accepted(hop) && !hop.message.bounced && isDelivery(hop, parent);
}

export function jettonSent(hop: Trace, owner: RawAddress): Move | undefined {
  const asset = { kind: 'jetton', wallet: hop.account } as const;
  const passedOn = hop.children.filter((child) => child.account !== owner && !bouncedBack(child));
  const transfer = jettonCall(hop, OP.jettonTransfer);
  if (transfer && passedOn.some((child) => isDelivery(child, hop))) {
    return { asset, amount: transfer.amount, counterparty: transfer.party };
  }
  const burn = jettonCall(hop, OP.jettonBurn);
  const masterIsTold = burn && passedOn.some((child) => !NO_DELIVERY.includes(opOf(child)));
  return masterIsTold ? { asset, amount: burn.amount } : undefined;
}

/** Whether the wallet that takes this delivery is the owner's, by the best sign there is. No answer without one. */
function isOwners(hop: Trace, parent: Trace, owner: RawAddress): boolean | undefined {
  const notices = hop.children.filter((child) => opOf(child) === OP.jettonNotice);
  if (notices.length > 0) return notices.some(({ account }) => account === owner);
  const named = jettonCall(parent, OP.jettonTransfer)?.party ?? mintRecipient(parent);
  return isDerivedFrom(hop, owner) ?? (named === undefined ? undefined : named === owner);
}

/** A notice alone proves nothing: the wallet it comes from must have accepted a delivery. */
export function jettonReceived({ hop, parent }: Link, owner: RawAddress): Move | undefined {
  const amount = parent && isDelivery(hop, parent) ? amountIn(hop) : undefined;
  if (!parent || amount === undefined) return undefined;
  const isTransfer = opOf(parent) === OP.jettonTransfer;
  const move: Move = {
    asset: { kind: 'jetton', wallet: hop.account },
    amount,
    counterparty: isTransfer ? parent.message.from : undefined,
    via: parent.account,
  };
  const known = isOwners(hop, parent, owner);
  if (known !== undefined) return known ? move : undefined;
  const isLikely = !isTransfer && (childWith(hop, OP.excess)?.account === owner || bodyNames(parent, owner));
  return isLikely ? { ...move, presumed: true } : undefined;
}
