import { readFileSync } from 'node:fs';
import { type Address, beginCell, type Cell, toNano } from '@ton/core';
import { compileFunc, type Devnet } from '../../devnet';

type ContractName = 'exchange' | 'false-wallet' | 'greedy-nft';

const compiled = new Map<ContractName, Promise<Cell>>();

export function codeOf(name: ContractName): Promise<Cell> {
  if (!compiled.has(name))
    compiled.set(name, compileFunc(readFileSync(new URL(`${name}.fc`, import.meta.url), 'utf8')));
  return compiled.get(name)!;
}

/** Pays each order with `payout` of the master's jettons or, with no master, of the coin. */
export async function deployExchange(devnet: Devnet, address: Address, payout: bigint, master?: Address) {
  const till = master && (await devnet.mintJetton(master, address, payout * 10n));
  const data = beginCell().storeAddress(till).storeCoins(payout).endCell();
  return devnet.deploy({ address, code: await codeOf('exchange'), data, balance: toNano(1000) });
}
