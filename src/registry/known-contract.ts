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
  | 'nominator-pool'
  | 'whales-pool'
  | 'item-at-auction'
  | 'other';

export interface KnownContract {
  /** A proper name, the same in every language: "Getgems fixed-price sale v3". */
  name: string;
  role: ContractRole;
  /** Equal to the `family` of the payloads it takes. */
  family: string;
}
