import { LoupeError } from '../../i18n';
import type { CustomContract } from '../custom-contract';
import { text } from './text';

const MAX_FILE_KB = 512;
// As it is copied from a README or a chat.
const FENCED = /^```.*\n([\s\S]*)```$/;
const COMMENT_LINE = /^[ \t]*\/\/.*$/gm;

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a chosen file, however an editor saved it, and its format. `loadCustomContract` then checks it. */
export function readContractFile(bytes: Uint8Array): Pick<CustomContract, 'format' | 'source'> {
  if (bytes.length > MAX_FILE_KB * 1024) throw new LoupeError('contract-file', text.tooLarge(MAX_FILE_KB));
  const saved = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n').trim();
  const source = FENCED.exec(saved)?.[1]?.trim() ?? saved;
  if (source === '') throw new LoupeError('contract-file', text.empty);
  if (/[^\P{Cc}\s]/u.test(source)) throw new LoupeError('contract-file', text.notText);
  const uncommented = source.replace(COMMENT_LINE, '').trimStart();
  return /^[[{]/.test(uncommented) ? { format: 'tact-abi', source: uncommented } : { format: 'tlb', source };
}
