import { type Field, plainText, readCellBySchema, textIn } from '../payloads';
import { readBase64, toCell } from '../ton';
import type { DataIntent } from '../wallet';

function linesOf(fields: Field[]): string[] {
  return fields.flatMap(({ name, value }) => {
    if (value.type === 'record') return linesOf(value.fields);
    const text = textIn(value);
    return text === undefined ? [] : `${name}: ${text}`;
  });
}

/** The words in data to be signed: its text, bytes that spell one, or a cell's text fields under their names. */
export async function signedText(data: DataIntent['data']): Promise<string | undefined> {
  if (data.type === 'text') return data.text;
  if (data.type === 'binary') return plainText(readBase64(data.bytes));
  const reading = await readCellBySchema(data.schema, toCell(data.cell));
  return reading.ok ? linesOf(reading.fields).join('\n') : undefined;
}
