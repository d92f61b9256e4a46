import {
  beginCell,
  type Cell,
  type AccountState as ContractState,
  Dictionary,
  loadShardAccount,
  storeAccountStorage,
  storeShardAccount,
} from '@ton/core';
import type { AccountState } from '../../chain';
import { type Boc, distinctCells, type RawAddress, toAddress, toBoc, toCell } from '../../ton';

/** A batch of states does not say when rent was last paid, so the account owes no rent here. */
export function toShardAccount(state: AccountState, cellOf: (boc: Boc) => Cell): Cell {
  const other = Dictionary.empty(Dictionary.Keys.Uint(32), Dictionary.Values.BigVarUint(5));
  for (const [id, amount] of Object.entries(state.extraCurrencies))
    if (amount > 0n) other.set(Number(id) >>> 0, amount);
  const storage = {
    lastTransLt: state.lastTransactionLt + 1n,
    balance: { coins: state.balance, other: other.size > 0 ? other : undefined },
    state: contractState(state, cellOf),
  };
  // The emulator adjusts the size by differences, and aborts if that takes it below zero.
  const cells = distinctCells(beginCell().store(storeAccountStorage(storage)).endCell());
  const used = { cells: BigInt(cells.length), bits: BigInt(cells.reduce((sum, { bits }) => sum + bits.length, 0)) };
  const account = { addr: toAddress(state.address), storage, storageStats: { used, storageExtra: null, lastPaid: 0 } };
  const exists = state.status !== 'nonexist';
  const shardAccount = {
    account: exists ? account : undefined,
    lastTransactionLt: exists ? state.lastTransactionLt : 0n,
    lastTransactionHash: 0n,
  };
  return beginCell().store(storeShardAccount(shardAccount)).endCell();
}

function contractState({ status, code, data, frozenHash }: AccountState, cellOf: (boc: Boc) => Cell): ContractState {
  if (status === 'frozen') return { type: 'frozen', stateHash: BigInt(`0x${frozenHash ?? 0}`) };
  if (status !== 'active') return { type: 'uninit' };
  return { type: 'active', state: { code: code ? cellOf(code) : undefined, data: data ? cellOf(data) : undefined } };
}

export function fromShardAccount(address: RawAddress, boc: Boc): AccountState {
  const { account, lastTransactionLt } = loadShardAccount(toCell(boc).beginParse());
  const state = account?.storage.state;
  const contract = state?.type === 'active' ? state.state : undefined;
  return {
    address,
    status: state?.type ?? 'nonexist',
    balance: account?.storage.balance.coins ?? 0n,
    extraCurrencies: Object.fromEntries(account?.storage.balance.other ?? []),
    code: contract?.code ? toBoc(contract.code) : undefined,
    data: contract?.data ? toBoc(contract.data) : undefined,
    frozenHash: state?.type === 'frozen' ? state.stateHash.toString(16).padStart(64, '0') : undefined,
    lastTransactionLt,
  };
}
