import { type ContractRole, knownAddress } from '../registry';
import type { Network, RawAddress } from '../ton';
import { callGetter, type GetMethods } from './get-method';
import { jettonMasterData, jettonWalletData } from './jetton-getters';
import { collectionData, type NftData, nftData, type Royalty, royaltyOf } from './nft-getters';
import { verifyNft } from './provenance';

/** A name or a number is auctioned by its own contract, which then has no owner, or says how the bidding stands. */
async function itemRole(chain: GetMethods, item: RawAddress, data: NftData, network: Network): Promise<ContractRole> {
  const collection = data.collection ? knownAddress(data.collection, network) : undefined;
  if (!collection || (await verifyNft(chain, item, data)) !== 'verified') return 'nft-item';
  const isAtAuction = !data.owner || (await callGetter(chain, item, 'get_telemint_auction_state', [], () => true));
  if (isAtAuction) return 'item-at-auction';
  return collection.role === 'dns-collection' ? 'dns-item' : 'nft-item';
}

/** What kind of contract an active account is, by the get-methods it answers. Throws when it could not be asked. */
export async function contractRole(chain: GetMethods, address: RawAddress, network: Network): Promise<ContractRole> {
  if (await jettonWalletData(chain, address)) return 'jetton-wallet';
  if (await jettonMasterData(chain, address)) return 'jetton-master';
  const item = await nftData(chain, address);
  if (item) return itemRole(chain, address, item, network);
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
  /** What a master or a collection has issued. */
  issued?: { of: 'jetton' | 'nft'; supply: bigint };
  royalty?: Royalty;
}

/** By the standard get-methods and Tact's. Throws when it could not be asked. */
export async function holdingAt(chain: GetMethods, address: RawAddress): Promise<Holding> {
  const wallet = await jettonWalletData(chain, address);
  if (wallet) return { kind: 'jetton', owner: wallet.owner, balance: wallet.balance };
  const master = await jettonMasterData(chain, address);
  if (master) return { kind: 'contract', owner: master.admin, issued: { of: 'jetton', supply: master.totalSupply } };
  const item = await nftData(chain, address);
  if (item) return { kind: 'nft', owner: item.owner };
  const collection = await collectionData(chain, address);
  if (collection) {
    const issued = { of: 'nft', supply: collection.nextIndex } as const;
    return { kind: 'contract', owner: collection.owner, issued, royalty: await royaltyOf(chain, address) };
  }
  return { kind: 'contract', owner: await callGetter(chain, address, 'owner', [], (stack) => stack.maybeAddress(0)) };
}
