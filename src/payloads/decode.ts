import type { Cell, Slice } from '@ton/core';
import type { ContractRole } from '../registry';
import { catalogueOf, type Family, type Layout, layoutsFor, OPCODE_BITS } from './catalogue';
import { byFieldNames } from './meanings/field-names';
import { inRole } from './meanings/roles';
import { readActionList, readContent, readShortText, readStateInitCell } from './native-types';
import type { DecodeContext, FieldValue, Payload } from './payload';
import { readWhole } from './tlb/reader';
import { isSpent, type NativeType, open, type Run, skipRest, startRun } from './tlb/run';
import { CUSTOMARY_TYPES } from './tlb/scalars';
import type { Schema } from './tlb/schema';
import { type Meanings, Values } from './values';

/** What a message body asks for: `unknown` unless a layout accounts for every bit and reference. Never throws. */
export type Decoder = (body: Cell, context?: DecodeContext) => Payload;

type PayloadReader = (slice: Slice, types: string[], run: Run) => Payload;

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

function nativeTypes(readPayload: PayloadReader): Map<string, NativeType> {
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

  return new Map<string, NativeType>([
    ...CUSTOMARY_TYPES,
    ['MessagePayload', nested(MESSAGE)],
    ['SalePayload', nested(['SaleBody', ...MESSAGE])],
    ['JettonPayload', nested(CARRIED.jetton)],
    ['NftPayload', nested(CARRIED.nft)],
    ['InlineNftPayload', nested(['InlineNftBody', ...CARRIED.nft])],
    ['UnreadPayload', nested([])],
    ['StateInit', readStateInitCell],
    ['ActionList', readActionList],
    ['Content', readContent],
    ['ShortText', readShortText],
  ]);
}

export function decoderOf(families: Family[], meanings: Meanings): Decoder {
  let built: Schema<Layout> | undefined;
  const natives = nativeTypes(readPayload);

  function catalogue(): Schema<Layout> {
    built ??= catalogueOf(families);
    return built;
  }

  function readPayload(slice: Slice, types: string[], run: Run): Payload {
    if (isSpent(slice)) return { kind: 'empty', fields: [] };
    const opcode = slice.remainingBits < OPCODE_BITS ? undefined : slice.preloadUint(OPCODE_BITS);
    for (const layout of layoutsFor(catalogue(), types, slice)) {
      try {
        const { name, family, annotation } = layout;
        const { fields } = readWhole([layout], slice.clone(), run);
        const meaning = (meanings[name] ?? byFieldNames)(new Values(fields, run), annotation);
        return { opcode, name, family, fields, ...meaning };
      } catch {
        // Another layout may share the op-code.
      }
    }
    return { kind: 'unknown', opcode, fields: [] };
  }

  return (body, { role, carrier } = {}) => {
    if (body.isExotic) return { kind: 'unknown', fields: [] };
    const run = startRun(catalogue(), natives);
    if (carrier) return readPayload(open(body, run), CARRIED[carrier], run);
    const special = role && BY_ROLE[role];
    return inRole(readPayload(open(body, run), special ? [special, ...MESSAGE] : MESSAGE, run), role);
  };
}
