import { crc32 } from 'hash-wasm';
import { type Parsed, parseTlb } from './parse';
import { type Constructor, constructorOf } from './schema';

/**
 * A named constructor without a tag has the checksum of its declaration as one, which the TEPs cut to 31 bits.
 * Most people who write one mean no tag at all, so that reading comes last.
 */
async function readingsOf({ declaration, source }: Parsed): Promise<Constructor[]> {
  const plain = constructorOf(declaration);
  const [name, tag] = declaration;
  if (name === '_' || tag !== '') return [plain];
  const checksum = BigInt(`0x${await crc32(source.replace(/[();]/g, '').replace(/ +/g, ' ').trim())}`);
  const values = new Set([checksum, BigInt.asUintN(31, checksum)]);
  return [...[...values].map((value) => ({ ...plain, tag: { bits: 32, value } })), plain];
}

/** Someone else's TL-B text. Rejects with the line and the cause. */
export async function loadTlb(source: string, maxLength: number): Promise<Constructor[]> {
  return (await Promise.all(parseTlb(source, maxLength).map(readingsOf))).flat();
}
