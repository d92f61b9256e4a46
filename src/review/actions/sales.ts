import { asLabel, verbatim } from '../../i18n';
import type { PayloadOf, SaleTerms } from '../../payloads';
import { ONE_COIN, type RawAddress } from '../../ton';
import { assetText, coinText, nftView } from '../assets';
import type { Leg } from '../legs';
import { partyAt, recipientParty } from '../parties';
import type { Row } from '../review';
import { coinRow, partyRow, textRow } from '../rows';
import type { Scene } from '../scene';
import { type Listing, proceedsOf, saleAt } from '../trades';
import { claimed, command, type Gist, handover, payment } from './gist';
import { text } from './text';

// A sale asks for one coin above the price, and returns what gas leaves of it.
const PURCHASE_MARGIN = 2n * ONE_COIN;

function sellerRows(scene: Scene, seller: RawAddress | undefined): Row[] {
  return partyRow(text.seller, seller && seller !== scene.wallet ? partyAt(scene, seller) : undefined);
}

export function termsRows(scene: Scene, terms: SaleTerms, seller: RawAddress | undefined): Row[] {
  return [
    ...coinRow(text.price, terms.price),
    ...coinRow(text.marketplaceFee, terms.fee),
    ...coinRow(text.royalty, terms.royalty),
    ...coinRow(seller === scene.wallet ? text.youGetWhenSold : text.sellerGets, proceedsOf(terms)),
    ...sellerRows(scene, seller),
    ...textRow(text.otherPrices, terms.acceptsJettons ? text.alsoForJettons : undefined),
  ];
}

export function payeeRows(scene: Scene, { feeTo, royaltyTo, marketplace }: SaleTerms): Row[] {
  const party = (address: RawAddress | undefined) => (address ? partyAt(scene, address) : undefined);
  return [
    ...partyRow(text.marketplace, party(marketplace)),
    ...partyRow(text.feeGoesTo, party(feeTo)),
    ...partyRow(text.royaltyGoesTo, party(royaltyTo)),
  ];
}

export function listingGist(scene: Scene, leg: Leg, { terms, seller, identified }: Listing): Gist {
  const price = coinText(terms.price);
  const gist = handover(
    leg,
    nftView(scene, leg.to),
    (nft) => (identified ? text.list(nft, price) : text.sendLikeListing(nft)),
    termsRows(scene, terms, seller),
  );
  return { ...gist, recipient: recipientParty(scene, leg) };
}

export function saleGist(
  scene: Scene,
  leg: Leg,
  payload: PayloadOf<'sale-buy' | 'sale-cancel' | 'sale-change-price'>,
): Gist {
  const terms = saleAt(scene, leg.to);
  const asset = terms && nftView(scene, terms.nft);
  const nft = asset ? assetText(asset) : text.anNft;
  if (payload.kind === 'sale-cancel') return command(scene, leg, claimed(text.cancelSale(nft), !!terms), [], asset);
  if (payload.kind === 'sale-change-price') {
    return command(scene, leg, claimed(text.changePrice(nft, coinText(payload.price)), !!terms), [], asset);
  }
  if (!terms) return payment(scene, leg, text.sendLikePurchase);
  const rows = [
    ...coinRow(text.sentWithChange, leg.amount),
    ...coinRow(text.feeInPrice, terms.fee),
    ...coinRow(text.royaltyInPrice, terms.royalty),
    ...sellerRows(scene, terms.seller),
  ];
  const buy = text.buy(nft, coinText(terms.price));
  const isOverpaid = leg.wholeBalance || leg.amount > terms.price + PURCHASE_MARGIN;
  return { ...payment(scene, leg, (value) => (isOverpaid ? text.andSend(buy, value) : buy), rows), asset };
}

export function auctionGist(
  scene: Scene,
  leg: Leg,
  payload: PayloadOf<'auction-start' | 'auction-bid' | 'auction-cancel' | 'auction-finish'>,
  identified: boolean,
): Gist {
  switch (payload.kind) {
    case 'auction-bid':
      return payment(
        scene,
        leg,
        identified ? text.bid : text.sendLikeBid,
        textRow(text.domain, payload.name ? verbatim(asLabel(payload.name, 128)) : undefined),
      );
    case 'auction-cancel':
      return command(scene, leg, claimed(text.cancelAuction, identified));
    case 'auction-finish':
      return command(scene, leg, claimed(text.finishAuction, identified));
    case 'auction-start':
      return command(scene, leg, claimed(text.startAuction, identified), [
        ...coinRow(text.lowestBid, payload.minBid),
        ...coinRow(text.buyNow, payload.maxBid > 0n ? payload.maxBid : undefined),
        ...textRow(text.duration, text.hours(Math.ceil(payload.seconds / 3600))),
        ...partyRow(text.proceedsGoTo, payload.beneficiary ? partyAt(scene, payload.beneficiary) : undefined),
      ]);
  }
}
