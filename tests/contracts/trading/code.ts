import { readFileSync } from 'node:fs';
import type { Cell } from '@ton/core';
import { compileFunc } from '../../devnet';

const source = (name: string) => readFileSync(new URL(`${name}.fc`, import.meta.url), 'utf8');
const compiled = new Map<string, Promise<Cell>>();

export function codeOf(name: string): Promise<Cell> {
  if (!compiled.has(name)) compiled.set(name, compileFunc(source('prelude') + source(name)));
  return compiled.get(name)!;
}
