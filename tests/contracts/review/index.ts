import { readFileSync } from 'node:fs';
import { type Address, beginCell, type Cell, toNano } from '@ton/core';
import { compileFunc, type Devnet } from '../../devnet';

type ContractName = 'custodian' | 'exchange' | 'false-wallet' | 'fickle' | 'greedy-nft' | 'sale-deployer';

export function codeOf(name: ContractName): Promise<Cell> {
  return compileFunc(readFileSync(new URL(`${name}.fc`, import.meta.url), 'utf8'));
}

/** Pays each order with `payout` of the master's jettons or, with no master, of the coin. */
export async function deployExchange(devnet: Devnet, address: Address, payout: bigint, master?: Address) {
  const till = master && (await devnet.mintJetton(master, address, payout * 10n));
  const data = beginCell().storeAddress(till).storeCoins(payout).endCell();
  return devnet.deploy({ address, code: await codeOf('exchange'), data, balance: toNano(1000) });
}

/** Pays `amount` to the address that starts at bit `payeeAt` of a body. */
export async function deployCustodian(
  devnet: Devnet,
  address: Address,
  amount: bigint,
  payeeAt: number,
  master?: Address,
) {
  const till = master && (await devnet.mintJetton(master, address, amount));
  const data = beginCell().storeAddress(till).storeCoins(amount).storeUint(payeeAt, 16).endCell();
  return devnet.deploy({ address, code: await codeOf('custodian'), data, balance: toNano(10_000) });
}

const MOODS = ['emulated', 'rhythm', 'deadline', 'chance', 'looping', 'emulated-with-chance'] as const;

export interface Fickle {
  /** When it pays back: see `fickle.fc`. */
  mood: (typeof MOODS)[number];
  /** Of what it is sent. */
  percent?: number;
  time?: number;
  /** Written into its data, as a contract of that account's would have it. */
  naming?: Address;
  address?: Address;
}

/** A swindler's contract, which has owed rent for a day. */
export async function deployFickle(devnet: Devnet, { mood, percent = 200, time = 0, naming, address }: Fickle) {
  const data = beginCell().storeUint(MOODS.indexOf(mood), 8).storeUint(percent, 16).storeUint(time, 32);
  const code = await codeOf('fickle');
  const deployed = await devnet.deploy({
    address,
    code,
    data: data.storeAddress(naming).endCell(),
    balance: toNano(5000),
  });
  const { shard } = devnet.blockchain.stateOf(deployed);
  shard.account!.storageStats.lastPaid = devnet.blockchain.now - 86_400;
  await devnet.blockchain.setShardAccount(deployed, shard);
  return deployed;
}
