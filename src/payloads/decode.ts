import type { Cell, Slice } from '@ton/core';
import { catalogueSchema, layoutsFor, OPCODE_BITS } from './catalogue';
import type { FieldValue } from './field';
import { MEANINGS } from './meanings';
import { inRole } from './meanings/roles';
import { readActionList, readContent, readShortText, readStateInitCell } from './native-types';
import type { ContractRole, DecodeContext, Payload } from './payload';
import { readWhole } from './tlb/reader';
import { isSpent, type NativeType, open, type Run, skipRest, startRun } from './tlb/run';
import { CUSTOMARY_TYPES } from './tlb/scalars';
import { Values } from './values';

// The catalogue's types for a whole body, in the order they are tried. `AnyBody` is at home everywhere.
const MESSAGE = ['Body', 'AnyBody'];
const CARRIED = { jetton: ['JettonBody', 'AnyBody'], nft: ['NftBody', 'AnyBody'] };
const BY_ROLE: Partial<Record<ContractRole, string>> = {
  'nft-collection': 'CollectionBody',
  'jetton-master': 'MinterBody',
  'nft-sale': 'SaleBody',
};

// A forward payload that uses up the budget must not make the transfer around it unreadable.
const STEPS_KEPT_FOR_CARRIER = 200;

function nested(types: string[]): NativeType {
  return (slice, run): FieldValue => {
    const kept = Math.min(STEPS_KEPT_FOR_CARRIER, Math.max(run.stepsLeft, 0));
    run.stepsLeft -= kept;
    const payload = readPayload(slice, types, run);
    run.stepsLeft = Math.max(run.stepsLeft, 0) + kept;
    skipRest(slice);
    return { type: 'payload', payload };
  };
}

const NATIVE_TYPES = new Map<string, NativeType>([
  ...CUSTOMARY_TYPES,
  ['MessagePayload', nested(MESSAGE)],
  ['JettonPayload', nested(CARRIED.jetton)],
  ['NftPayload', nested(CARRIED.nft)],
  ['InlineNftPayload', nested(['InlineNftBody', ...CARRIED.nft])],
  ['UnreadPayload', nested([])],
  ['StateInit', readStateInitCell],
  ['ActionList', readActionList],
  ['Content', readContent],
  ['ShortText', readShortText],
]);

function startCatalogueRun(): Run {
  return startRun(catalogueSchema(), NATIVE_TYPES);
}

function readPayload(slice: Slice, types: string[], run: Run): Payload {
  if (isSpent(slice)) return { kind: 'empty', fields: [] };
  const opcode = slice.remainingBits < OPCODE_BITS ? undefined : slice.preloadUint(OPCODE_BITS);
  for (const layout of layoutsFor(types, slice)) {
    try {
      const { name, family } = layout;
      const { fields } = readWhole([layout], slice.clone(), run);
      const meaning = MEANINGS[name]?.(new Values(fields, run)) ?? { kind: 'call' };
      return { opcode, name, family, fields, ...meaning };
    } catch {
      // Another layout may share the op-code.
    }
  }
  return { kind: 'unknown', opcode, fields: [] };
}

/** What a message body asks for: `unknown` unless a layout accounts for every bit and reference. Never throws. */
export function decodePayload(body: Cell, { role, carrier }: DecodeContext = {}): Payload {
  if (body.isExotic) return { kind: 'unknown', fields: [] };
  const run = startCatalogueRun();
  if (carrier) return readPayload(open(body, run), CARRIED[carrier], run);
  const special = role && BY_ROLE[role];
  return inRole(readPayload(open(body, run), special ? [special, ...MESSAGE] : MESSAGE, run), role);
}
