import { Address, type BitString, beginCell, type Slice } from '@ton/core';
import type { Trace } from '../chain';
import { type RawAddress, toAddress, toCell } from '../ton';

export const OP = {
  comment: 0,
  jettonTransfer: 0x0f8a7ea5,
  jettonDelivery: 0x178d4519,
  jettonNotice: 0x7362d09c,
  jettonBurn: 0x595f07bc,
  jettonMint: 21,
  governedMint: 0x642b7d07,
  proxyTransfer: 0x01f3835d,
  nftTransfer: 0x5fcc3d14,
  nftNotice: 0x05138d91,
  sbtDestroy: 0x1f04537a,
  excess: 0xd53276db,
  signedInternal: 0x73696e74,
  approvalRejected: 0xafaf283e,
} as const;

// Several rules ask about each message, and parsing a BoC hashes every cell in it.
const bodies = new WeakMap<Trace['message'], Slice>();

function bodyOf({ message }: Trace): Slice | undefined {
  if (!message.body) return undefined;
  const body = bodies.get(message) ?? toCell(message.body).beginParse(true);
  bodies.set(message, body);
  return body.clone();
}

export function opOf(hop: Trace): number | undefined {
  const body = bodyOf(hop);
  return body && body.remainingBits >= 32 ? body.loadUint(32) : undefined;
}

function read<Fields>(hop: Trace, fields: (body: Slice) => Fields): Fields | undefined {
  const body = bodyOf(hop);
  try {
    return body && fields(body);
  } catch {
    // Anyone can send anything: a body that does not fit the layout is just not that message.
    return undefined;
  }
}

/** Like the contracts themselves, these read a body's start and ignore what follows. */
export function readCall<Fields>(hop: Trace, ops: number[], fields: (body: Slice) => Fields): Fields | undefined {
  return ops.includes(opOf(hop) ?? -1) ? read(hop, (body) => fields(body.skip(32 + 64))) : undefined;
}

function loadOwner(body: Slice): RawAddress | undefined {
  const address = body.loadAddressAny();
  return Address.isAddress(address) ? address.toRawString() : undefined;
}

/** The recipient of a transfer, or the sender in a delivery. */
export function jettonCall(hop: Trace, op: number): { amount: bigint; party?: RawAddress } | undefined {
  return readCall(hop, [op], (body) => ({ amount: body.loadCoins(), party: loadOwner(body) }));
}

/** Of any message that starts as the standard's jetton messages do. */
export function amountIn(hop: Trace): bigint | undefined {
  return read(hop, (body) => body.skip(32 + 64).loadCoins());
}

/** Of any message that has an address right after its query id. */
export function addressIn(hop: Trace): RawAddress | undefined {
  return read(hop, (body) => loadOwner(body.skip(32 + 64)));
}

export function mintRecipient(hop: Trace): RawAddress | undefined {
  return readCall(hop, [OP.jettonMint, OP.governedMint], loadOwner);
}

export function nftTransfer(hop: Trace): { newOwner?: RawAddress; notifies: boolean } | undefined {
  return readCall(hop, [OP.nftTransfer], (body) => {
    const newOwner = loadOwner(body);
    body.loadAddressAny();
    // The reference item skips the custom payload's bit, and never looks for its cell.
    return { newOwner, notifies: body.skip(1).loadCoins() > 0n };
  });
}

/** The reference collection starts a new item with its owner and content, and no op-code. */
export function firstNftOwner(hop: Trace): RawAddress | undefined {
  return read(hop, (body) => (body.remainingRefs > 0 ? loadOwner(body) : undefined));
}

const ADDRESS_BITS = 267;

const binary = (bits: BitString): string => Array.from({ length: bits.length }, (_, at) => +bits.at(at)).join('');

function holds(bits: BitString, address: RawAddress): boolean {
  return binary(bits).includes(binary(beginCell().storeAddress(toAddress(address)).endCell().bits));
}

/** Whether the address is anywhere in the body's first cell. */
export function bodyNames(hop: Trace, address: RawAddress): boolean {
  return read(hop, (body) => holds(body.loadBits(body.remainingBits), address)) === true;
}

/** Whether the contract's own address is derived from this one. No answer if the message does not show that. */
export function isDerivedFrom({ message }: Trace, address: RawAddress): boolean | undefined {
  const bits = message.initialData && toCell(message.initialData).bits;
  return bits && bits.length >= ADDRESS_BITS ? holds(bits, address) : undefined;
}
