import { LoupeError, msg } from '../../i18n';

// As a person counts them. What they take once stored is held to its budget too.
const MAX_KILOBYTES = 2000;

/** The same files, unless together they are too large to keep. */
export function withinContractsLimit<File extends { source: string }>(files: File[]): File[] {
  if (files.reduce((sum, { source }) => sum + source.length, 0) > MAX_KILOBYTES * 1000)
    throw new LoupeError('contracts-size', msg('background.contractsTooLarge', { kilobytes: MAX_KILOBYTES }));
  return files;
}
