import type { Cell, Slice } from '@ton/core';
import { asLabel, hasCode, LoupeError, msg } from '../../i18n';
import type { Field, FieldValue } from '../payload';
import { keyName, readHashmap } from './hashmap';
import { catchUp, cellValue, close, deeper, type NativeType, open, type Run, restValue, spend } from './run';
import { NONE, readAtMost, readBits, readInteger, readVarInteger, STANDARD_TYPES, sizedType } from './scalars';
import { type Application, CONSTRAINT, type Constructor, type Expression, type FieldDefinition } from './schema';
import { argumentOf, type BoundType, bind, evaluate, type Scope, sizeOf } from './scope';

// An exception costs far more than a value does.
const STEPS_PER_FAILURE = 20;

/** A third argument of a hashmap, which TL-B text cannot spell, for Tact's maps. */
export const SIGNED_KEYS = 'signed keys';

/** The named types with arguments that `readApplied` knows. */
export const BUILT_IN_HEADS = [
  'Maybe',
  'Either',
  'uint',
  'int',
  'bits',
  'VarUInteger',
  'VarInteger',
  'HashmapE',
  'Hashmap',
];

/** Where a value is read from. */
interface Place {
  slice: Slice;
  run: Run;
  scope: Scope;
  /** Nothing follows in this cell, so a constructor that leaves something unread is the wrong one. */
  isLast: boolean;
}

export interface Match {
  chosen: Constructor;
  fields: Field[];
}

/** Reads all that is left of `slice` with the first of `constructors` that fits, or throws why none does. */
export function readWhole(constructors: Constructor[], slice: Slice, run: Run): Match {
  return choose(constructors, [], { slice, run, scope: new Map(), isLast: true });
}

function choose(constructors: Constructor[], args: (bigint | BoundType)[], place: Place): Match {
  const { slice, run, isLast } = place;
  let firstFailure: unknown;
  for (const chosen of constructors) {
    spend(run);
    const { bits, value } = chosen.tag;
    if (slice.remainingBits < bits || slice.preloadUintBig(bits) !== value) continue;
    const scope: Scope = new Map();
    if (chosen.args.length !== args.length)
      throw new LoupeError('tlb-schema', msg('tlb.unsupported', { what: asLabel(chosen.type) }));
    if (!args.every((argument, at) => bind(chosen.args[at], argument, scope))) continue;
    const attempt = slice.clone().skip(bits);
    try {
      const fields = readFields(chosen.fields, { slice: attempt, run, scope, isLast });
      if (isLast) close(attempt);
      catchUp(slice, attempt);
      return { chosen, fields };
    } catch (error) {
      if (!hasCode(error, 'tlb-mismatch', 'tlb-leftover')) throw error;
      spend(run, STEPS_PER_FAILURE);
      firstFailure ??= error;
    }
  }
  throw (
    firstFailure ??
    new LoupeError('tlb-mismatch', msg('tlb.noConstructor', { type: asLabel(constructors[0]?.type ?? '') }))
  );
}

function readFields(definitions: FieldDefinition[], place: Place): Field[] {
  const { scope, run } = place;
  const fields: Field[] = [];
  for (const [at, [name, type]] of definitions.entries()) {
    if (name === CONSTRAINT) {
      spend(run);
      if (evaluate(type, scope) === 0n) throw new LoupeError('tlb-mismatch', msg('tlb.outOfRange'));
      continue;
    }
    const value = readField(name, type, { ...place, isLast: place.isLast && at === definitions.length - 1 });
    if (value.type === 'number' || value.type === 'coins' || value.type === 'bool')
      scope.set(name, BigInt(value.value));
    fields.push(...(name === '_' ? spread(value) : [{ name, value }]));
  }
  return fields;
}

/** The fields of an unnamed record belong to the record around it. */
function spread(value: FieldValue): Field[] {
  return value.type === 'record' && value.name === undefined ? value.fields : [{ name: '_', value }];
}

function readField(name: string, type: Expression, place: Place): FieldValue {
  try {
    return read(type, place);
  } catch (cause) {
    // @ton/core throws a plain error when a slice runs out.
    throw cause instanceof LoupeError
      ? cause
      : new LoupeError('tlb-mismatch', msg('tlb.endsEarly', { field: asLabel(name) }), { cause });
  }
}

