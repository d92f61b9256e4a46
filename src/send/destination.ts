import {
  type AddressRecipient,
  friendlyAddress,
  type Network,
  parsePayment,
  type RawAddress,
  type Recipient,
  type TransferLink,
} from '../ton';

/** Who gets a transfer, with any name already resolved. */
export interface Destination {
  address: RawAddress;
  /** As it was written, or as Loupe shows what a name resolved to. */
  given: string;
  /** Absent when nobody said: for a raw address or a name. */
  bounceable?: boolean;
  name?: string;
}

/** Judges a deadline by the services' clock, and asks for the time only if there is a deadline. */
export async function readPayment(typed: string, now: () => Promise<number>): Promise<TransferLink> {
  const link = parsePayment(typed, 0);
  return link.expiresAt === undefined ? link : parsePayment(typed, await now());
}

export async function destinationOf(
  recipient: Recipient,
  network: Network,
  resolveName: (name: string) => Promise<RawAddress>,
): Promise<Destination> {
  if (!('name' in recipient)) return addressDestination(recipient);
  return nameDestination(recipient.name, await resolveName(recipient.name), network);
}

export function addressDestination({ raw, given, flags }: AddressRecipient): Destination {
  return { address: raw, given, bounceable: flags?.bounceable };
}

export function nameDestination(name: string, address: RawAddress, network: Network): Destination {
  return { address, given: friendlyAddress(address, network), name };
}
