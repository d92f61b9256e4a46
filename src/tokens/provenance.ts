import type { RawAddress } from '../ton';
import type { GetMethods } from './get-method';
import { type JettonWalletData, jettonWalletAddress, jettonWalletData } from './jetton-getters';
import { type NftData, nftAddressByIndex, nftData } from './nft-getters';

/** `unchecked`: the contract that would vouch could not be asked. It never counts as passed. */
export type Verdict = 'verified' | 'failed' | 'unchecked';

function vouches(answer: Promise<RawAddress | undefined>, claimant: RawAddress): Promise<Verdict> {
  return answer.then(
    (address) => (address === claimant ? 'verified' : 'failed'),
    () => 'unchecked',
  );
}

function verifyJettonWallet(chain: GetMethods, wallet: RawAddress, data: JettonWalletData): Promise<Verdict> {
  return vouches(jettonWalletAddress(chain, data.master, data.owner), wallet);
}

/** An item that claims no collection has nobody to contradict it: show it as standing alone. */
export async function verifyNft(chain: GetMethods, item: RawAddress, { collection, index }: NftData): Promise<Verdict> {
  return collection ? vouches(nftAddressByIndex(chain, collection, index), item) : 'verified';
}

/** What a contract says it is, and whether that holds. No `data` with `failed`: it is not that kind of contract. */
export interface Claim<Data> {
  data?: Data;
  verdict: Verdict;
}

function claimOf<Data>(
  asked: Promise<Data | undefined>,
  verify: (data: Data) => Promise<Verdict>,
): Promise<Claim<Data>> {
  return asked.then(
    async (data): Promise<Claim<Data>> => (data ? { data, verdict: await verify(data) } : { verdict: 'failed' }),
    () => ({ verdict: 'unchecked' }),
  );
}

export function checkJettonWallet(chain: GetMethods, wallet: RawAddress): Promise<Claim<JettonWalletData>> {
  return claimOf(jettonWalletData(chain, wallet), (data) => verifyJettonWallet(chain, wallet, data));
}

/** For a wallet that does not exist yet, by way of the master or the other holder's wallet that will fill it. */
export function checkFutureJettonWallet(
  chain: GetMethods,
  wallet: RawAddress,
  owner: RawAddress,
  filledBy: RawAddress,
): Promise<Claim<JettonWalletData>> {
  const expected = jettonWalletData(chain, filledBy).then((sender) => ({
    balance: 0n,
    owner,
    master: sender?.master ?? filledBy,
  }));
  return claimOf(expected, (data) => verifyJettonWallet(chain, wallet, data));
}

export function checkNft(chain: GetMethods, item: RawAddress): Promise<Claim<NftData>> {
  return claimOf(nftData(chain, item), (data) => verifyNft(chain, item, data));
}
