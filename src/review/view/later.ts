import { msg, type Text } from '../../i18n';
import { amountText, assetText, nftView } from '../facts/asset-names';
import type { DecodedMessage } from '../facts/messages';
import { priceAmount } from '../facts/price-amount';
import { bidOf, listingOf, offerOf, pricesOf, proceedsOf } from '../facts/sales';
import type { TransferFacts } from '../facts/transfer';

function promiseOf(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const { payload } = message;
  if (payload.kind === 'auction-start') {
    return payload.beneficiary === facts.wallet ? msg('review.later.proceeds') : undefined;
  }
  const listing = listingOf(facts, message);
  if (listing) {
    const [way] = pricesOf(listing.terms);
    if (!way || !listing.identified || !listing.arrives || listing.seller !== facts.wallet) return undefined;
    const amount = amountText(priceAmount(facts, way.wallet, proceedsOf(way)));
    if (listing.terms.kind === 'offer') return undefined;
    return listing.terms.kind === 'auction'
      ? msg('review.later.auction', { amount })
      : msg('review.later.sale', { amount });
  }
  const terms = bidOf(facts, message) ?? offerOf(facts, message);
  if (!terms) return undefined;
  const nft = assetText(nftView(facts, terms.nft));
  return terms.kind === 'offer' ? msg('review.later.offer', { nft }) : msg('review.later.bid', { nft });
}

/** What a request's listings, bids or offers bring if someone else acts. */
export function laterGets(facts: TransferFacts): Text | undefined {
  const [first, ...more] = facts.messages.flatMap((message) => promiseOf(facts, message) ?? []);
  return more.length > 0 ? msg('review.later.several') : first;
}
