import { type Constructor, constructorOf, type Schema, schemaOf } from '../tlb/schema';
import { FAMILIES } from './layouts.generated';

export interface Layout extends Constructor {
  family: string | undefined;
}

let layouts: Layout[] | undefined;
let schema: Schema | undefined;

export function allLayouts(): Layout[] {
  layouts ??= FAMILIES.flatMap(({ family, declarations }) =>
    declarations.map((declaration) => ({ ...constructorOf(declaration), family })),
  );
  return layouts;
}

export function catalogueSchema(): Schema {
  schema ??= schemaOf(allLayouts());
  return schema;
}

/** The layouts that a body of one of `types` may have, given its first 32 bits. */
export function layoutsFor(types: string[], opcode: number): Layout[] {
  const tag = BigInt(opcode);
  const tagged = allLayouts().filter((layout) => layout.tag.value === tag && layout.tag.bits === 32);
  return types.flatMap((type) => tagged.filter((layout) => layout.type === type));
}
