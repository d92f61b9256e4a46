import { type ContractRole, knownAddress } from '../payloads';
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

/** The admin or owner that a contract names, by the standard get-methods and Tact's. Throws when it could not be asked. */
export async function controllerOf(chain: GetMethods, address: RawAddress): Promise<RawAddress | undefined> {
  const master = await jettonMasterData(chain, address);
  if (master) return master.admin;
  const owned = (await collectionData(chain, address)) ?? (await nftData(chain, address));
  return owned ? owned.owner : callGetter(chain, address, 'owner', [], (stack) => stack.maybeAddress(0));
}
