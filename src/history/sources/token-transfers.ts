import type { Booking, SentMessage, Trace } from '../../chain';
import type { Token } from '../../portfolio';
import { accepted, amountIn, jettonCall, nftReceived, nftSent, OP, opOf } from '../../preview';
import type { RawAddress } from '../../ton';
import { forwardedNote } from '../naming/notes';
import type { TokenTransfer } from './record';
import { treeOf } from './tree';

type Movement = Omit<TokenTransfer, 'hash' | 'lt' | 'time'>;

/** For reading a message that was sent, whose own transaction may be unknown. */
const asHop = (hop: Trace, { to, body }: SentMessage): Trace => ({
  ...hop,
  account: to,
  message: { ...hop.message, body },
  children: [],
});

/** A wallet takes back what it could not deliver, when that bounces. */
const cameBack = ({ children }: Trace, wallet: RawAddress): boolean =>
  children.some((child) =>
    child.children.some((back) => back.message.bounced && back.account === wallet && accepted(back)),
  );

function jettonsAt(hop: Trace, { sent }: Booking, owner: RawAddress, token: Token): Movement[] {
  const asset = { kind: 'jetton', token } as const;
  const transfer = jettonCall(hop, OP.jettonTransfer);
  const debit = transfer ?? jettonCall(hop, OP.jettonBurn);
  if (debit) {
    const isGone = sent.some(({ to }) => to !== owner) && !cameBack(hop, hop.account);
    return isGone
      ? [{ direction: 'out', asset, amount: debit.amount, party: transfer?.party, ...forwardedNote(hop, owner) }]
      : [];
  }
  // Only the notice is standard, and a wallet sends one only if the sender paid for it.
  const notice = sent
    .map((message) => asHop(hop, message))
    .find((told) => told.account === owner && opOf(told) === OP.jettonNotice);
  const credit = opOf(hop) === OP.jettonDelivery ? hop : notice;
  const amount = credit && amountIn(credit);
  if (!credit || amount === undefined) return [];
  const party = hop.message.from === token.master ? undefined : jettonCall(credit, opOf(credit) ?? 0)?.party;
  return [{ direction: 'in', asset, amount, party, ...forwardedNote(credit, party ?? token.master) }];
}

function nftAt(known: Trace, { sent }: Booking, owner: RawAddress): Movement[] {
  const hop = { ...known, children: sent.map((message) => asHop(known, message)) };
  const asset = { kind: 'nft', address: hop.account } as const;
  const left = hop.message.from === owner ? nftSent(hop, owner) : undefined;
  const came = nftReceived(hop, owner);
  const note = forwardedNote(hop, hop.message.from ?? owner);
  return [
    ...(left ? [{ direction: 'out', asset, amount: 1n, party: left.counterparty, ...note } as const] : []),
    ...(came ? [{ direction: 'in', asset, amount: 1n, party: came.counterparty, ...note } as const] : []),
  ];
}

/** What the owner's own jetton wallets, and any NFTs, did for the owner in these transactions. */
export function transfersIn(
  bookings: Booking[],
  owner: RawAddress,
  wallets: ReadonlyMap<RawAddress, Token>,
  isNft: (address: RawAddress) => boolean,
): TokenTransfer[] {
  const tree = treeOf(bookings);
  return bookings.flatMap((booking) => {
    const { account, hash, lt, time, message } = booking;
    const hop = tree.hopOf(booking);
    if (!accepted(hop) || message.bounced) return [];
    const token = wallets.get(account);
    const movements = token ? jettonsAt(hop, booking, owner, token) : isNft(account) ? nftAt(hop, booking, owner) : [];
    return movements.map((movement) => ({ ...movement, hash, lt, time }));
  });
}
