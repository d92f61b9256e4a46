import { type Address, type Builder, beginCell, toNano } from '@ton/core';
import { type Asset, assetCell, type Exchange, inPoolOrder, type Reserve } from '../contracts/trading/dedust';
import type { Devnet } from '../devnet';
import { jettonsTo, sendAs } from '../support/history/doings';
import { op } from '../unit/review/messages';
import { installDedust } from './real-contracts';

/** DeDust's own code, with new vaults and pools made and filled by its own messages. */
export async function realExchange(devnet: Devnet): Promise<Exchange> {
  const { factory, nativeVault, pool, mintUsdt } = await installDedust(devnet);
  const provider = devnet.creator.address;
  const send = (to: Address, value: bigint, body: Builder) =>
    devnet.deliver({ from: provider, to, value, body: body.endCell() });
  const slice = (asset: Asset) => ({ type: 'slice' as const, cell: assetCell(asset) });
  const ask = async (method: string, stack: any[]): Promise<Address> =>
    ((await devnet.blockchain.callGetter(factory, method, stack)).stack[0] as any).cell.beginParse().loadAddress();

  async function addPool(a: Reserve, b: Reserve): Promise<Address> {
    const reserves = inPoolOrder(a, b);
    const [assets, targets] = [beginCell(), beginCell().storeCoins(0)];
    for (const [asset, amount] of reserves) {
      assets.storeSlice(assetCell(asset).asSlice());
      targets.storeCoins(amount);
      if (devnet.balanceOf(await ask('get_vault_address', [slice(asset)])) === 0n)
        await send(factory, toNano('0.5'), op(0x21cfe02b).storeSlice(assetCell(asset).asSlice()));
    }
    await send(factory, toNano('0.5'), op(0x97d51f2f).storeBuilder(assets));
    const volatile = beginCell().storeBit(0).storeBuilder(assets);
    for (const [asset, amount] of reserves.filter(([, amount]) => amount > 0n)) {
      const vault = await ask('get_vault_address', [slice(asset)]);
      if (!asset) {
        const deposit = op(0xd55e4686).storeCoins(amount).storeBuilder(volatile).storeRef(targets).storeUint(0, 2);
        await send(vault, amount + toNano('0.5'), deposit);
        continue;
      }
      const deposit = beginCell()
        .storeUint(0x40e108d6, 32)
        .storeBuilder(volatile)
        .storeBuilder(targets)
        .storeUint(0, 2);
      const transfer = op(0x0f8a7ea5).storeCoins(amount).storeAddress(vault).storeAddress(provider).storeBit(0);
      transfer.storeCoins(toNano('0.5')).storeMaybeRef(deposit);
      await send(await devnet.mintJetton(asset, provider, amount), toNano('0.6'), transfer);
    }
    return ask('get_pool_address', [{ type: 'int', value: 0n }, slice(a[0]), slice(b[0])]);
  }

  return { nativeVault, pool, mintUsdt, addPool };
}

/** The provider of a pool from `addPool` gives the account one part in so many of its shares. */
export async function giveShares(devnet: Devnet, pool: Address, parts: bigint): Promise<void> {
  const { creator, wallet } = devnet;
  const amount = (await devnet.jettonBalance(pool, creator.address)) / parts;
  await sendAs(creator, await jettonsTo(devnet, pool, creator.address, wallet, amount, { attached: toNano('0.1') }));
}
