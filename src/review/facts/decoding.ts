import { Cell } from '@ton/core';
import { type Decoder, decodeCommon, hasUnreadPart, type MultisigOrder, type Payload } from '../../payloads';
import type { ContractRole } from '../../registry';
import { toCell } from '../../ton';
import type { OutgoingMessage, TransferIntent } from '../../wallet';
import type { Evidence } from './evidence';

interface Readings {
  body: Cell;
  byDecoder: Map<Decoder, Map<ContractRole | undefined, Payload>>;
}

// A review is built again as each fact arrives, and its messages never change.
const readings = new WeakMap<OutgoingMessage, Readings>();

function decoded(message: OutgoingMessage, decode: Decoder, role?: ContractRole): Payload {
  const known = readings.get(message) ?? {
    body: message.body ? toCell(message.body) : Cell.EMPTY,
    byDecoder: new Map(),
  };
  readings.set(message, known);
  const byRole = known.byDecoder.get(decode) ?? new Map<ContractRole | undefined, Payload>();
  known.byDecoder.set(decode, byRole);
  const payload = byRole.get(role) ?? decode(known.body, { role });
  byRole.set(role, payload);
  return payload;
}

export function needsLongTail({ messages }: TransferIntent): boolean {
  return messages.some((message) => hasUnreadPart(decoded(message, decodeCommon)));
}

/** Only what no further layout can change: a route that is half read would seem to pay its first stop. */
function settledPart(payload: Payload): Payload {
  if (!hasUnreadPart(payload)) return payload;
  const isCarrier =
    payload.kind === 'jetton-transfer' || payload.kind === 'nft-transfer' || payload.kind === 'proxy-transfer';
  return isCarrier
    ? { ...payload, fields: [], forward: settledPart(payload.forward) }
    : { kind: 'call', opcode: payload.opcode, fields: [] };
}

function cataloguePayload(message: OutgoingMessage, role: ContractRole | undefined, evidence: Evidence): Payload {
  const payload = decoded(message, evidence.longTail ?? decodeCommon, role);
  // Nothing is called unreadable while the long tail may yet read it. If that never loads, it is.
  return evidence.longTail || evidence.complete ? payload : settledPart(payload);
}

export function payloadOf(message: OutgoingMessage, role: ContractRole | undefined, evidence: Evidence): Payload {
  const standard = cataloguePayload(message, role, evidence);
  const imported = evidence.readers[message.to];
  // An imported file adds to the catalogue; it cannot turn a transfer into something that the rules do not see.
  if (!imported || !['unknown', 'call', 'comment'].includes(standard.kind)) return standard;
  const custom = imported.reader.decode(readings.get(message)?.body ?? Cell.EMPTY);
  return custom.kind === 'unknown' ? standard : custom;
}

const orderReadings = new WeakMap<MultisigOrder, { decode: Decoder; payload: Payload }>();

export function actionsOf(order: MultisigOrder, { longTail: decode = decodeCommon }: Evidence): Payload {
  const known = orderReadings.get(order);
  const payload = known?.decode === decode ? known.payload : decode(order.actions);
  orderReadings.set(order, { decode, payload });
  return payload;
}
