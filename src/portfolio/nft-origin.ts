import { type GetMethods, nftData, royaltyOf, type Verdict, verifyNft } from '../tokens';
import type { Nft } from './assets';

export interface NftOrigin {
  /** `alone`: it belongs to no collection, so there is nobody to vouch for it. */
  provenance: Verdict | 'alone';
  /** The share of a sale, from 0 to 1. Absent when it could not be read. */
  royalty?: number;
}

/** Checks on the chain that the item is of the collection that the indexer shows it in. */
export async function nftOrigin(chain: GetMethods, { address, collection }: Nft): Promise<NftOrigin> {
  const data = await nftData(chain, address);
  if (!data || data.collection !== collection?.address) return { provenance: 'failed' };
  const [verdict, royalty] = await Promise.all([
    verifyNft(chain, address, data),
    royaltyOf(chain, data.collection ?? address).then(
      (terms) => (terms ? Number(terms.numerator) / Number(terms.denominator) : 0),
      () => undefined,
    ),
  ]);
  return { provenance: data.collection ? verdict : 'alone', royalty: verdict === 'failed' ? undefined : royalty };
}
