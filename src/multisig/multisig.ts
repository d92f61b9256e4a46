import { beginCell, type Cell } from '@ton/core';
import type { AccountState, Chain } from '../chain';
import { LoupeError, msg } from '../i18n';
import { type MultisigMembers, readMultisigMembers } from '../payloads/multisig';
import { type ContractRole, codeHashOf, knownContract } from '../registry';
import { distinctCells, type RawAddress, toCell } from '../ton';
import type { Account } from '../wallet';

/** As the chain has it now. */
export interface Multisig extends MultisigMembers {
  address: RawAddress;
  /** What its orders are deployed with. */
  orderCode: Cell;
}

/** One of the user's accounts, and its place in the list of signers or of proposers. */
export interface Member {
  account: Account;
  role: 'signer' | 'proposer';
  index: number;
}

const LIBRARY_CELL = 2;
const ORDER_LIBRARY = '6305a8061c856c2ccf05dcb0df5815c71475870567cab5f049e340bcf59251f3';

export const hasRole = (code: Cell, role: ContractRole): boolean => knownContract(codeHashOf(code))?.role === role;

/** It is a part of the multisig's own code. Where that is only a library's hash, it is the published one. */
function orderCodeIn(code: Cell): Cell {
  return (
    distinctCells(code).find((cell) => hasRole(cell, 'multisig-order')) ??
    beginCell().storeUint(LIBRARY_CELL, 8).storeBuffer(Buffer.from(ORDER_LIBRARY, 'hex')).endCell({ exotic: true })
  );
}

/** By the code's hash and the data: no service's word, and no get-method, makes an account a multisig. */
function multisigIn({ address, status, code, data }: AccountState): Multisig {
  if (status === 'frozen') throw new LoupeError('wallet-frozen', msg('wallet.frozen'));
  if (!code || !data) throw new LoupeError('not-multisig', msg('multisig.notDeployed'));
  const codeCell = toCell(code);
  if (hasRole(codeCell, 'multisig-order')) throw new LoupeError('not-multisig', msg('multisig.isOrder'));
  if (!hasRole(codeCell, 'multisig')) throw new LoupeError('not-multisig', msg('multisig.otherCode'));
  const members = readMultisigMembers(toCell(data));
  if (!members) throw new LoupeError('not-multisig', msg('multisig.badData'));
  return { ...members, address, orderCode: orderCodeIn(codeCell) };
}

export async function loadMultisig(chain: Pick<Chain, 'accountStates'>, address: RawAddress): Promise<Multisig> {
  const [state] = await chain.accountStates([address]);
  if (!state) throw new LoupeError('wallet-state', msg('wallet.noWalletData'));
  return multisigIn(state);
}

/** Those of the accounts that can act for it, signers first: a signer's order is also an approval. */
export function membersAmong({ signers, proposers }: Multisig, holder: Account, accounts: Account[]): Member[] {
  const own = accounts.filter(({ key, network }) => key && network === holder.network);
  const within = (list: RawAddress[], role: Member['role']): Member[] =>
    own.map((account) => ({ account, role, index: list.indexOf(account.address) })).filter(({ index }) => index >= 0);
  const proposing = within(proposers, 'proposer').filter(({ account }) => !signers.includes(account.address));
  return [...within(signers, 'signer'), ...proposing];
}
