import { beginCell } from '@ton/core';
import { type RawAddress, sha256, toAddress, toCell } from '../ton';
import type { SignableData } from '../wallet';

const PREFIX = Buffer.from([0xff, 0xff]);
const CELL_TAG = 0x75569022;

export interface SigningScope {
  address: RawAddress;
  domain: string;
  /** Unix seconds. */
  timestamp: number;
}

function bigEndian(value: number, bytes: 4 | 8): Buffer {
  return Buffer.from(
    BigInt.asUintN(bytes * 8, BigInt(value))
      .toString(16)
      .padStart(bytes * 2, '0'),
    'hex',
  );
}

function littleEndian(value: number, bytes: 4 | 8): Buffer {
  return bigEndian(value, bytes).reverse();
}

function digest(...parts: (Buffer | string)[]): Buffer {
  return sha256(Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part))));
}

function scopeBytes({ address, domain, timestamp }: SigningScope, integer: typeof bigEndian): Buffer[] {
  const { workChain, hash } = toAddress(address);
  const name = Buffer.from(domain);
  return [bigEndian(workChain, 4), hash, integer(name.length, 4), name, integer(timestamp, 8)];
}

export function proofHash(scope: SigningScope, payload: string): Buffer {
  return digest(PREFIX, 'ton-connect', digest('ton-proof-item-v2/', ...scopeBytes(scope, littleEndian), payload));
}

export async function dataHash(scope: SigningScope, data: SignableData): Promise<Buffer> {
  if (data.type === 'cell') {
    const { crc32 } = await import('hash-wasm');
    const labels = scope.domain.split('.').filter(Boolean).reverse();
    return beginCell()
      .storeUint(CELL_TAG, 32)
      .storeUint(Number.parseInt(await crc32(data.schema), 16), 32)
      .storeUint(scope.timestamp, 64)
      .storeAddress(toAddress(scope.address))
      .storeStringRefTail(labels.map((label) => `${label}\0`).join(''))
      .storeRef(toCell(data.cell))
      .endCell()
      .hash();
  }
  const [tag, bytes] =
    data.type === 'text' ? ['txt', Buffer.from(data.text)] : ['bin', Buffer.from(data.bytes, 'base64')];
  return digest(
    PREFIX,
    'ton-connect/sign-data/',
    ...scopeBytes(scope, bigEndian),
    tag,
    bigEndian(bytes.length, 4),
    bytes,
  );
}
