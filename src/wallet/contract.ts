import { beginCell, type Cell, storeStateInit } from '@ton/core';
import { WalletContractV3R1 } from '@ton/ton/dist/wallets/WalletContractV3R1.js';
import { WalletContractV3R2 } from '@ton/ton/dist/wallets/WalletContractV3R2.js';
import { WalletContractV4 } from '@ton/ton/dist/wallets/WalletContractV4.js';
import { WalletContractV5R1 } from '@ton/ton/dist/wallets/WalletContractV5R1.js';
import type { AccountState } from '../chain';
import { LoupeError, msg } from '../i18n';
import { friendlyAddress, NETWORK_IDS, type Network, type RawAddress, toCell } from '../ton';
import type { Account, AccountKey, WalletVersion } from './account';

export type WalletContract = WalletContractV5R1 | WalletContractV4 | WalletContractV3R2 | WalletContractV3R1;

/** Of v3 and v4 wallets, on both networks. */
export const DEFAULT_WALLET_ID = 698983191;

const V5_CLIENT_CONTEXT = 0x80000000;

export function usualWalletId(version: WalletVersion, network: Network): number {
  return version === 'v5r1' ? (Number(NETWORK_IDS[network]) ^ V5_CLIENT_CONTEXT) >>> 0 : DEFAULT_WALLET_ID;
}

export function walletContract(key: AccountKey, network: Network): WalletContract {
  const publicKey = Buffer.from(key.publicKey, 'hex');
  const walletId = key.walletId ?? usualWalletId(key.version, network);
  switch (key.version) {
    case 'v5r1':
      // The library takes the id as two signed halves, which it joins by XOR.
      return WalletContractV5R1.create({ publicKey, walletId: { networkGlobalId: walletId | 0, context: 0 } });
    case 'v4r2':
      return WalletContractV4.create({ workchain: 0, publicKey, walletId });
    case 'v3r2':
      return WalletContractV3R2.create({ workchain: 0, publicKey, walletId });
    case 'v3r1':
      return WalletContractV3R1.create({ workchain: 0, publicKey, walletId });
  }
}

export function keyOf(account: Account): AccountKey {
  if (!account.key) throw new LoupeError('watch-only', msg('wallet.watchOnly'));
  return account.key;
}

export function watchedAccount(address: RawAddress, network: Network, name: string): Account {
  return { id: `${network}/${address}`, name, network, address, friendlyAddress: friendlyAddress(address, network) };
}

export function keyedAccount(key: AccountKey, network: Network, name: string): Account {
  return { ...watchedAccount(walletContract(key, network).address.toRawString(), network, name), key };
}

export function walletStateInit(account: Account): Cell {
  const { init } = walletContract(keyOf(account), account.network);
  return beginCell().store(storeStateInit(init)).endCell();
}

/** Zero only for a wallet that is known not to be deployed. */
export function seqnoOf(account: Account, state: AccountState): number {
  if (state.status === 'frozen') throw new LoupeError('wallet-frozen', msg('wallet.frozen'));
  if (state.status !== 'active') return 0;
  if (!state.data) throw new LoupeError('wallet-state', msg('wallet.noWalletData'));
  const signatureAllowedBits = keyOf(account).version === 'v5r1' ? 1 : 0;
  return toCell(state.data).beginParse().skip(signatureAllowedBits).loadUint(32);
}
