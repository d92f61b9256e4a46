import type { RawAddress } from '../../ton';

export interface HiddenApi {
  hiddenAssets(): Promise<RawAddress[]>;
  /** NFTs that are shown although their collection is hidden. */
  unhiddenItems(): Promise<RawAddress[]>;
  /** With an NFT's `collection`, unhiding brings it back alone if that is hidden. */
  setHidden(address: RawAddress, hidden: boolean, collection?: RawAddress): Promise<void>;
}
