import type { Slice } from '@ton/core';
import { type Constructor, constructorOf, type Schema, schemaOf } from '../tlb/schema';
import { FAMILIES } from './layouts.generated';

export interface Layout extends Constructor {
  family: string | undefined;
}

export const OPCODE_BITS = 32;

let schema: Schema<Layout> | undefined;

export function catalogueSchema(): Schema<Layout> {
  schema ??= schemaOf(
    FAMILIES.flatMap(({ family, declarations }) => declarations.map((each) => ({ ...constructorOf(each), family }))),
  );
  return schema;
}

/** The layouts of `types` whose tag `slice` starts with. */
export function layoutsFor(types: string[], slice: Slice): Layout[] {
  const known = Math.min(slice.remainingBits, OPCODE_BITS);
  const start = BigInt(slice.preloadUint(known));
  const fits = ({ tag }: Layout): boolean => tag.bits <= known && start >> BigInt(known - tag.bits) === tag.value;
  return types.flatMap((type) => catalogueSchema().get(type)?.filter(fits) ?? []);
}
