import { msg, type Text } from '../../i18n';
import { amountText, assetText, nftView } from '../facts/asset-names';
import type { Leg } from '../facts/messages';
import { priceAmount } from '../facts/price-amount';
import { bidOf, listingOf, offerOf, pricesOf, proceedsOf } from '../facts/sales';
import type { Scene } from '../facts/transfer';

function promiseOf(scene: Scene, leg: Leg): Text | undefined {
  const { payload } = leg;
  if (payload.kind === 'auction-start') {
    return payload.beneficiary === scene.wallet ? msg('review.later.proceeds') : undefined;
  }
  const listing = listingOf(scene, leg);
  if (listing) {
    const [way] = pricesOf(listing.terms);
    if (!way || !listing.identified || !listing.arrives || listing.seller !== scene.wallet) return undefined;
    const amount = amountText(priceAmount(scene, way.wallet, proceedsOf(way)));
    if (listing.terms.kind === 'offer') return undefined;
    return listing.terms.kind === 'auction'
      ? msg('review.later.auction', { amount })
      : msg('review.later.sale', { amount });
  }
  const terms = bidOf(scene, leg) ?? offerOf(scene, leg);
  if (!terms) return undefined;
  const nft = assetText(nftView(scene, terms.nft));
  return terms.kind === 'offer' ? msg('review.later.offer', { nft }) : msg('review.later.bid', { nft });
}

/** What a request's listings, bids or offers bring if someone else acts. */
export function laterGets(scene: Scene): Text | undefined {
  const [first, ...more] = scene.legs.flatMap((leg) => promiseOf(scene, leg) ?? []);
  return more.length > 0 ? msg('review.later.several') : first;
}
