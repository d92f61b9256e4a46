import { readFileSync } from 'node:fs';
import type { Cell } from '@ton/core';
import { compileFunc } from '../../devnet';

const source = (name: string) => readFileSync(new URL(`${name}.fc`, import.meta.url), 'utf8');

export function codeOf(name: string): Promise<Cell> {
  return compileFunc(source('prelude') + source(name));
}
