import { LoupeError } from '../../language';
import type { CustomContract } from '../custom-contract';
import { text } from './text';

const MAX_FILE_KB = 512;

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a chosen file, however an editor saved it, and its format. `loadCustomContract` then checks it. */
export function readContractFile(bytes: Uint8Array): Pick<CustomContract, 'format' | 'source'> {
  if (bytes.length > MAX_FILE_KB * 1024) throw new LoupeError('contract-file', text.tooLarge(MAX_FILE_KB));
  const source = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n').trim();
  if (source === '') throw new LoupeError('contract-file', text.empty);
  if (/[^\P{Cc}\s]/u.test(source)) throw new LoupeError('contract-file', text.notText);
  return { format: /^[[{]/.test(source) ? 'tact-abi' : 'tlb', source };
}
