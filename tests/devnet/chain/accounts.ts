import { Address, beginCell, Cell, contractAddress, type StateInit, toNano } from '@ton/core';
import type { KeyPair } from '@ton/crypto';
import { createShardAccount, internal } from '@ton/sandbox';
import type { Chain } from './chain';
import { keyPairNamed, openWallet, type TestWallet, type WalletVersion } from './wallets';

/** Where coins from nowhere are said to come from. */
const FAUCET = new Address(0, keyPairNamed('faucet').publicKey);

export interface Delivery {
  from: Address;
  to: Address;
  value: bigint;
  body?: Cell;
  bounce?: boolean;
  stateInit?: StateInit;
}

export interface WalletOptions {
  version?: WalletVersion;
  balance?: bigint;
  deployed?: boolean;
}

export function accountHelpers({ ledger, network }: Chain) {
  /** Runs an internal message as if `from` had sent it. Needs no key and costs `from` nothing. */
  const deliver = (message: Delivery) => ledger.include(internal({ bounce: false, ...message }));

  const fund = (to: Address, value: bigint, body?: Cell) => deliver({ from: FAUCET, to, value, body });

  /** Installs a contract without a transaction: at the address of its state, or at any other. */
  async function deploy(contract: { code: Cell; data?: Cell; address?: Address; balance?: bigint }): Promise<Address> {
    const { code, data = Cell.EMPTY, balance = toNano('0.05') } = contract;
    const address = contract.address ?? contractAddress(0, { code, data });
    const shard = createShardAccount({ address, code, data, balance });
    // The emulator adjusts an account's size by differences, and aborts if that takes it below zero.
    shard.account!.storageStats.used = { cells: 1n, bits: 1023n };
    await ledger.setShardAccount(address, shard);
    return address;
  }

  /** A funded wallet for a key pair, or for a key made from a name. */
  async function addWallet(key: string | KeyPair, options: WalletOptions = {}): Promise<TestWallet> {
    const { version = 'v5r1', balance = toNano(100), deployed = true } = options;
    const wallet = openWallet(ledger, network, typeof key === 'string' ? keyPairNamed(key) : key, version);
    if (deployed) await deploy({ ...wallet.init, balance });
    else if (balance > 0n) await fund(wallet.address, balance);
    return wallet;
  }

  return {
    deliver,
    fund,
    deploy,
    addWallet,
    balanceOf: (address: Address): bigint => ledger.stateOf(address).balance,
    async setBalance(address: Address, balance: bigint): Promise<void> {
      (await ledger.getContract(address)).balance = balance;
    },
    /** Currency id to amount. */
    async setExtraCurrencies(address: Address, amounts: Record<number, bigint>): Promise<void> {
      (await ledger.getContract(address)).ec = amounts;
    },
    /** Publishes code as a library, and returns the library cell that stands for it. */
    publishLibrary(code: Cell): Cell {
      const libraries = ledger.libraries().set(BigInt(`0x${code.hash().toString('hex')}`), code);
      ledger.libs = beginCell().storeDictDirect(libraries).endCell();
      return beginCell().storeUint(2, 8).storeBuffer(code.hash()).endCell({ exotic: true });
    },
  };
}
