import type { Chain } from '../chain';
import { LoupeError, msg } from '../i18n';
import type { AuctionTerms, FixedPriceTerms } from '../payloads';
import { COIN_UNIT, type Nft } from '../portfolio';
import { nftData, saleIn } from '../tokens';
import type { RawAddress } from '../ton';

/** Who holds an item, by the item's own word and its holder's state. */
export interface Custody {
  nft: RawAddress;
  holder?: RawAddress;
  /** If the holder is a sale or an auction that Loupe reads. They may be for another item. */
  terms?: FixedPriceTerms | AuctionTerms;
  /** Unix seconds, by the services' clock. */
  now: number;
}

export async function readCustody(
  chain: Pick<Chain, 'accountStates' | 'runGetMethod' | 'now'>,
  nft: RawAddress,
): Promise<Custody> {
  const data = await nftData(chain, nft);
  if (!data) throw new LoupeError('nft-unread', msg('sales.noOwner'));
  const [state] = data.owner ? await chain.accountStates([data.owner]) : [];
  const terms = state && saleIn(state);
  return { nft, holder: data.owner, terms: terms?.kind === 'offer' ? undefined : terms, now: await chain.now() };
}

function saleOf({ nft, terms }: Custody, indexed: Nft['sale']): Nft['sale'] {
  if (!terms) return indexed;
  if (terms.complete || terms.nft !== nft) return undefined;
  const sale = { ...indexed, seller: terms.seller };
  // Only an index can name the jetton of a price.
  if (terms.jettonPrices.length > 0) return sale;
  const price = terms.kind === 'auction' && terms.lastBid > 0n ? terms.lastBid : terms.price;
  return { ...sale, price, unit: COIN_UNIT };
}

/** An index may be behind the chain, or may not know a version of a sale. */
export function withCustody(nft: Nft, custody: Custody): Nft {
  return { ...nft, owner: custody.holder, sale: saleOf(custody, custody.holder === nft.owner ? nft.sale : undefined) };
}
