import type { RawAddress } from '../ton';

export type ContractRole =
  | 'wallet'
  | 'multisig'
  | 'multisig-order'
  | 'vesting'
  | 'nft-item'
  | 'nft-collection'
  | 'nft-sale'
  | 'nft-auction'
  | 'nft-offer'
  | 'sale-deployer'
  | 'dns-collection'
  | 'dns-item'
  | 'jetton-master'
  | 'jetton-wallet'
  | 'dex'
  | 'staking'
  | 'lending'
  | 'nominator-pool'
  | 'whales-pool'
  | 'item-at-auction'
  | 'other';

/**
 * Who can change what a contract does with a message.
 * - `fixed`: nobody. Its code is known, and so is all that its state can decide.
 * - `operated`: its operator, who is named. Only an address or a factory shows this, and never a code hash.
 * - `open`: someone unknown, such as the admin or the seller of a copy of known code.
 */
export type Trust = 'fixed' | 'operated' | 'open';

export interface KnownContract {
  /** A proper name, the same in every language: "Getgems fixed-price sale v3". */
  name: string;
  role: ContractRole;
  /** Equal to the `family` of the payloads it takes. */
  family: string;
  trust: Trust;
  /** A pool's two assets: the coin, or a jetton's master. */
  pair?: (RawAddress | 'coin')[];
  /** A pool that trades near one for one, and not by the product of its reserves. */
  stable?: boolean;
}
