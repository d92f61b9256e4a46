import { type Boc, type RawAddress, toCell } from '../ton';

// USDT's wallets put four status bits before the reference layout: balance, owner, master.
const STATUS_BITS = [0, 4];

/** A guess from a jetton wallet's data, good only for fetching the master's state ahead. */
export function likelyMaster(walletData: Boc): RawAddress | undefined {
  for (const statusBits of STATUS_BITS) {
    try {
      const data = toCell(walletData).beginParse().skip(statusBits);
      data.loadCoins();
      data.loadAddress();
      return data.loadAddress().toRawString();
    } catch {
      // Not this layout.
    }
  }
  return undefined;
}

// The reference item's index has 64 bits, a domain's 256. The collection and the owner follow it.
const INDEX_BITS = [64, 256];

/** A guess from an NFT's data, good only for sparing a get-method: a review checks the item itself. */
export function seemsOwnedBy(itemData: Boc, owner: RawAddress): boolean {
  return INDEX_BITS.some((indexBits) => {
    try {
      const data = toCell(itemData).beginParse().skip(indexBits);
      data.loadMaybeAddress();
      return data.loadAddress().toRawString() === owner;
    } catch {
      return false;
    }
  });
}
