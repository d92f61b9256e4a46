import { Address, beginCell, Cell, contractAddress, toNano } from '@ton/core';
import { DEDUST_BLANK_CODE, DEDUST_FACTORY } from '../../../src/registry';
import type { Devnet } from '../../devnet';
import { codeOf } from './code';

/** The coin is `null`. */
export type Asset = Address | null;
export type Reserve = [asset: Asset, amount: bigint];

/** What a test can do to DeDust, real or not. */
export interface Exchange {
  nativeVault: Address;
  /** The GRAM/USD₮ pool. */
  pool: Address;
  mintUsdt(owner: Address, amount: bigint): Promise<Address>;
  /** The token's vault too, if it has none. With no reserves, the pool is empty. */
  addPool(a: Reserve, b: Reserve): Promise<Address>;
}

export function assetCell(asset: Asset): Cell {
  const bits = beginCell().storeUint(asset ? 1 : 0, 4);
  return (asset ? bits.storeInt(asset.workChain, 8).storeBuffer(asset.hash) : bits).endCell();
}

const FACTORY = Address.parse(DEDUST_FACTORY);
const firstData = (kind: number) => beginCell().storeAddress(FACTORY).storeUint(kind, 8);
const addressFor = (data: Cell) => contractAddress(0, { code: Cell.fromBase64(DEDUST_BLANK_CODE), data });
const rank = ([asset]: Reserve) => asset?.hash ?? Buffer.alloc(0);

export const inPoolOrder = (...reserves: Reserve[]) => reserves.sort((a, b) => Buffer.compare(rank(a), rank(b)));

/** Small contracts with DeDust's interface, at the addresses that DeDust's own would have. */
export async function standInForDedust(devnet: Devnet) {
  const blank = beginCell().storeRef(Cell.fromBase64(DEDUST_BLANK_CODE)).endCell();
  await devnet.deploy({ address: FACTORY, code: await codeOf('dedust-factory'), data: blank });

  async function setVault(asset: Asset, ready = true): Promise<Address> {
    const first = firstData(1).storeSlice(assetCell(asset).asSlice()).endCell();
    const address = addressFor(first);
    const till = asset && ready ? await devnet.jettonWalletOf(asset, address) : null;
    const data = beginCell().storeRef(first).storeAddress(till).endCell();
    const balance = devnet.balanceOf(address) || toNano(1);
    return devnet.deploy({ address, code: await codeOf('dedust-vault'), data, balance });
  }

  async function addPool(a: Reserve, b: Reserve, type: 'volatile' | 'stable' = 'volatile'): Promise<Address> {
    const reserves = inPoolOrder(a, b);
    const first = firstData(2).storeBit(type === 'stable');
    const data = beginCell();
    for (const [asset, amount] of reserves) {
      first.storeSlice(assetCell(asset).asSlice());
      data.storeCoins(amount);
    }
    for (const [asset, amount] of reserves) {
      const vault = await setVault(asset);
      data.storeAddress(vault);
      if (asset) await devnet.mintJetton(asset, vault, amount);
      else await devnet.setBalance(vault, devnet.balanceOf(vault) + amount);
    }
    const address = addressFor(first.endCell());
    return devnet.deploy({ address, code: await codeOf('dedust-pool'), data: data.storeRef(first).endCell() });
  }

  // At the devnet's own price of the coin.
  const pool = await addPool([null, toNano(100_000)], [devnet.usdtMaster, 320_000_000_000n]);
  const mintUsdt = (owner: Address, amount: bigint) => devnet.mintJetton(devnet.usdtMaster, owner, amount);
  return { nativeVault: await setVault(null), pool, mintUsdt, addPool, setVault };
}
