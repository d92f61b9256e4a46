import type { Network, RawAddress } from '../ton';
import type { WalletVersion } from './contracts/versions';
import { deviceTypeOf, type KeyPlace } from './signers/types';

export interface AccountKey extends KeyPlace {
  /** Hex. Also names its secret in the vault. */
  publicKey: string;
  version: WalletVersion;
  /** Only where it is not the version's usual one on the account's network. */
  walletId?: number;
  /** The public key of the first account of its phrase or device, where that is another key. */
  firstKey?: string;
  /** The key that gives its address, where the wallet has changed to `publicKey` since. */
  anchorKey?: string;
  /** Keys in the vault that it signed with before a change. They still open its older comments. */
  formerKeys?: string[];
  /** Its phrase opens it only together with a password, which is not stored. */
  phraseHasPassword?: true;
}

/** `address` holds the funds. Its own `key` signs for a wallet, and others of the user's accounts for a multisig. */
export interface Account {
  /** `network/raw address`. */
  id: string;
  name: string;
  network: Network;
  address: RawAddress;
  /** The non-bounceable form, for showing and copying. */
  friendlyAddress: string;
  /** Absent for a watch-only account and for a multisig. */
  key?: AccountKey;
  /** It was added as a multisig. That proves nothing: the chain says what it is, and who signs for it. */
  multisig?: true;
}

export function canSend({ key, multisig }: Account): boolean {
  return key !== undefined || multisig === true;
}

/** Absent for an account whose key is on a device, or that has none. */
export function vaultKeyOf({ key }: Account): AccountKey | undefined {
  return deviceTypeOf(key) ? undefined : key;
}

/** Equal for the accounts of one recovery phrase. */
export function phraseIdOf(account: Account): string | undefined {
  const key = vaultKeyOf(account);
  return key?.anchorKey ? `${key.anchorKey}+${key.publicKey}` : (key?.firstKey ?? key?.publicKey);
}

/** The keys that the vault keeps for it, the one that signs last. A device may hold the same key. */
export function vaultKeysOf(account: Account): string[] {
  const key = vaultKeyOf(account);
  return key ? [...(key.formerKeys ?? []), key.publicKey] : [];
}

export function usesVaultKey(account: Account, publicKey: string): boolean {
  return vaultKeysOf(account).includes(publicKey);
}
