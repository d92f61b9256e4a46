import { Address, beginCell, Cell, toNano } from '@ton/core';
import { type Devnet, json, USDT_MASTER } from '../devnet';
import { coinPictureUrl } from '../devnet/web/web';
import { data } from './data';

interface Snapshot {
  libraries: { boc: string }[];
  accounts: { name: string; address: string; balance: string; code: string; data: string }[];
}

/** Puts every account at its mainnet address, and returns a look-up by the snapshot's names. */
async function install(devnet: Devnet, { libraries, accounts }: Snapshot): Promise<(name: string) => Address> {
  for (const { boc } of libraries) devnet.publishLibrary(Cell.fromBase64(boc));
  for (const account of accounts) {
    await devnet.deploy({
      address: Address.parse(account.address),
      balance: BigInt(account.balance),
      code: Cell.fromBase64(account.code),
      data: Cell.fromBase64(account.data),
    });
  }
  return (name) => Address.parse(accounts.find((account) => account.name === name)!.address);
}

/**
 * DeDust's factory, vaults and GRAM/USD₮ pool. Tether's own master replaces the seeded one, so the account's
 * USD₮ moves to another jetton wallet: use the `usdtWallet` that this returns, not the devnet's.
 */
export async function installDedust(devnet: Devnet) {
  const snapshot = data('dedust-devnet.json');
  const held = await devnet.jettonBalance(USDT_MASTER, devnet.wallet);
  const named = await install(devnet, snapshot);
  const metadata = { name: 'Tether USD', symbol: 'USD₮', decimals: '6', image: coinPictureUrl('USD₮') };
  devnet.serve('https://tether.to/usdt-ton.json', json(metadata));

  /** Returns the owner's jetton wallet. */
  async function mintUsdt(owner: Address, amount: bigint): Promise<Address> {
    const credit = beginCell().storeUint(0x178d4519, 32).storeUint(0, 64).storeCoins(amount);
    credit.storeAddress(null).storeAddress(null).storeCoins(0).storeBit(false);
    const mint = beginCell().storeUint(0x642b7d07, 32).storeUint(0, 64).storeAddress(owner).storeCoins(toNano('0.1'));
    const body = mint.storeRef(credit).endCell();
    await devnet.deliver({ from: Address.parse(snapshot.admin), to: USDT_MASTER, value: toNano('0.2'), body });
    return devnet.jettonWalletOf(USDT_MASTER, owner);
  }

  return {
    factory: named('factory'),
    nativeVault: named('native vault'),
    usdtVault: named('USDT vault'),
    pool: named('TON/USDT volatile pool'),
    usdtMaster: USDT_MASTER,
    usdtWallet: await mintUsdt(devnet.wallet, held),
    mintUsdt,
  };
}

/** Tonstakers' pool, the tsTON master and the collection of payout NFTs. The account holds no tsTON yet. */
export async function installTonstakers(devnet: Devnet) {
  const named = await install(devnet, data('tonstakers-devnet.json'));
  const tsTonMaster = named('tsTON master');
  devnet.serve('https://tonstakers.com/jetton/meta.json', json({ image: coinPictureUrl('tsTON') }));
  devnet.label(tsTonMaster, { verification: 'whitelist', price: 3.6 });
  return {
    pool: named('pool'),
    tsTonMaster,
    tsTonWallet: await devnet.jettonWalletOf(tsTonMaster, devnet.wallet),
    payoutCollection: named('withdrawal payout collection'),
  };
}

/** The code of one of Getgems' contracts, such as `NftFixpriceSaleV4R1` or `Deployer`. */
export function getgemsCode(name: string): Cell {
  const { code } = data('getgems-code.json').codes.find((entry) => entry.name === `Getgems${name}`);
  return Cell.fromBase64(code);
}

/** A contract of `more-code.json`, such as `NominatorPool`. Only some have data, or an address. */
export function recordedContract(name: string): { code: Cell; data?: Cell; address?: Address } {
  const found = data('more-code.json').contracts.find((entry) => entry.name === name);
  return {
    code: Cell.fromBase64(found.code),
    data: found.data && Cell.fromBase64(found.data),
    address: found.address && Address.parse(found.address),
  };
}
