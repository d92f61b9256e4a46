import { type Booking, linkStep, type Trace } from '../../chain';
import type { RawAddress } from '../../ton';

/** The known transactions of one trace, joined by their messages. Any of them may be missing. */
export interface Tree {
  /** With all that it is known to have caused. */
  hopOf(booking: Booking): Trace;
  /** The transaction that a message started. */
  receiverOf(from: RawAddress, createdLt: bigint): Booking | undefined;
  parentOf(booking: Booking): Booking | undefined;
}

export function treeOf(bookings: Booking[]): Tree {
  const receivers = new Map(bookings.map((booking) => [`${booking.message.from} ${booking.createdLt}`, booking]));
  const receiverOf: Tree['receiverOf'] = (from, createdLt) => receivers.get(`${from} ${createdLt}`);
  const parents = new Map<Booking, Booking>();
  const hops = new Map<Booking, ReturnType<typeof linkStep>>();
  // A message is received later than it is sent, so each transaction finds its children ready.
  for (const booking of bookings.toSorted((a, b) => Number(b.lt - a.lt))) {
    const children = booking.sent
      .flatMap(({ createdLt }) => receiverOf(booking.account, createdLt) ?? [])
      .filter((child) => hops.has(child));
    for (const child of children) parents.set(child, booking);
    hops.set(
      booking,
      linkStep(
        booking,
        children.flatMap((child) => hops.get(child) ?? []),
      ),
    );
  }
  return {
    hopOf: (booking) => hops.get(booking) ?? linkStep(booking, []),
    receiverOf,
    parentOf: (booking) => parents.get(booking),
  };
}
