import { type Address, beginCell, comment, contractAddress, toNano } from '@ton/core';
import type { Devnet } from '../devnet';
import { addressNamed, call } from '../unit/review/messages';
import { recordedContract } from './real-contracts';

async function integersOf(ledger: Devnet['blockchain'], pool: Address, getter: string, argument: any) {
  const { exitCode, stack } = await ledger.callGetter(pool, getter, [argument]);
  return exitCode === 0 ? stack.map((item) => (item.type === 'int' ? item.value : 0n)) : [];
}

/** A new nominator pool in the masterchain, between rounds. It takes stakes from 10 GRAM, and keeps 1 of each deposit. */
export async function deployNominatorPool(devnet: Devnet, validator = addressNamed('validator')) {
  const config = beginCell().storeBuffer(validator.hash).storeUint(4000, 16).storeUint(40, 16);
  config.storeCoins(toNano(1000)).storeCoins(toNano(10));
  // No nominators, no requests to withdraw, no round and no votes.
  const state = beginCell().storeUint(0, 24).storeCoins(0).storeCoins(0).storeRef(config);
  state.storeUint(0, 2).storeUint(0, 32).storeUint(0, 256).storeUint(0, 73);
  const stateInit = { code: recordedContract('NominatorPool').code, data: state.endCell() };
  const address = contractAddress(-1, stateInit);
  const topUp = beginCell().storeUint(1, 32).storeUint(0, 64).endCell();
  await devnet.deliver({ from: validator, to: address, value: toNano(20), body: topUp, stateInit });
  return {
    address,
    deposit: (amount: string) => call(address, comment('d'), amount),
    /** Of the whole stake. */
    withdraw: () => call(address, comment('w'), '1'),
    async stakeOf(owner: Address, ledger = devnet.blockchain): Promise<bigint> {
      const key = { type: 'int', value: BigInt(`0x${owner.hash.toString('hex')}`) };
      const [staked = 0n, pending = 0n] = await integersOf(ledger, address, 'get_nominator_data', key);
      return staked + pending;
    },
  };
}

/** A TON Whales pool at its mainnet address, with its real members. It takes stakes from 50 GRAM. */
export async function installWhalesPool(devnet: Devnet) {
  const address = await devnet.deploy({ ...recordedContract('WhalesPool'), balance: toNano(600_000) });
  // It refuses a query id of zero.
  const request = (code: number) => beginCell().storeUint(code, 32).storeUint(1, 64).storeCoins(100_000);
  return {
    address,
    deposit: (amount: string) => call(address, request(0x7bcd1fef), amount),
    /** Zero means all. */
    withdraw: (amount = 0n) => call(address, request(0xda803efd).storeCoins(amount), '0.2'),
    async stakeOf(owner: Address, ledger = devnet.blockchain): Promise<bigint> {
      const key = { type: 'slice', cell: beginCell().storeAddress(owner).endCell() };
      const [staked = 0n, pending = 0n, , ready = 0n] = await integersOf(ledger, address, 'get_member', key);
      return staked + pending + ready;
    },
  };
}
