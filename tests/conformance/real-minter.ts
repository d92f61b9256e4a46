import { type Address, beginCell, Cell, contractAddress, toNano } from '@ton/core';
import type { Devnet } from '../devnet';
import { call, op } from '../unit/review/messages';
import { recordedContract } from './real-contracts';

/** The code of Tether's minter and wallets, under another admin. The messages that it returns are the admin's to send. */
export async function deployTetherCopy(devnet: Devnet, admin: Address, symbol = 'COPY') {
  const uri = beginCell().storeStringTail(devnet.publishJson({ name: symbol, symbol, decimals: '6' }, 'https'));
  const state = beginCell().storeCoins(0).storeAddress(admin).storeAddress(null);
  state.storeRef(recordedContract('StablecoinWallet').code).storeRef(uri);
  const stateInit = { code: recordedContract('StablecoinMaster').code, data: state.endCell() };
  const address = contractAddress(0, stateInit);
  await devnet.deliver({ from: admin, to: address, value: toNano(1), body: op(0xd372158c).endCell(), stateInit });

  return {
    address,
    /** Returns the owner's jetton wallet. */
    async mint(owner: Address, amount: bigint): Promise<Address> {
      const credit = op(0x178d4519).storeCoins(amount).storeUint(0, 4).storeCoins(0).storeBit(false);
      const body = op(0x642b7d07).storeAddress(owner).storeCoins(toNano('0.1')).storeRef(credit);
      await devnet.deliver({ from: admin, ...call(address, body, '0.2') });
      return devnet.jettonWalletOf(address, owner);
    },
    /** By default to code that does nothing, and so keeps whatever it is sent. */
    upgrade: (code = Cell.EMPTY, data = Cell.EMPTY) => call(address, op(0x2508d66a).storeRef(data).storeRef(code)),
    /** Status 1 stops the owner's wallet from sending, 2 from receiving, and 3 from both. */
    lock(owner: Address, status = 3) {
      const order = op(0xeed236d3).storeUint(status, 4);
      return call(address, op(0x235caf52).storeAddress(owner).storeCoins(toNano('0.05')).storeRef(order), '0.1');
    },
  };
}

/** TEP-89's question, which a minter answers with the rest of the coins. */
export const provideWalletAddress = (minter: Address, owner: Address, attach: string) =>
  call(minter, op(0x2c76b973).storeAddress(owner).storeBit(false), attach);
