import { Address, Cell, type TupleItem } from '@ton/core';
import type { Chain } from '../chain/chain';
import { parseExternal, Refusal } from '../chain/mempool';
import { hashBytes, normalizedHash } from '../chain/transactions';
import { HttpError, parsed } from '../http';

const UNPROCESSABLE = 422;
export const WHOLE_SHARD = '8000000000000000';

export const base64 = (cell: Cell) => cell.toBoc({ idx: false }).toString('base64');
export const hash64 = (hash: bigint) => hashBytes(hash).toString('base64');
export const hexNumber = (value: bigint) => (value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`);
export const upperRaw = (address: Address) => address.toRawString().toUpperCase();

export const input = <Value>(read: () => Value) => parsed(read, UNPROCESSABLE);
export const addressIn = (text: string | null) => input(() => Address.parse(text ?? ''));

/** The sandbox moves logical time on by a million for each transaction, which stands in for a block here. */
export const blockAt = (lt: bigint) => Number(lt / 1_000_000n) + 1;

export function stackItem(type: string, value: any): TupleItem {
  return input(() => {
    if (['num', 'number', 'int'].includes(type)) {
      const digits = `${value}`;
      return { type: 'int', value: digits.startsWith('-') ? -BigInt(digits.slice(1)) : BigInt(digits) };
    }
    const cell = Cell.fromBase64(value.bytes ?? value);
    if (type === 'cell' || type === 'tvm.Cell') return { type: 'cell', cell };
    if (type === 'slice' || type === 'tvm.Slice') return { type: 'slice', cell };
    throw new Error(`unsupported stack entry type: ${type}`);
  });
}

export async function broadcast({ mempool }: Chain, boc: string) {
  const cell = input(() => Cell.fromBase64(boc));
  const message = input(() => parseExternal(cell));
  try {
    await mempool.submit(cell);
  } catch (error) {
    throw error instanceof Refusal ? new HttpError(500, `LITE_SERVER_UNKNOWN: ${error.message}`) : error;
  }
  return { hash: cell.hash().toString('base64'), normalized: normalizedHash(message).toString('base64') };
}
