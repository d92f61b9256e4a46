/**
 * A number, a name, an anonymous record, or an application such as `['Maybe', 'uint8']`, `['^', 'Cell']` or
 * `['+', 'n', 1]`. Plain JSON, and terse, because the catalogue is shipped in this form.
 */
export type Expression = number | string | { fields: FieldDefinition[] } | Application;

export type Application = [head: string, ...args: Expression[]];

export type FieldDefinition = [name: string, type: Expression];

/** In place of a field's name: its expression is a comparison that must hold. */
export const CONSTRAINT = '{}';

/** `tag` is as written: `#0f8a7ea5`, `$01`, or empty. */
export type Declaration = [name: string, tag: string, fields: FieldDefinition[], type: string, ...args: Expression[]];

export interface Constructor {
  name: string;
  tag: { bits: number; value: bigint };
  fields: FieldDefinition[];
  type: string;
  args: Expression[];
}

/** The constructors of each type, in the order they are tried. */
export type Schema<Each extends Constructor = Constructor> = Map<string, Each[]>;

function tagOf(written: string): Constructor['tag'] {
  const digits = written.slice(1).replace('_', '');
  let binary = digits;
  if (written.startsWith('#')) {
    binary = [...digits].map((digit) => Number.parseInt(digit, 16).toString(2).padStart(4, '0')).join('');
    if (written.endsWith('_')) binary = binary.replace(/10*$/, '');
  }
  return { bits: binary.length, value: BigInt(`0b0${binary}`) };
}

export function constructorOf([name, tag, fields, type, ...args]: Declaration): Constructor {
  return { name, tag: tagOf(tag), fields, type, args };
}

export function schemaOf<Each extends Constructor>(constructors: Each[]): Schema<Each> {
  const schema: Schema<Each> = new Map();
  for (const each of constructors) schema.set(each.type, [...(schema.get(each.type) ?? []), each]);
  return schema;
}
