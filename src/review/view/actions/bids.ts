import { asLabel, msg, type Text, verbatim } from '../../../i18n';
import { leastWinningBid, type PayloadOf } from '../../../payloads';
import { knownAddress } from '../../../registry';
import { lineOf } from '../../bottom-line';
import { assetText, coinText, nftView } from '../../facts/asset-names';
import type { DecodedMessage } from '../../facts/messages';
import { partyAt } from '../../facts/parties';
import { bidOf, isBidAtItem, offerOf, saleAt } from '../../facts/sales';
import type { TransferFacts } from '../../facts/transfer';
import { vouchingCollection } from '../../facts/verification';
import { coinRow, partyRow, textRow } from '../rows';
import { durationText, sellerRows, timeLeftRows } from './listings';
import { claimed, command, payment, type Summary } from './summary';

/** Coins that a known auction or offer holds for an NFT. */
export function bidSummary(facts: TransferFacts, message: DecodedMessage): Summary | undefined {
  const terms = bidOf(facts, message) ?? offerOf(facts, message);
  if (!terms) return undefined;
  const asset = nftView(facts, terms.nft);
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
          ...sellerRows(facts, terms.seller),
          ...textRow(msg('action.sale.comesBack'), msg('action.sale.ifOutbid')),
        ]
      : [
          ...coinRow(msg('action.sale.wholeOffer'), isNew ? undefined : terms.price),
          ...partyRow(msg('action.sale.buyer'), terms.buyer === facts.wallet ? undefined : partyAt(facts, terms.buyer)),
          ...textRow(msg('action.sale.comesBack'), msg('action.sale.ifNotAccepted')),
        ];
  return { ...payment(facts, message, headline, [...rows, ...timeLeftRows(facts, terms.endsAt)]), asset };
}

/** Telegram's items run their own auctions, and are known by their collection. */
function isTelemintItem(facts: TransferFacts, { to }: DecodedMessage): boolean {
  const collection = vouchingCollection(facts, to);
  return collection !== undefined && knownAddress(collection, facts.network)?.family === 'Telemint';
}

function startSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  payload: PayloadOf<'auction-start'>,
  identified: boolean,
): Summary {
  const { minBid, maxBid, seconds, beneficiary } = payload;
  const asset = nftView(facts, message.to);
  const values = { nft: assetText(asset), price: coinText(leastWinningBid(payload)) };
  const headline = maxBid === minBid ? msg('action.list', values) : msg('action.sale.auction', values);
  const rows = [
    ...coinRow(msg('action.lowestBid'), minBid),
    ...coinRow(msg('action.buyNow'), maxBid || undefined),
    ...textRow(msg('action.duration'), durationText(seconds)),
    ...partyRow(msg('action.proceedsGoTo'), beneficiary ? partyAt(facts, beneficiary) : undefined),
  ];
  return command(facts, message, claimed(headline, identified), rows, asset);
}

export function auctionSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  payload: PayloadOf<'auction-start' | 'auction-bid' | 'auction-cancel' | 'auction-finish'>,
  isFamily: boolean,
): Summary {
  const identified = isFamily || isTelemintItem(facts, message);
  if (payload.kind === 'auction-start') return startSummary(facts, message, payload, identified);
  if (isBidAtItem(facts, message)) {
    const asset = nftView(facts, message.to);
    const isBought = lineOf(facts, message)?.expected.some((got) => got.asset.kind === 'nft');
    const headline = (value: Text): Text =>
      isBought
        ? msg('action.buy', { nft: assetText(asset), price: value })
        : msg('action.sale.bid', { value, nft: assetText(asset) });
    return {
      ...payment(
        facts,
        message,
        headline,
        textRow(msg('action.sale.comesBack'), isBought ? undefined : msg('action.sale.ifOutbid')),
      ),
      asset,
    };
  }
  if (payload.kind === 'auction-bid') {
    return payment(
      facts,
      message,
      identified ? (value) => msg('action.bid', { value }) : (value) => msg('action.sendLikeBid', { value }),
      textRow(msg('action.domain'), payload.name ? verbatim(asLabel(payload.name, 128)) : undefined),
    );
  }
  const item = saleAt(facts, message.to)?.nft ?? (facts.evidence.nfts[message.to]?.data && message.to);
  const asset = item ? nftView(facts, item) : undefined;
  const nft = asset ? assetText(asset) : msg('action.anNft');
  const headline =
    payload.kind === 'auction-cancel'
      ? msg('action.sale.cancelAuction', { nft })
      : msg('action.sale.finishAuction', { nft });
  return command(facts, message, claimed(headline, identified), [], asset);
}
