import type { Text } from '../../i18n';

// How an asset or an account is named, in a finding and on the screen.

/** `verified`: known by its address. `unlisted`: it only agrees with its own master or collection, which anyone can make. */
export type Provenance = 'verified' | 'unlisted' | 'failed' | 'unchecked' | 'checking';

export interface Party {
  /** Whole, in the form given. */
  address: string;
  /** A contact, an own account, a resolved name or an identified contract. */
  label?: Text;
}

export interface Amount {
  /** In display units: TEP-526 scaling is already applied. */
  value: bigint;
  decimals: number;
  /** Absent for a jetton without metadata, which is shown in raw units. */
  symbol?: string;
}

export type AssetView =
  /** `master` is what identifies a jetton; its symbol is only a claim. */
  | { kind: 'fungible'; amount: Amount; master?: string; imageUrl?: string; provenance?: Provenance; imitates?: string }
  | {
      kind: 'nft';
      address: string;
      name?: string;
      collection?: string;
      imageUrl?: string;
      provenance: Provenance;
      imitates?: string;
    };
