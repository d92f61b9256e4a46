import type { Slice } from '@ton/core';
import type { Annotation } from '../operation';
import { type Constructor, constructorOf, type Declaration, type Schema, schemaOf } from '../tlb/schema';

/** One `.tlb` file, as the build parses it. */
export interface Family {
  family?: string;
  declarations: Declaration[];
  /** By the declaration's index. */
  annotations: Record<number, Annotation>;
}

export interface Layout extends Constructor {
  family: string | undefined;
  annotation: Annotation | undefined;
}

export const OPCODE_BITS = 32;

export function catalogueOf(families: Family[]): Schema<Layout> {
  return schemaOf(
    families.flatMap(({ family, declarations, annotations }) =>
      declarations.map((each, at) => ({ ...constructorOf(each), family, annotation: annotations[at] })),
    ),
  );
}

/** The layouts of `types` whose tag `slice` starts with. */
export function layoutsFor(catalogue: Schema<Layout>, types: string[], slice: Slice): Layout[] {
  const known = Math.min(slice.remainingBits, OPCODE_BITS);
  const start = BigInt(slice.preloadUint(known));
  const fits = ({ tag }: Layout): boolean => tag.bits <= known && start >> BigInt(known - tag.bits) === tag.value;
  return types.flatMap((type) => catalogue.get(type)?.filter(fits) ?? []);
}
