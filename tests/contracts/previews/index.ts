import { readFileSync } from 'node:fs';
import { compileFunc } from '../../devnet';

export type ContractName =
  | 'chance'
  | 'deadline'
  | 'deep-keeper'
  | 'library-reader'
  | 'endless'
  | 'false-notice'
  | 'gas-burner'
  | 'library-user'
  | 'validator-reader';

const source = (name: string) => readFileSync(new URL(`${name}.fc`, import.meta.url), 'utf8');

export function compile(name: ContractName) {
  return compileFunc(source('prelude') + source(name));
}
