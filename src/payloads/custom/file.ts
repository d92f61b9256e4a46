import { LoupeError, msg } from '../../i18n';
import { decodeText } from '../../web';
import type { CustomContract } from '../custom-contract';

const MAX_FILE_KB = 512;
// As it is copied from a README or a chat.
const FENCED = /^```.*\n([\s\S]*)```$/;
const COMMENT_LINE = /^[ \t]*\/\/.*$/gm;

/** The text of a chosen file, however an editor saved it, and its format. `loadCustomContract` then checks it. */
export function readContractFile(bytes: Uint8Array): Pick<CustomContract, 'format' | 'source'> {
  if (bytes.length > MAX_FILE_KB * 1024)
    throw new LoupeError('contract-file', msg('contractFile.tooLarge', { kilobytes: MAX_FILE_KB }));
  const saved = decodeText(bytes).replace(/\r\n?/g, '\n').trim();
  const source = FENCED.exec(saved)?.[1]?.trim() ?? saved;
  if (source === '') throw new LoupeError('contract-file', msg('contractFile.empty'));
  if (/[^\P{Cc}\s]/u.test(source)) throw new LoupeError('contract-file', msg('contractFile.notText'));
  const uncommented = source.replace(COMMENT_LINE, '').trimStart();
  return /^[[{]/.test(uncommented) ? { format: 'tact-abi', source: uncommented } : { format: 'tlb', source };
}
