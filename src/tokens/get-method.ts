import { Address, type Cell } from '@ton/core';
import type { Chain, StackArgument, StackValue } from '../chain';
import { type RawAddress, readBoc } from '../ton';

export type GetMethods = Pick<Chain, 'runGetMethod'>;

/** A get-method's result by position. Each accessor throws if the value is of another type. */
export interface Stack {
  length: number;
  int(at: number): bigint;
  cell(at: number): Cell;
  address(at: number): RawAddress;
  /** Undefined for `addr_none` and for null. */
  maybeAddress(at: number): RawAddress | undefined;
  maybeCell(at: number): Cell | undefined;
  tuple(at: number): Stack;
}

// On-chain metadata may hold a picture, so results may be larger than a message.
const RESULT_LIMITS = { bytes: 1_048_576, cells: 16_384, depth: 1_024 };

function stackOf(values: StackValue[]): Stack {
  const wrongType = (at: number): never => {
    throw new TypeError(`Unexpected value at ${at} of a get-method's result`);
  };
  const maybeCell = (at: number): Cell | undefined => {
    const value = values[at];
    if (value?.type === 'null') return undefined;
    return value?.type === 'cell' ? readBoc(value.boc, RESULT_LIMITS) : wrongType(at);
  };
  const maybeAddress = (at: number): RawAddress | undefined => {
    const address = maybeCell(at)?.beginParse().loadAddressAny();
    return Address.isAddress(address) ? address.toRawString() : undefined;
  };
  return {
    length: values.length,
    int(at) {
      const value = values[at];
      return value?.type === 'int' ? value.value : wrongType(at);
    },
    cell: (at) => maybeCell(at) ?? wrongType(at),
    address: (at) => maybeAddress(at) ?? wrongType(at),
    maybeAddress,
    maybeCell,
    tuple(at) {
      const value = values[at];
      return value?.type === 'tuple' ? stackOf(value.items) : wrongType(at);
    },
  };
}

/** Undefined when the contract has no such method or answers in another shape. Throws when it could not be asked. */
export async function callGetter<Result>(
  chain: GetMethods,
  address: RawAddress,
  method: string,
  args: StackArgument[],
  read: (stack: Stack) => Result,
): Promise<Result | undefined> {
  const { exitCode, stack } = await chain.runGetMethod(address, method, args);
  if (exitCode !== 0 && exitCode !== 1) return undefined;
  try {
    return read(stackOf(stack));
  } catch {
    // The contract answered, but not as the standard says: it is not that kind of contract.
    return undefined;
  }
}
