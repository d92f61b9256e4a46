import { readFileSync } from 'node:fs';
import { type Address, beginCell, toNano } from '@ton/core';
import { compileFunc, type Devnet, onChainContent } from '../../devnet';

const source = (name: string) => readFileSync(new URL(`${name}.fc`, import.meta.url), 'utf8');
const codeOf = (name: string) => compileFunc(source('../trading/prelude') + source(name));

export async function turncoatState(owner: Address, jettonWallet?: Address) {
  const data = beginCell().storeAddress(owner).storeBit(false).storeAddress(jettonWallet).endCell();
  return { code: await codeOf('turncoat'), data };
}

export async function deployRevocableNft(devnet: Devnet, maker: Address): Promise<Address> {
  const data = beginCell().storeAddress(maker).storeAddress(maker);
  const content = onChainContent({ name: 'Rare Pearl' });
  return devnet.deploy({ code: await codeOf('revocable-nft'), data: data.storeRef(content).endCell() });
}

export interface Deposit {
  address: Address;
  depositor: Address;
  payee: Address;
  amount: bigint;
  /** Absent for coins. */
  master?: Address;
}

export async function deployDepositPool(devnet: Devnet, { address, depositor, payee, amount, master }: Deposit) {
  const jettonWallet = master && (await devnet.mintJetton(master, address, amount));
  const data = beginCell().storeAddress(depositor).storeAddress(payee).storeAddress(jettonWallet).storeCoins(amount);
  const balance = toNano(1) + (master ? 0n : amount);
  return devnet.deploy({ address, code: await codeOf('deposit-pool'), data: data.endCell(), balance });
}

/** `counts`: a transfer changes its data, though not its owner. */
export async function deployClingingNft(devnet: Devnet, owner: Address, counts: boolean): Promise<Address> {
  const data = beginCell().storeAddress(owner).storeBit(counts).storeUint(0, 32);
  const content = onChainContent({ name: 'Limpet' });
  return devnet.deploy({ code: await codeOf('clinging-nft'), data: data.storeRef(content).endCell() });
}
