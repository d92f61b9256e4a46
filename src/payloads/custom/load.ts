import type { CustomContract, CustomReader } from '../custom-contract';

/** Rejects with a `LoupeError` that names what is wrong with the file. */
export async function loadCustomContract(
  file: Pick<CustomContract, 'fileName' | 'format' | 'source'>,
): Promise<CustomReader> {
  const { readerOf } = await import('./reader');
  return readerOf(file);
}
