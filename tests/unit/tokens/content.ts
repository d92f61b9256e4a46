import { beginCell, type Cell, Dictionary } from '@ton/core';
import { sha256_sync } from '@ton/crypto';

export function offChain(url: string): Cell {
  return beginCell().storeUint(1, 8).storeStringTail(url).endCell();
}

export function snake(value: string): Cell {
  return beginCell().storeUint(0, 8).storeStringTail(value).endCell();
}

export function chunked(value: Buffer, size: number): Cell {
  const chunks = Dictionary.empty(Dictionary.Keys.Uint(32), Dictionary.Values.Cell());
  for (let at = 0; at < value.length; at += size) {
    chunks.set(
      at / size,
      beginCell()
        .storeBuffer(value.subarray(at, at + size))
        .endCell(),
    );
  }
  return beginCell().storeUint(1, 8).storeDict(chunks).endCell();
}

export function onChain(fields: Record<string, string | Cell>): Cell {
  const entries = Dictionary.empty(Dictionary.Keys.Buffer(32), Dictionary.Values.Cell());
  for (const [name, value] of Object.entries(fields)) {
    entries.set(sha256_sync(name), typeof value === 'string' ? snake(value) : value);
  }
  return beginCell().storeUint(0, 8).storeDict(entries).endCell();
}
