import { type ContractRole, knownAddress } from '../registry';
import type { Network, RawAddress } from '../ton';
import { callGetter, type GetMethods } from './get-method';
import { jettonMasterData, jettonWalletData } from './jetton-getters';
import { collectionData, nftData } from './nft-getters';
import { verifyNft } from './provenance';

/** What kind of contract an active account is, by the get-methods it answers. Throws when it could not be asked. */
export async function contractRole(chain: GetMethods, address: RawAddress, network: Network): Promise<ContractRole> {
  if (await jettonWalletData(chain, address)) return 'jetton-wallet';
  if (await jettonMasterData(chain, address)) return 'jetton-master';
  const item = await nftData(chain, address);
  if (item) {
    const inRegistry =
      item.collection !== undefined && knownAddress(item.collection, network)?.role === 'dns-collection';
    return inRegistry && (await verifyNft(chain, address, item)) === 'verified' ? 'dns-item' : 'nft-item';
  }
  if (await collectionData(chain, address)) return 'nft-collection';
  return (await callGetter(chain, address, 'seqno', [], () => true)) ? 'wallet' : 'other';
}

/** Whose a contract says it is. */
export interface Holding {
  kind: 'jetton' | 'nft' | 'contract';
  /** Its owner or admin. */
  owner?: RawAddress;
  /** Of a jetton wallet. */
  balance?: bigint;
}

/** By the standard get-methods and Tact's. Throws when it could not be asked. */
export async function holdingAt(chain: GetMethods, address: RawAddress): Promise<Holding> {
  const wallet = await jettonWalletData(chain, address);
  if (wallet) return { kind: 'jetton', owner: wallet.owner, balance: wallet.balance };
  const master = await jettonMasterData(chain, address);
  if (master) return { kind: 'contract', owner: master.admin };
  const item = await nftData(chain, address);
  if (item) return { kind: 'nft', owner: item.owner };
  const collection = await collectionData(chain, address);
  const owner = collection
    ? collection.owner
    : await callGetter(chain, address, 'owner', [], (stack) => stack.maybeAddress(0));
  return { kind: 'contract', owner };
}
