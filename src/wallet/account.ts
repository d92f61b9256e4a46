import type { Network, RawAddress } from '../ton';

export const WALLET_VERSIONS = ['v5r1', 'v4r2', 'v3r2', 'v3r1'] as const;
export type WalletVersion = (typeof WALLET_VERSIONS)[number];

export const MAX_MESSAGES: Readonly<Record<WalletVersion, number>> = { v5r1: 255, v4r2: 4, v3r2: 4, v3r1: 4 };

export interface AccountKey {
  /** Hex. Also names the phrase in the vault. */
  publicKey: string;
  version: WalletVersion;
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
}
