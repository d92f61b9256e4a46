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
