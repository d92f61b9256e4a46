import { Address, type Builder, beginCell } from '@ton/core';
import type { RawAddress } from '../../ton';
import { DEFAULT_WALLET_ID } from '../contracts/standard';

type FirstData = (key: Buffer) => Builder;

const afterSeqno: FirstData = (key) => beginCell().storeUint(0, 32).storeUint(DEFAULT_WALLET_ID, 32).storeBuffer(key);
const withPlugins: FirstData = (key) => afterSeqno(key).storeBit(0);
const withQueries: FirstData = (key) =>
  beginCell().storeUint(DEFAULT_WALLET_ID, 32).storeUint(0, 64).storeBuffer(key).storeBit(0);
const beforeSeqno: FirstData = (key) => beginCell().storeBuffer(key).storeUint(0, 16);

/**
 * Wallets that `@ton/ton` lacks, by their code's hash and depth. A highload v3 or a lockup wallet is not here: its
 * address depends on terms that its owner chose.
 */
const CONTRACTS: [version: string, hash: string, depth: number, data: FirstData][] = [
  ['v4r1', '64dd54805522c5be8a9db59cea0105ccf0d08786ca79beb8cb79e880a8d7322d', 7, withPlugins],
  ['highload_v1r1', 'd8cdbbb79f2c5caa677ac450770be0351be21e1250486de85cc52aa33dd16484', 3, afterSeqno],
  ['highload_v1r2', '0dceed21269d66013e95b19fbb5c55a6f01adad40837baa8e521cde3a02aa46c', 4, afterSeqno],
  ['highload_v2', '9494d1cc8edf12f05671a1a9ba09921096eb50811e1924ec65c3c629fbb80812', 4, withQueries],
  ['highload_v2r1', '8ceb45b3cd4b5cc60eaae1c13b9c092392677fe536b2e9b2d801b62eff931fe1', 3, withQueries],
  ['highload_v2r2', '203dd4f358adb49993129aa925cac39916b68a0e4f78d26e8f2c2b69eafa5679', 4, withQueries],
  ['preprocessed_v2', '45ebbce9b5d235886cb6bfe1c3ad93b708de058244892365c9ee0dfe439cb7b5', 0, beforeSeqno],
];

const PRUNED_BRANCH = 0x0101;
const CODE_AND_DATA = 0b00110;

export function otherContractsOf(key: Buffer): { version: string; address: RawAddress }[] {
  return CONTRACTS.map(([version, hash, depth, data]) => {
    // At level 0 a pruned branch hashes as the cell that it stands for, so the code itself is not needed.
    const code = beginCell().storeUint(PRUNED_BRANCH, 16).storeBuffer(Buffer.from(hash, 'hex')).storeUint(depth, 16);
    const init = beginCell()
      .storeUint(CODE_AND_DATA, 5)
      .storeRef(code.endCell({ exotic: true }))
      .storeRef(data(key));
    return { version, address: new Address(0, init.endCell().hash(0)).toRawString() };
  });
}
