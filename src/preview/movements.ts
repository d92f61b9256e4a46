import type { Trace } from '../chain';
import type { RawAddress } from '../ton';
import type { Movement } from './effects';
import { accepted, bouncedBack, type Link } from './hops';
import { firstNftOwner, jettonCall, mintRecipient, nftTransfer, OP, opOf } from './token-bodies';

type Move = Omit<Movement, 'messageIndex'>;

function currencies({ message }: Trace, counterparty?: RawAddress): Move[] {
  const moves: Move[] = [
    { asset: { kind: 'coin' }, amount: message.value, counterparty },
    ...Object.entries(message.extraCurrencies).map(
      ([id, amount]): Move => ({ asset: { kind: 'extra', id }, amount, counterparty }),
    ),
  ];
  return moves.filter(({ amount }) => amount > 0n);
}

/** It passed this request on, and the request did not come back. */
function passedOn(hop: Trace, op: number): boolean {
  return hop.children.some((child) => opOf(child) === op && !bouncedBack(child));
}

/** Any wallet accepts any body, so a promised notice must be there as well. */
function newNftOwner(hop: Trace): RawAddress | undefined {
  const transfer = nftTransfer(hop);
  if (!transfer || (transfer.notifies && !hop.children.some((child) => opOf(child) === OP.nftNotice))) return undefined;
  return transfer.newOwner;
}

function tokenSent(hop: Trace): Move | undefined {
  const jetton = { kind: 'jetton', wallet: hop.account } as const;
  const nft = { kind: 'nft', address: hop.account } as const;
  const transfer = jettonCall(hop, OP.jettonTransfer);
  if (transfer && passedOn(hop, OP.jettonDelivery)) {
    return { asset: jetton, amount: transfer.amount, counterparty: transfer.party };
  }
  const burn = jettonCall(hop, OP.jettonBurn);
  if (burn && passedOn(hop, OP.jettonBurnNotice)) return { asset: jetton, amount: burn.amount };
  if (opOf(hop) === OP.sbtDestroy && passedOn(hop, OP.excess)) return { asset: nft, amount: 1n };
  const newOwner = newNftOwner(hop);
  return newOwner ? { asset: nft, amount: 1n, counterparty: newOwner } : undefined;
}

/** A notice alone proves nothing: the wallet it comes from must have accepted a delivery. */
function jettonReceived({ hop, parent }: Link, owner: RawAddress): Move | undefined {
  const delivery = jettonCall(hop, OP.jettonDelivery);
  if (!delivery || !parent) return undefined;
  const transfer = jettonCall(parent, OP.jettonTransfer);
  const notified = hop.children.some((child) => child.account === owner && opOf(child) === OP.jettonNotice);
  if (!notified && transfer?.party !== owner && mintRecipient(parent) !== owner) return undefined;
  return {
    asset: { kind: 'jetton', wallet: hop.account },
    amount: delivery.amount,
    counterparty: transfer && parent.message.from,
    via: parent.account,
  };
}

function nftReceived({ hop }: Link, owner: RawAddress): Move | undefined {
  const nft = { asset: { kind: 'nft', address: hop.account }, amount: 1n } as const;
  if (newNftOwner(hop) === owner) return { ...nft, counterparty: hop.message.from };
  const deployed = hop.statusBefore !== 'active' && hop.statusAfter === 'active';
  return deployed && firstNftOwner(hop) === owner ? { ...nft, via: hop.message.from } : undefined;
}

function carriesOutRequest(hop: Trace, owner: RawAddress): boolean {
  return accepted(hop) && !hop.message.bounced && hop.account !== owner;
}

export function sentAt({ hop }: Link, owner: RawAddress): Move[] {
  if (hop.message.from !== owner) return [];
  const token = carriesOutRequest(hop, owner) ? tokenSent(hop) : undefined;
  return [...currencies(hop, hop.account), ...(token && token.amount > 0n ? [token] : [])];
}

export function receivedAt(link: Link, owner: RawAddress): Move[] {
  const { hop } = link;
  if (hop.account === owner) return currencies(hop, hop.message.from);
  const token = carriesOutRequest(hop, owner) && (jettonReceived(link, owner) ?? nftReceived(link, owner));
  return token && token.amount > 0n ? [token] : [];
}
