import { Address, beginCell, Cell, contractAddress, type Slice } from '@ton/core';
import type { Network, RawAddress } from '../ton';
import type { KnownContract } from './known-contract';

export const DEDUST_FACTORY: RawAddress = '0:5f0564fb5f604783db57031ce1cf668a88d4d4d6da6de4db222b4b920d6fd800';

// Every contract of the factory starts as this code, which takes its real code from the factory and from no one else.
// From ton-blockchain/abis (MIT).
export const DEDUST_BLANK_CODE =
  'te6cckEBBAEAlgABFP8A9KQT9LzyyAsBAgJwAgMA9d4DoOmuQ/SAYEHaidqL2o8cMrcCAUDgsQAhkZYKA54sA/QFANeegZID9gHaz9rL2sji/9ojHHvaiaH0gaYOomWOC+XCBwgeCaY+AwQhNnVH9XQr5egHpn4CYammHgIDqEP2CEOh2j3apiCMIIsEAcpN2oex2oPb4gPl/wAJvyky+DwXV56z';
const VAULT = 1;
const POOL = 2;
const CHILDREN: Record<number, KnownContract> = {
  [VAULT]: { name: 'DeDust vault', role: 'dex', family: 'DeDust', trust: 'operated' },
  // It takes no tokens itself, and is the master of its own shares.
  [POOL]: { name: 'DeDust pool', role: 'jetton-master', family: 'DeDust', trust: 'operated' },
};

function addressFor(firstData: Cell): RawAddress {
  return contractAddress(0, { code: Cell.fromBase64(DEDUST_BLANK_CODE), data: firstData }).toRawString();
}

/** The vault of a jetton or, with no master, of the coin. It may not be deployed. */
export function dedustVault(master?: RawAddress): RawAddress {
  const data = beginCell().storeAddress(Address.parse(DEDUST_FACTORY)).storeUint(VAULT, 8);
  if (!master) return addressFor(data.storeUint(0, 4).endCell());
  const { workChain, hash } = Address.parse(master);
  return addressFor(data.storeUint(1, 4).storeInt(workChain, 8).storeBuffer(hash).endCell());
}

/** None if one is an extra currency. */
function assetsIn(slice: Slice): KnownContract['pair'] {
  const pair: NonNullable<KnownContract['pair']> = [];
  while (pair.length < 2) {
    const tag = slice.loadUint(4);
    if (tag > 1) return undefined;
    pair.push(tag === 0 ? 'coin' : new Address(slice.loadInt(8), slice.loadBuffer(32)).toRawString());
  }
  return pair;
}

/** A vault or pool keeps the data that it was created with, and its address proves that the real factory made it. */
export function dedustContract(address: RawAddress, data: Cell, network: Network): KnownContract | undefined {
  const firstData = network === 'mainnet' ? data.refs[0] : undefined;
  if (!firstData || firstData.isExotic) return undefined;
  const factory = beginCell().storeAddress(Address.parse(DEDUST_FACTORY)).endCell().bits;
  const slice = firstData.beginParse();
  if (slice.remainingBits < factory.length + 8 || !slice.loadBits(factory.length).equals(factory)) return undefined;
  const child = CHILDREN[slice.loadUint(8)];
  if (!child || addressFor(firstData) !== address) return undefined;
  return child === CHILDREN[POOL] ? { ...child, stable: slice.loadBit(), pair: assetsIn(slice) } : child;
}
