import { readFileSync } from 'node:fs';
import { Cell } from '@ton/core';
import { compileFunc } from '@ton-community/func-js';

export type ContractName = 'chance' | 'deadline' | 'endless' | 'false-notice' | 'gas-burner' | 'library-user';

export async function compile(name: ContractName) {
  const result = await compileFunc({
    targets: ['prelude.fc', `${name}.fc`],
    sources: (path) => readFileSync(new URL(path, import.meta.url), 'utf8'),
  });
  if (result.status === 'error') throw new Error(result.message);
  return Cell.fromBase64(result.codeBoc);
}
