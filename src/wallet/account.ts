import type { Network, RawAddress } from '../ton';

export const WALLET_VERSIONS = ['v5r1', 'v4r2', 'v3r2', 'v3r1'] as const;
export type WalletVersion = (typeof WALLET_VERSIONS)[number];

export const MAX_MESSAGES: Readonly<Record<WalletVersion, number>> = { v5r1: 255, v4r2: 4, v3r2: 4, v3r1: 4 };

export interface AccountKey {
  /** Hex. Also names its secret in the vault. */
  publicKey: string;
  version: WalletVersion;
  /** Only where it is not the version's usual one on the account's network. */
  walletId?: number;
  /** The public key of the first account of its phrase or Ledger, where that is another key. */
  firstKey?: string;
  /** Its phrase opens it only together with a password, which is not stored. */
  phraseHasPassword?: true;
  /** The key is on a Ledger, as the account with this number, and not in the vault. */
  ledger?: { index: number };
}

export interface Account {
  /** `network/raw address`. */
  id: string;
  name: string;
  network: Network;
  address: RawAddress;
  /** The non-bounceable form, for showing and copying. */
  friendlyAddress: string;
  /** Absent for a watch-only account. */
  key?: AccountKey;
  /** It was added as a multisig. That proves nothing: the chain says what it is, and who signs for it. */
  multisig?: true;
}

/** A Ledger signs `ton_proof` and one plain v4r2 message at a time: no data, extra currencies or encrypted comments. */
export function isLedger({ key }: Account): boolean {
  return key?.ledger !== undefined;
}

export function maxMessagesOf({ version, ledger }: AccountKey): number {
  return ledger ? 1 : MAX_MESSAGES[version];
}

/** Equal for the accounts of one recovery phrase. A watched or Ledger account has none. */
export function phraseIdOf({ key }: Account): string | undefined {
  return key && !key.ledger ? (key.firstKey ?? key.publicKey) : undefined;
}

/** Whether the account signs with this key from the vault. A Ledger may hold the same key. */
export function usesVaultKey({ key }: Account, publicKey: string): boolean {
  return key?.publicKey === publicKey && !key.ledger;
}
