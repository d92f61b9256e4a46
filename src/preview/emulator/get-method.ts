import { beginCell, Cell, getMethodId, parseTuple, serializeTuple, type TupleItem } from '@ton/core';
import { type AccountState, NO_CODE_EXIT, type StackArgument, type StackValue } from '../../chain';
import { type Boc, toAddress, toBoc, toCell } from '../../ton';
import type { ChainSnapshot } from './chain-snapshot';
import type { Engine, GetMethodCall } from './engine-types';
import type { Tvm } from './tvm';

// Dozens of times what a standard get-method needs. Only an item's content, which may be drawn on the chain, gets more.
const GAS = 300_000;
const CONTENT_GAS = 3_000_000;

function toItem(argument: StackArgument): TupleItem {
  if (argument.type === 'int') return argument;
  if (argument.type === 'cell') return { type: 'cell', cell: toCell(argument.boc) };
  if (argument.type === 'slice') return { type: 'slice', cell: toCell(argument.boc) };
  return { type: 'slice', cell: beginCell().storeAddress(toAddress(argument.address)).endCell() };
}

function fromItem(item: TupleItem): StackValue {
  if (item.type === 'int') return item;
  if (item.type === 'tuple') return { type: 'tuple', items: item.items.map(fromItem) };
  return 'cell' in item ? { type: 'cell', boc: toBoc(item.cell) } : { type: 'null' };
}

export function runGetMethod(
  { tvm, snapshot, config }: { tvm: Tvm; snapshot: ChainSnapshot; config: Boc },
  state: AccountState,
  { method, args, now }: GetMethodCall,
): ReturnType<Engine['runGetMethod']> {
  if (state.status !== 'active' || !state.code) return { exitCode: NO_CODE_EXIT, stack: [] };
  const output = tvm.runGetMethod({
    ...state,
    code: state.code,
    data: state.data ?? toBoc(Cell.EMPTY),
    libraries: snapshot.libraryDictionary(),
    config,
    methodId: getMethodId(method),
    gas: method === 'get_nft_content' ? CONTENT_GAS : GAS,
    stack: toBoc(serializeTuple(args.map(toItem))),
    now,
  });
  if (!output.success) throw new Error(output.error);
  const libraries = snapshot.unfetched(output.missing_library ? [output.missing_library.toLowerCase()] : []);
  if (libraries.length > 0) return { needs: { accounts: [], libraries } };
  return { exitCode: output.vm_exit_code, stack: parseTuple(toCell(output.stack)).map(fromItem) };
}
