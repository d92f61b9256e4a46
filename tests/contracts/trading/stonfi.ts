import { Address, beginCell, Cell, Dictionary, toNano } from '@ton/core';
import { STONFI_PTON, STONFI_ROUTERS, STONFI_V1_ROUTER } from '../../../src/registry';
import { coinWalletOf } from '../../../src/swap/stonfi/trades';
import type { Devnet } from '../../devnet';
import { codeOf } from './code';
import type { Asset, Reserve } from './dedust';

export const ROUTERS = {
  v1: Address.parse(STONFI_V1_ROUTER),
  'v2.2': Address.parse('0:92e1411ae546892f33b2c8a89ea90390d8ff4cfbb917a643b91e73f706fdb9d1'),
  'v2.1': Address.parse('0:f0ca38239d35c954f8d78e2dce3ed52295c0a371e19540e2c6c2bf7fb112e322'),
};

/** What a test can do to STON.fi, real or not. It starts with `ROUTERS` and no pool. */
export interface Stonfi {
  addPool(router: Address, a: Reserve, b: Reserve): Promise<Address>;
  /** A router, or a pool of the second version. */
  lock(contract: Address): Promise<void>;
}

const SHARES = toNano(1);
const keyOf = (address: Address) => BigInt(`0x${beginCell().storeAddress(address).endCell().hash().toString('hex')}`);
const isV1 = (router: Address) => router.equals(ROUTERS.v1);
const coinWallet = (router: Address) => Address.parse(coinWalletOf(router.toRawString()));

/** Sets one bit of a contract's data. */
export async function setFlag(devnet: Devnet, address: Address, at: number): Promise<void> {
  const { code, data } = ((await devnet.blockchain.getContract(address)).accountState as any).state;
  const rest = data.beginParse();
  const changed = beginCell().storeBits(rest.loadBits(at)).storeBit(true).storeSlice(rest.skip(1)).endCell();
  await devnet.deploy({ address, code, data: changed, balance: devnet.balanceOf(address) });
}

/** Small contracts with STON.fi's interface. Routers and the coin's wallets are at the real addresses; pools are not. */
export async function standInForStonfi(
  devnet: Devnet,
  mint = (master: Address, owner: Address, amount: bigint): Promise<unknown> =>
    devnet.mintJetton(master, owner, amount),
) {
  const listed = STONFI_ROUTERS.map((router) => Address.parse(router));
  for (const [version, master] of Object.entries(STONFI_PTON)) {
    const wallets = Dictionary.empty(Dictionary.Keys.BigUint(256), Dictionary.Values.Address());
    for (const router of listed)
      if (isV1(router) === (version === 'v1')) wallets.set(keyOf(router), coinWallet(router));
    const data = beginCell().storeDictDirect(wallets).endCell();
    await devnet.deploy({ address: Address.parse(master), code: await codeOf('stonfi-coin'), data });
  }

  // The second version's code is in libraries.
  const published = async (name: string, router: Address) =>
    isV1(router) ? codeOf(name) : devnet.publishLibrary(await codeOf(name));

  async function addRouter(address: Address, kind: 'constant-product' | 'stable' = 'constant-product') {
    const data = beginCell()
      .storeBit(isV1(address))
      .storeBit(false)
      .storeBit(kind === 'constant-product');
    await devnet.deploy({ address, code: await published('stonfi-router', address), data: data.endCell() });
    const master = Address.parse(STONFI_PTON[isV1(address) ? 'v1' : 'v2']);
    const wallet = beginCell().storeBit(isV1(address)).storeAddress(address).storeAddress(master).endCell();
    const code = await published('stonfi-coin', address);
    await devnet.deploy({ address: coinWallet(address), code, data: wallet, balance: toNano(10) });
  }

  const walletOf = async (router: Address, asset: Asset) =>
    asset ? devnet.jettonWalletOf(asset, router) : coinWallet(router);

  /** With this data of a second-version pool, at the address that its router gives. */
  async function placePool(data: Cell): Promise<Address> {
    const names = data.refs[0]!.beginParse();
    const [router, first, second] = [names.loadAddress(), names.loadAddress(), names.loadAddress()];
    const seed = beginCell()
      .storeAddress(router)
      .storeUint(keyOf(first) ^ keyOf(second), 256);
    const address = new Address(0, seed.endCell().hash());
    const head = beginCell().storeAddress(router).storeUint(0, 24).storeAddress(first).storeAddress(second);
    const asV1 = head.storeCoins(SHARES).storeRef(data).storeRef(Cell.EMPTY).endCell();
    return devnet.deploy({ address, code: await published('stonfi-pool', router), data: isV1(router) ? asV1 : data });
  }

  async function addPool(router: Address, ...reserves: [Reserve, Reserve]): Promise<Address> {
    const [data, names] = [beginCell().storeBit(false), beginCell().storeAddress(router)];
    for (const [asset, amount] of reserves) {
      const wallet = await walletOf(router, asset);
      data.storeCoins(amount);
      names.storeAddress(wallet);
      await (asset ? mint(asset, router, amount) : devnet.setBalance(wallet, devnet.balanceOf(wallet) + amount));
    }
    data.storeCoins(SHARES).storeCoins(0).storeCoins(0).storeAddress(null).storeUint(20, 16).storeUint(10, 16);
    return placePool(data.storeRef(names).endCell());
  }

  for (const router of Object.values(ROUTERS)) await addRouter(router);
  const lock = (contract: Address) =>
    setFlag(devnet, contract, listed.some((router) => router.equals(contract)) ? 1 : 0);
  return { addPool, lock, addRouter, placePool, walletOf, listed };
}
