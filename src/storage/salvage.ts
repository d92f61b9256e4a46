import * as v from 'valibot';

type Fields = Record<string, unknown>;
type Shape = { type: string; wrapped?: v.GenericSchema; entries?: Record<string, v.GenericSchema> };

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * What is still good in `found`. An entry of a list or a table is kept whole or not at all, since half of one would
 * mean something else. A field that cannot be read takes its value from `fallback`.
 */
export function salvage<Value>(schema: v.GenericSchema<unknown, Value>, found: unknown, fallback: Value): Value {
  const whole = v.safeParse(schema, found);
  if (whole.success) return whole.output;
  const rest = v.safeParse(schema, goodParts(schema, found, fallback));
  return rest.success ? rest.output : fallback;
}

function goodParts(schema: v.GenericSchema, found: unknown, fallback: unknown): unknown {
  const { wrapped, entries }: Shape = schema;
  if (wrapped) return goodParts(wrapped, found, fallback);
  if (Array.isArray(found)) return found.filter((entry) => v.is(schema, [entry]));
  if (!isFields(found)) return fallback;
  if (!entries)
    return Object.fromEntries(Object.entries(found).filter(([name, entry]) => v.is(schema, { [name]: entry })));
  if (!isFields(fallback)) return fallback;
  return Object.fromEntries(
    Object.entries(entries).map(([name, field]) => [name, salvage(field, found[name], fallback[name])]),
  );
}

/** The longest start of broken JSON that can be closed into good JSON, without cutting into an entry of a list. */
export function readableStart(json: string): string {
  const cuts: [at: number, closing: string][] = [];
  let closing = '';
  // Strings are matched whole, so that their punctuation is passed over.
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{},]/g)) {
    if (token === '{' || token === '[') closing = (token === '{' ? '}' : ']') + closing;
    else if (token === '}' || token === ']') closing = closing.slice(1);
    if ('}],'.includes(token) && !closing.includes(']', 1)) cuts.push([token === ',' ? index : index + 1, closing]);
  }
  let longest = '{}';
  for (let low = 0, high = cuts.length; low < high; ) {
    const middle = (low + high) >> 1;
    const [at, end] = cuts[middle] ?? [];
    const closed = json.slice(0, at) + end;
    try {
      JSON.parse(closed);
      longest = closed;
      low = middle + 1;
    } catch {
      high = middle;
    }
  }
  return longest;
}
