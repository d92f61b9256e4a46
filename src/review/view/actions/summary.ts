import { msg, type Text } from '../../../i18n';
import { bottomLineOf, coinsAmong, GAS_SIZED, type Given } from '../../bottom-line';
import { assetsText, assetText, coinText, coinView } from '../../facts/asset-names';
import type { Leg } from '../../facts/messages';
import type { AssetView } from '../../facts/names';
import { byAsset } from '../../facts/outflows';
import { destinationParty } from '../../facts/parties';
import type { Scene } from '../../facts/transfer';
import type { Action, Row } from '../review';
import { coinRow, textRow } from '../rows';

/** The part of an action that depends on what its payload means. */
export type Summary = Pick<Action, 'headline' | 'asset' | 'recipient' | 'rows'>;

export function valueText(leg: Leg): Text {
  if (!leg.wholeBalance) return coinText(leg.amount);
  return leg.message ? msg('action.wholeBalance', { about: coinText(leg.amount) }) : msg('action.contractBalance');
}

function withValue(headline: Text, leg: Leg): Text {
  return leg.wholeBalance || leg.amount > GAS_SIZED
    ? msg('action.andSend', { headline, value: valueText(leg) })
    : headline;
}

function givenBy(scene: Scene, leg: Leg): Given[] {
  const gives = bottomLineOf(scene).messages[leg.index]?.gives ?? [];
  return gives.filter((given) => given.leg === leg && given.holder === leg.from);
}

/** More than gas leaves with this message, and does not come back. */
export function losesCoins(scene: Scene, leg: Leg): boolean {
  return coinsAmong(givenBy(scene, leg)) > GAS_SIZED;
}

/** All that a message gives, if a token is among it. An unread body does not say so itself. */
export function lostWithTokens(scene: Scene, leg: Leg): Text | undefined {
  const lost = byAsset(givenBy(scene, leg));
  const hasToken = lost.some(({ asset }) => asset.kind === 'jetton' || asset.kind === 'nft');
  return hasToken ? assetsText(scene, lost) : undefined;
}

/** What is lost comes first, and only then what the message claims to be. */
export function sendingFirst(leg: Leg, claim: Text): Text {
  return msg('action.sendFirst', { value: valueText(leg), claim: { midSentence: claim } });
}

function attachedRows(leg: Leg): Row[] {
  if (leg.wholeBalance) return textRow(msg('action.attached'), valueText(leg));
  return coinRow(leg.amount > GAS_SIZED ? msg('action.attached') : msg('action.attachedForFees'), leg.amount);
}

/** The coin is what is given. */
export function payment(scene: Scene, leg: Leg, headline: (value: Text) => Text, rows: Row[] = []): Summary {
  return {
    headline: headline(valueText(leg)),
    asset: coinView(leg.amount),
    recipient: destinationParty(scene, leg),
    rows,
  };
}

/** A contract is told to do something, and the coin only goes along. */
export function command(scene: Scene, leg: Leg, headline: Text, rows: Row[] = [], asset?: AssetView): Summary {
  const isLost = losesCoins(scene, leg);
  return {
    headline: isLost ? sendingFirst(leg, headline) : withValue(headline, leg),
    asset: isLost ? coinView(leg.amount) : asset,
    recipient: destinationParty(scene, leg),
    rows: [...rows, ...attachedRows(leg)],
  };
}

/** A token is what is given. */
export function handover(leg: Leg, asset: AssetView, headline: (asset: Text) => Text, rows: Row[] = []): Summary {
  return { headline: withValue(headline(assetText(asset)), leg), asset, rows: [...rows, ...attachedRows(leg)] };
}

export function claimed(headline: Text, identified: boolean): Text {
  return identified ? headline : msg('action.looksLike', { headline: { midSentence: headline } });
}
