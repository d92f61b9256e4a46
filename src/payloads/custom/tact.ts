import { asLabel, LoupeError, msg } from '../../i18n';
import { SIGNED_KEYS } from '../tlb/reader';
import type { Constructor, Expression, FieldDefinition } from '../tlb/schema';
import { type AbiFormat, type AbiStruct, type AbiType, parseAbi } from './abi';
import type { Description } from './description';

/** The most that something takes of a cell. */
interface Size {
  bits: number;
  refs: number;
}

interface Sized extends Size {
  type: Expression;
}

interface Structs {
  declared: Map<string, AbiStruct>;
  /** No size yet: it is being laid out. */
  reached: Map<string, { size?: Size }>;
  constructors: Constructor[];
  depth: number;
}

const CELL: Size = { bits: 1023, refs: 4 };
const HEADER_BITS = 32;
const ADDRESS_BITS = 267;
const MAX_DEPTH = 32;

const VARIABLE_INTEGERS = new Map<AbiFormat, Sized>([
  ['coins', { type: 'Coins', bits: 124, refs: 0 }],
  ['varuint16', { type: 'Coins', bits: 124, refs: 0 }],
  ['varint16', { type: ['VarInteger', 16], bits: 124, refs: 0 }],
  ['varuint32', { type: ['VarUInteger', 32], bits: 253, refs: 0 }],
  ['varint32', { type: ['VarInteger', 32], bits: 253, refs: 0 }],
]);

// With a space, so that a struct called Coins or Cell is not taken for TL-B's own.
const typeName = (struct: string): string => `struct ${struct}`;

function refuseFormat(format: AbiFormat, user: string): never {
  throw new LoupeError(
    'contract-file',
    msg('contractFile.unknownFormat', { format: asLabel(String(format)), user: asLabel(user) }),
  );
}

function integer(type: string, format: AbiFormat, user: string): Sized {
  const bits = format ?? (type === 'int' ? 257 : 256);
  if (typeof bits !== 'number') return VARIABLE_INTEGERS.get(format) ?? refuseFormat(format, user);
  return Number.isInteger(bits) && bits >= 1 && bits <= 257
    ? { type: [type, bits], bits, refs: 0 }
    : refuseFormat(bits, user);
}

function plain(type: string, format: AbiFormat, user: string, structs: Structs): Sized {
  switch (type) {
    case 'int':
    case 'uint':
      return integer(type, format, user);
    case 'bool':
      return { type: 'Bool', bits: 1, refs: 0 };
    case 'address':
      return { type: 'MsgAddress', bits: ADDRESS_BITS, refs: 0 };
    case 'fixed-bytes':
      if (format !== 32 && format !== 64) return refuseFormat(format, user);
      return { type: ['bits', format * 8], bits: format * 8, refs: 0 };
    case 'string':
      return { type: ['^', 'Text'], bits: 0, refs: 1 };
    case 'cell':
    case 'slice':
    case 'builder':
      return format === 'remainder' ? { type: 'Cell', bits: 0, refs: 0 } : { type: ['^', 'Cell'], bits: 0, refs: 1 };
  }
  const { size } = reach(type, user, structs);
  if (format === 'ref') return { type: ['^', typeName(type)], bits: 0, refs: 1 };
  if (!size) throw new LoupeError('contract-file', msg('contractFile.endlessStruct', { name: asLabel(type) }));
  return { type: typeName(type), ...size };
}

function sized(field: AbiType, user: string, structs: Structs): Sized {
  if (field.kind === 'dict') {
    const key = plain(field.key, field.keyFormat, user, structs);
    const value = plain(field.value, field.valueFormat, user, structs);
    return {
      type: ['HashmapE', key.bits, value.type, ...(field.key === 'int' ? [SIGNED_KEYS] : [])],
      bits: 1,
      refs: 1,
    };
  }
  const value = plain(field.type, field.format, user, structs);
  // An absent address is addr_none, with no bit before it.
  if (!field.optional || field.type === 'address') return value;
  return { type: ['Maybe', value.type], bits: value.bits + 1, refs: value.refs };
}

function total(sizes: Size[]): Size {
  return sizes.reduce((sum, { bits, refs }) => ({ bits: sum.bits + bits, refs: sum.refs + refs }), {
    bits: 0,
    refs: 0,
  });
}

/** Tact fills a cell by each field's largest size, and continues in a further cell. The ABI does not say where. */
function spreadOverCells(fields: (Sized & { name: string })[], room: Size): Size & { fields: FieldDefinition[] } {
  const fits = (count: number, refs: number): boolean => {
    const needed = total(fields.slice(0, count));
    return needed.bits <= room.bits && needed.refs <= refs;
  };
  let count = fields.length;
  if (!fits(count, room.refs)) {
    count = 0;
    while (fits(count + 1, room.refs - 1)) count += 1;
    // Whatever one field needs, it does not move on from an empty cell.
    if (room === CELL) count = Math.max(count, 1);
  }
  const { bits, refs } = total(fields.slice(0, count));
  const here = fields.slice(0, count).map(({ name, type }): FieldDefinition => [name, type]);
  if (count === fields.length) return { bits, refs, fields: here };
  const rest = spreadOverCells(fields.slice(count), CELL);
  return { bits, refs: refs + 1, fields: [...here, ['_', ['^', { fields: rest.fields }]]] };
}

function reach(name: string, user: string, structs: Structs): { size?: Size } {
  const known = structs.reached.get(name);
  if (known) return known;
  const struct = structs.declared.get(name);
  if (!struct)
    throw new LoupeError(
      'contract-file',
      msg('contractFile.unknownType', { type: asLabel(name), user: asLabel(user) }),
    );
  if (structs.depth >= MAX_DEPTH)
    throw new LoupeError('contract-file', msg('contractFile.endlessStruct', { name: asLabel(name) }));
  const entry: { size?: Size } = {};
  structs.reached.set(name, entry);

  const inner = { ...structs, depth: structs.depth + 1 };
  const members = struct.fields.map((field) => ({
    name: field.name,
    ...sized(field.type, `${name}.${field.name}`, inner),
  }));
  const tag = { bits: typeof struct.header === 'number' ? HEADER_BITS : 0, value: BigInt(struct.header ?? 0) };
  // The first cell keeps a bit and a reference spare.
  const { bits, refs, fields } = spreadOverCells(members, { bits: CELL.bits - tag.bits - 1, refs: CELL.refs - 1 });
  structs.constructors.push({ name, tag, fields, type: typeName(name), args: [] });
  entry.size = { bits: bits + tag.bits, refs };
  return entry;
}

export function describeTact(source: string): Description {
  const { types, receivers, errors } = parseAbi(source);
  const accepted = receivers?.filter(({ receiver }) => receiver === 'internal').map(({ message }) => message);
  const names = new Set(
    accepted?.flatMap(({ type }) => type ?? []) ?? types.flatMap(({ name, header }) => (header ? name : [])),
  );
  const declared = new Map(types.map((struct) => [struct.name, struct]));
  const structs: Structs = { declared, reached: new Map(), constructors: [], depth: 0 };
  for (const name of names) reach(name, 'receivers', structs);
  return {
    constructors: structs.constructors,
    messages: structs.constructors.filter(({ name, tag }) => names.has(name) && tag.bits === HEADER_BITS),
    commands: accepted?.flatMap((message) => message.text ?? []) ?? [],
    exitCodes: new Map(Object.entries(errors ?? {}).map(([code, { message }]) => [Number(code), message])),
  };
}
