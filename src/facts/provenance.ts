import type { RawAddress } from '../ton';
import type { GetMethods } from './get-method';
import { type JettonWalletData, jettonWalletAddress } from './jetton-getters';
import { type NftData, nftAddressByIndex } from './nft-getters';

/** `unchecked`: the contract that would vouch could not be asked. It never counts as passed. */
export type Verdict = 'verified' | 'failed' | 'unchecked';

function vouches(answer: Promise<RawAddress | undefined>, claimant: RawAddress): Promise<Verdict> {
  return answer.then(
    (address) => (address === claimant ? 'verified' : 'failed'),
    () => 'unchecked',
  );
}

export function verifyJettonWallet(chain: GetMethods, wallet: RawAddress, data: JettonWalletData): Promise<Verdict> {
  return vouches(jettonWalletAddress(chain, data.master, data.owner), wallet);
}

/** An item that claims no collection has nobody to contradict it: show it as standing alone. */
export async function verifyNft(chain: GetMethods, item: RawAddress, { collection, index }: NftData): Promise<Verdict> {
  return collection ? vouches(nftAddressByIndex(chain, collection, index), item) : 'verified';
}
