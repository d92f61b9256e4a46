import { asLabel, msg, type Text, verbatim } from '../../../i18n';
import { leastWinningBid, type PayloadOf } from '../../../payloads';
import { knownAddress } from '../../../registry';
import { assetText, coinText, nftView } from '../../facts/asset-names';
import type { Leg } from '../../facts/messages';
import { partyAt } from '../../facts/parties';
import { bidOf, offerOf, saleAt } from '../../facts/sales';
import type { Scene } from '../../facts/transfer';
import { vouchingCollection } from '../../facts/verification';
import { coinRow, partyRow, textRow } from '../rows';
import { durationText, sellerRows, timeLeftRows } from './listings';
import { claimed, command, payment, type Summary } from './summary';

/** Coins that a known auction or offer holds for an NFT. */
export function bidSummary(scene: Scene, leg: Leg): Summary | undefined {
  const terms = bidOf(scene, leg) ?? offerOf(scene, leg);
  if (!terms) return undefined;
  const asset = nftView(scene, terms.nft);
  const nft = assetText(asset);
  const isNew = terms.kind === 'offer' && terms.awaitsFunds;
  function headline(value: Text): Text {
    if (terms?.kind === 'auction') return msg('action.sale.bid', { value, nft });
    return isNew ? msg('action.sale.offer', { value, nft }) : msg('action.sale.raiseOffer', { value, nft });
  }
  const rows =
    terms.kind === 'auction'
      ? [
          ...(terms.lastBid > 0n
            ? coinRow(msg('action.sale.highestBid'), terms.lastBid)
            : coinRow(msg('action.lowestBid'), terms.price)),
          ...coinRow(msg('action.buyNow'), terms.maxBid || undefined),
          ...sellerRows(scene, terms.seller),
          ...textRow(msg('action.sale.comesBack'), msg('action.sale.ifOutbid')),
        ]
      : [
          ...coinRow(msg('action.sale.wholeOffer'), isNew ? undefined : terms.price),
          ...partyRow(msg('action.sale.buyer'), terms.buyer === scene.wallet ? undefined : partyAt(scene, terms.buyer)),
          ...textRow(msg('action.sale.comesBack'), msg('action.sale.ifNotAccepted')),
        ];
  return { ...payment(scene, leg, headline, [...rows, ...timeLeftRows(scene, terms.endsAt)]), asset };
}

/** Telegram's items run their own auctions, and are known by their collection. */
function isTelemintItem(scene: Scene, { to }: Leg): boolean {
  const collection = vouchingCollection(scene, to);
  return collection !== undefined && knownAddress(collection, scene.network)?.family === 'Telemint';
}

function startSummary(scene: Scene, leg: Leg, payload: PayloadOf<'auction-start'>, identified: boolean): Summary {
  const { minBid, maxBid, seconds, beneficiary } = payload;
  const asset = nftView(scene, leg.to);
  const values = { nft: assetText(asset), price: coinText(leastWinningBid(payload)) };
  const headline = maxBid === minBid ? msg('action.list', values) : msg('action.sale.auction', values);
  const rows = [
    ...coinRow(msg('action.lowestBid'), minBid),
    ...coinRow(msg('action.buyNow'), maxBid || undefined),
    ...textRow(msg('action.duration'), durationText(seconds)),
    ...partyRow(msg('action.proceedsGoTo'), beneficiary ? partyAt(scene, beneficiary) : undefined),
  ];
  return command(scene, leg, claimed(headline, identified), rows, asset);
}

export function auctionSummary(
  scene: Scene,
  leg: Leg,
  payload: PayloadOf<'auction-start' | 'auction-bid' | 'auction-cancel' | 'auction-finish'>,
  isFamily: boolean,
): Summary {
  const identified = isFamily || isTelemintItem(scene, leg);
  if (payload.kind === 'auction-start') return startSummary(scene, leg, payload, identified);
  if (payload.kind === 'auction-bid') {
    return payment(
      scene,
      leg,
      identified ? (value) => msg('action.bid', { value }) : (value) => msg('action.sendLikeBid', { value }),
      textRow(msg('action.domain'), payload.name ? verbatim(asLabel(payload.name, 128)) : undefined),
    );
  }
  const item = saleAt(scene, leg.to)?.nft ?? (scene.evidence.nfts[leg.to]?.data && leg.to);
  const asset = item ? nftView(scene, item) : undefined;
  const nft = asset ? assetText(asset) : msg('action.anNft');
  const headline =
    payload.kind === 'auction-cancel'
      ? msg('action.sale.cancelAuction', { nft })
      : msg('action.sale.finishAuction', { nft });
  return command(scene, leg, claimed(headline, identified), [], asset);
}
