import { createHash } from 'node:crypto';
import { beginCell, type Cell, Dictionary, type Slice } from '@ton/core';

export type Metadata = Record<string, any>;

const FIELDS = ['uri', 'name', 'description', 'image', 'symbol', 'decimals', 'custom_payload_api_uri'];
const keyOf = (field: string) => createHash('sha256').update(field).digest();
const KEYS = Dictionary.Keys.Buffer(32);

/** TEP-64 content that points at a JSON file. */
export function offChainContent(url: string): Cell {
  return beginCell().storeUint(1, 8).storeStringTail(url).endCell();
}

/** TEP-64 content with its fields in the cell. */
export function onChainContent(fields: Metadata): Cell {
  const entries = Dictionary.empty(KEYS, Dictionary.Values.Cell());
  for (const [field, value] of Object.entries(fields)) {
    if (value !== undefined)
      entries.set(keyOf(field), beginCell().storeUint(0, 8).storeStringTail(`${value}`).endCell());
  }
  return beginCell().storeUint(0, 8).storeDict(entries).endCell();
}

function fieldText(value: Slice): string {
  if (value.loadUint(8) === 0) return value.loadStringTail();
  const chunks = [...value.loadDict(Dictionary.Keys.Uint(32), Dictionary.Values.Cell())].sort(([a], [b]) => a - b);
  return chunks.map(([, chunk]) => chunk.beginParse().loadStringTail()).join('');
}

/** The fields held in the cell itself; a link to more is `uri`. */
export function readContent(cell: Cell): Metadata {
  const slice = cell.beginParse();
  if (slice.loadUint(8) === 1) return { uri: slice.loadStringTail() };
  const entries = slice.loadDict(KEYS, Dictionary.Values.Cell());
  const present = FIELDS.filter((field) => entries.has(keyOf(field)));
  return Object.fromEntries(present.map((field) => [field, fieldText(entries.get(keyOf(field))!.beginParse())]));
}
