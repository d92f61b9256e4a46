import type { Cell } from '@ton/core';
import { errorText, type Text } from '../i18n';
import { isDisguised } from './disguise';
import type { Field } from './payload';
import { readWhole } from './tlb/reader';
import { open, startRun } from './tlb/run';
import { CUSTOMARY_TYPES } from './tlb/scalars';
import { schemaOf } from './tlb/schema';

export type SchemaReading =
  /** `opaque`: the schema passes over some of the data as a bare cell, a tag or meaningless bits. */
  { ok: true; typeName: string; fields: Field[]; opaque: boolean } | { ok: false; reason: Text };

// Comments and indentation aside. The page waits while the parser runs.
const MAX_SCHEMA_LENGTH = 8_192;

function isOpaque(fields: Field[]): boolean {
  return fields.some(({ value }) =>
    value.type === 'record' ? isOpaque(value.fields) : value.type === 'cell' && (value.hex !== '' || value.refs > 0),
  );
}

/** Reads a `signData` cell as the last type that a site's schema declares. Never rejects. */
export async function readCellBySchema(source: string, cell: Cell): Promise<SchemaReading> {
  try {
    const { loadTlb } = await import('./tlb/load');
    const constructors = await loadTlb(source, MAX_SCHEMA_LENGTH);
    const schema = schemaOf(constructors);
    const type = constructors.at(-1)?.type ?? '';
    const roots = schema.get(type) ?? [];
    const run = startRun(schema, CUSTOMARY_TYPES);
    const { chosen, fields } = readWhole(roots, open(cell, run), run);
    const typeName = roots.some(({ name }) => name !== chosen.name) ? `${type}: ${chosen.name}` : type;
    return { ok: true, typeName, fields, opaque: isOpaque(fields) || isDisguised(cell, chosen, fields, constructors) };
  } catch (error) {
    return { ok: false, reason: errorText(error) };
  }
}
