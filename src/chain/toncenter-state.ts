import * as v from 'valibot';
import type { RawAddress } from '../ton';
import type { AccountState, CurrentState } from './chain';
import { toncenterExtraCurrencies } from './toncenter-trace';
import { wireAddress, wireAmount, wireBoc, wireHash, wireInteger, wireOptional, wireStatus } from './wire';

/** Of the index, version 3. Undefined if the reply leaves part of it out. */
export const indexedState = v.pipe(
  v.object({
    address: wireAddress,
    status: wireStatus,
    balance: v.nullish(wireAmount, 0),
    extra_currencies: toncenterExtraCurrencies,
    code_boc: wireOptional(wireBoc),
    data_boc: wireOptional(wireBoc),
    code_hash: wireOptional(v.string()),
    data_hash: wireOptional(v.string()),
    frozen_hash: wireOptional(wireHash),
    last_transaction_lt: v.nullish(wireAmount, 0),
  }),
  v.transform((account): AccountState | undefined => {
    // The index leaves out a very deep cell, and still gives its hash.
    const isCut = (account.code_hash && !account.code_boc) || (account.data_hash && !account.data_boc);
    if (isCut && account.status === 'active') return undefined;
    return {
      address: account.address,
      status: account.status,
      balance: account.balance,
      extraCurrencies: account.extra_currencies,
      code: account.code_boc,
      data: account.data_boc,
      frozenHash: account.frozen_hash,
      lastTransactionLt: account.last_transaction_lt,
    };
  }),
);

/** Of a node, version 2. */
export const nodeState = v.object({
  state: v.picklist(['active', 'uninitialized', 'frozen']),
  // A node gives -1 for an account that does not exist.
  balance: wireInteger,
  extra_currencies: v.nullish(v.array(v.object({ id: v.number(), amount: wireAmount })), []),
  code: wireOptional(wireBoc),
  data: wireOptional(wireBoc),
  frozen_hash: wireOptional(wireHash),
  last_transaction_id: v.object({ lt: wireAmount }),
  sync_utime: v.number(),
});

export function currentStateOf(address: RawAddress, given: v.InferOutput<typeof nodeState>): CurrentState {
  const lastTransactionLt = given.last_transaction_id.lt;
  const withoutCode = given.balance > 0n || lastTransactionLt > 0n ? 'uninit' : 'nonexist';
  const state: AccountState = {
    address,
    status: given.state === 'uninitialized' ? withoutCode : given.state,
    balance: given.balance > 0n ? given.balance : 0n,
    extraCurrencies: Object.fromEntries(given.extra_currencies.map(({ id, amount }) => [id, amount])),
    code: given.code,
    data: given.data,
    frozenHash: given.frozen_hash,
    lastTransactionLt,
  };
  return { state, asOf: given.sync_utime };
}
