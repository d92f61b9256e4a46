import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function dataText(name: string): string {
  const folder = process.env.CONFORMANCE_DATA;
  if (!folder) throw new Error('Set CONFORMANCE_DATA to the folder of public test data: see docs/testing.md.');
  return readFileSync(join(folder, name), 'utf8');
}

export const data = (name: string) => JSON.parse(dataText(name));
