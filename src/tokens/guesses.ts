import { beginCell, contractAddress, type Slice } from '@ton/core';
import { type Boc, type RawAddress, toAddress, toCell } from '../ton';

// USDT's wallets put four status bits before the reference layout: balance, owner, master.
const STATUS_BITS = [0, 4];

interface WalletLayout {
  statusBits: number;
  balance: bigint;
  owner: RawAddress;
  master: RawAddress;
  /** From the master on. */
  rest: Slice;
}

function layoutsOf(walletData: Boc): WalletLayout[] {
  return STATUS_BITS.flatMap((statusBits) => {
    try {
      const rest = toCell(walletData).beginParse().skip(statusBits);
      const [balance, owner] = [rest.loadCoins(), rest.loadAddress().toRawString()];
      return { statusBits, balance, owner, master: rest.clone().loadAddress().toRawString(), rest };
    } catch {
      return [];
    }
  });
}

/** A guess from a jetton wallet's data, good only for fetching the master's state ahead. */
export function likelyMaster(walletData: Boc): RawAddress | undefined {
  return layoutsOf(walletData)[0]?.master;
}

/** A guess, good only for sparing a get-method. Undefined unless the data names this owner and master. */
export function likelyBalance(walletData: Boc, owner: RawAddress, master?: RawAddress): bigint | undefined {
  return layoutsOf(walletData).find((layout) => layout.owner === owner && layout.master === master)?.balance;
}

/** Where other owners' wallets for the same jetton are, if the same recipe gives this wallet's own address. */
export function likelyWalletsOf(
  owners: RawAddress[],
  wallet: { address: RawAddress; code: Boc; data: Boc },
): RawAddress[] {
  const code = toCell(wallet.code);
  const { workChain } = toAddress(wallet.address);
  function addressFor(owner: RawAddress, { statusBits, rest }: WalletLayout): RawAddress {
    const data = beginCell().storeUint(0, statusBits).storeCoins(0).storeAddress(toAddress(owner)).storeSlice(rest);
    return contractAddress(workChain, { code, data: data.endCell() }).toRawString();
  }
  const layout = layoutsOf(wallet.data).find((each) => addressFor(each.owner, each) === wallet.address);
  return layout ? owners.map((owner) => addressFor(owner, layout)) : [];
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