function read(type: Expression | undefined, place: Place): FieldValue {
  const { slice, run } = place;
  spend(run);
  if (type === undefined || typeof type === 'number')
    throw new LoupeError('tlb-schema', msg('tlb.unsupported', { what: asLabel(`${type}`) }));
  if (typeof type === 'string') {
    const bound = place.scope.get(type);
    if (typeof bound === 'object') return deeper(run, () => read(bound.type, { ...place, scope: bound.scope }));
    const native = nativeType(type, run);
    if (!native) return deeper(run, () => readDeclared([type], place));
    const before = slice.remainingBits;
    const value = native(slice, run);
    spend(run, (before - slice.remainingBits) >> 7);
    return value;
  }
  return deeper(run, () =>
    Array.isArray(type) ? readApplied(type, place) : { type: 'record', fields: readFields(type.fields, place) },
  );
}

function nativeType(name: string, run: Run): NativeType | undefined {
  return STANDARD_TYPES.get(name) ?? (run.schema.has(name) ? undefined : (run.natives.get(name) ?? sizedType(name)));
}

function readApplied(application: Application, place: Place): FieldValue {
  const { slice, run, scope } = place;
  const [head, first, second, third] = application;
  switch (head) {
    case '^':
      return readReference(first, slice.loadRef(), place);
    case 'Maybe':
      return slice.loadBit() ? read(first, place) : NONE;
    case 'Either':
      return read(slice.loadBit() ? second : first, place);
    case '?':
      return evaluate(first, scope) !== 0n ? read(second, place) : NONE;
    case '*':
      return readRepeated(sizeOf(first, scope), second, place);
    case '##':
    case 'uint':
    case 'int':
      return { type: 'number', value: readInteger(slice, paidSize(first, place), head === 'int') };
    case 'bits':
      return readBits(slice, paidSize(first, place));
    case '#<=':
    case '#<':
      return { type: 'number', value: BigInt(readAtMost(slice, sizeOf(first, scope) - (head === '#<' ? 1 : 0))) };
    case 'VarUInteger':
    case 'VarInteger':
      return readVarInteger(slice, sizeOf(first, scope), head === 'VarInteger');
    case 'HashmapE':
      return slice.loadBit()
        ? read(['^', ['Hashmap', ...application.slice(1)]], place)
        : { type: 'record', fields: [] };
    case 'Hashmap':
      return readHashmap(
        slice,
        sizeOf(first, scope),
        run,
        (leaf, isLast) => read(second, { ...place, slice: leaf, isLast: isLast || place.isLast }),
        third === SIGNED_KEYS ? (key, bits) => BigInt.asIntN(bits, key).toString() : keyName,
      );
    default:
      return readDeclared(application, place);
  }
}

function paidSize(expression: Expression | undefined, { run, scope, slice }: Place): number {
  const bits = Math.min(sizeOf(expression, scope), slice.remainingBits + 1);
  spend(run, bits >> 7);
  return bits;
}

function readReference(type: Expression | undefined, cell: Cell, place: Place): FieldValue {
  const { run } = place;
  // An undescribed cell is not opened: it may be a library or a proof.
  if (typeof type === 'string' && nativeType(type, run) === restValue) {
    return cellValue(cell, run);
  }
  const slice = open(cell, run);
  const value = read(type, { ...place, slice, isLast: true });
  close(slice);
  return value;
}

function readRepeated(count: number, type: Expression | undefined, place: Place): FieldValue {
  if (type === 'Bit') return readBits(place.slice, paidSize(count, place));
  const fields: Field[] = [];
  for (let index = 0; index < count; index += 1) {
    fields.push({ name: `${index}`, value: read(type, { ...place, isLast: false }) });
  }
  return { type: 'record', fields };
}

function readDeclared([name, ...args]: Application, place: Place): FieldValue {
  const constructors = place.run.schema.get(name);
  if (!constructors) throw new LoupeError('tlb-schema', msg('tlb.unknownType', { name: asLabel(name) }));
  spend(place.run, args.length);
  const given = args.map((argument) => argumentOf(argument, place.scope));
  const { chosen, fields } = choose(constructors, given, place);
  const [only] = fields;
  if (chosen.name === '_' && chosen.tag.bits === 0 && fields.length === 1 && only?.name === '_') return only.value;
  const isNamed = chosen.tag.bits > 0 || (constructors.length > 1 && chosen.name !== '_');
  return isNamed ? { type: 'record', name: chosen.name, fields } : { type: 'record', fields };
}
