import { type Address, beginCell } from '@ton/core';
import type { Devnet } from '../../devnet';
import { methodsOf, withMethods } from '../../devnet/chain/code';

/** Makes a deployed FunC contract refuse any message that brings less than `least`. */
export async function demandGas(devnet: Devnet, address: Address, least: bigint): Promise<void> {
  const { code, data, balance } = devnet.blockchain.stateOf(address);
  const receiver = beginCell()
    // s2 PUSH, the message's value; a long PUSHINT; GEQ; 50 THROWIFNOT; JMPREF to the contract's own receiver.
    .storeUint(0x22, 8)
    .storeUint(0x82, 8)
    .storeUint(16, 5)
    .storeInt(least, 147)
    .storeUint(0xbe, 8)
    .storeUint(0xf280 + 50, 16)
    .storeUint(0xdb3d, 16)
    .storeRef(methodsOf(code!).get(0)!);
  await devnet.deploy({ address, code: withMethods(code!, [[0, receiver.endCell()]]), data: data!, balance });
}
