import type { RawAddress } from '../../ton';

export interface HiddenAsset {
  address: RawAddress;
  /** Of an NFT. */
  collection?: RawAddress;
}

export interface HiddenApi {
  hiddenAssets(): Promise<RawAddress[]>;
  /** NFTs that are shown although their collection is hidden. */
  unhiddenItems(): Promise<RawAddress[]>;
  /** With an NFT's `collection`, unhiding brings it back alone if that is hidden. */
  setHidden(address: RawAddress, hidden: boolean, collection?: RawAddress): Promise<void>;
  /** As `setHidden`, for all of them or for none. */
  setAllHidden(assets: HiddenAsset[], hidden: boolean): Promise<void>;
}
