import { beginCell, type Cell, contractAddress, type StateInit, storeStateInit } from '@ton/core';
import type { AccountState } from '../chain';
import { LoupeError, msg } from '../i18n';
import { friendlyAddress, type Network, type RawAddress, toCell } from '../ton';
import type { Account, AccountKey } from './account';
import { type Identity, WALLET_CONTRACTS, type WalletContract } from './contracts';
import type { Spender } from './outbox-entry';
import { deviceTypeOf } from './signers/types';

export function keyOf(account: Account): AccountKey {
  if (!account.key) throw new LoupeError('watch-only', msg(account.multisig ? 'multisig.noKey' : 'wallet.watchOnly'));
  return account.key;
}

export function contractOf({ version }: Pick<AccountKey, 'version'>): WalletContract {
  return WALLET_CONTRACTS[version];
}

export function identityOf(key: AccountKey, network: Network): Identity {
  return {
    publicKey: Buffer.from(key.anchorKey ?? key.publicKey, 'hex'),
    walletId: key.walletId ?? contractOf(key).usualId(network),
  };
}

export function walletInit(key: AccountKey, network: Network): StateInit {
  return contractOf(key).init(identityOf(key, network));
}

export function walletAddress(key: AccountKey, network: Network): RawAddress {
  return contractAddress(0, walletInit(key, network)).toRawString();
}

export function watchedAccount(address: RawAddress, network: Network, name: string): Account {
  return { id: `${network}/${address}`, name, network, address, friendlyAddress: friendlyAddress(address, network) };
}

export function keyedAccount(key: AccountKey, network: Network, name: string): Account {
  return { ...watchedAccount(walletAddress(key, network), network, name), key };
}

export function walletStateInit(account: Account): Cell {
  return beginCell()
    .store(storeStateInit(walletInit(keyOf(account), account.network)))
    .endCell();
}

/** Zero only for a wallet that is known not to be deployed. */
export function seqnoOf(account: Account, state: AccountState): number {
  if (state.status === 'frozen') throw new LoupeError('wallet-frozen', msg('wallet.frozen'));
  if (state.status !== 'active') return 0;
  if (!state.data) throw new LoupeError('wallet-state', msg('wallet.noWalletData'));
  return toCell(state.data)
    .beginParse()
    .skip(contractOf(keyOf(account)).bitsBeforeSeqno)
    .loadUint(32);
}

/** Contracts that may spend from the wallet without its key, read from its data. */
export function spendersOf({ key }: Account, { data }: AccountState): Spender[] {
  const spenders = key && contractOf(key).spenders;
  if (!data || !spenders) return [];
  return spenders.in(toCell(data).beginParse()).map((address) => ({ kind: spenders.kind, address }));
}

/** A request names its wallet id and not its network, so where both networks give the same id, it is valid on both. */
export function signsForMainnetToo({ network, key }: Account): boolean {
  // A device derives another key for each network.
  if (network === 'mainnet' || !key || deviceTypeOf(key)) return false;
  const { usualId } = contractOf(key);
  return key.walletId !== undefined || usualId('mainnet') === usualId('testnet');
}
