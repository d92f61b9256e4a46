import { msg, type Text } from '../../../i18n';
import { bottomLineOf, coinsAmong, type Given } from '../../bottom-line';
import { assetsText, assetText, coinText, coinView } from '../../facts/asset-names';
import type { DecodedMessage } from '../../facts/messages';
import type { AssetView } from '../../facts/names';
import { byAsset } from '../../facts/outflows';
import { destinationParty } from '../../facts/parties';
import type { TransferFacts } from '../../facts/transfer';
import { GAS_SIZED } from '../../policy';
import type { Action, Row } from '../review';
import { coinRow, textRow } from '../rows';

/** The part of an action that depends on what its payload means. */
export type Summary = Pick<Action, 'headline' | 'asset' | 'recipient' | 'rows'>;

export function valueText(message: DecodedMessage): Text {
  if (!message.wholeBalance) return coinText(message.amount);
  return message.outgoing
    ? msg('action.wholeBalance', { about: coinText(message.amount) })
    : msg('action.contractBalance');
}

function withValue(headline: Text, message: DecodedMessage): Text {
  return message.wholeBalance || message.amount > GAS_SIZED
    ? msg('action.andSend', { headline, value: valueText(message) })
    : headline;
}

function givenBy(facts: TransferFacts, message: DecodedMessage): Given[] {
  const gives = bottomLineOf(facts).lines[message.index]?.gives ?? [];
  return gives.filter((given) => given.message === message && given.holder === message.from);
}

/** More than gas leaves with this message, and does not come back. */
export function losesCoins(facts: TransferFacts, message: DecodedMessage): boolean {
  return coinsAmong(givenBy(facts, message)) > GAS_SIZED;
}

/** All that a message gives, if a token is among it. An unread body does not say so itself. */
export function lostWithTokens(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const lost = byAsset(givenBy(facts, message));
  const hasToken = lost.some(({ asset }) => asset.kind === 'jetton' || asset.kind === 'nft');
  return hasToken ? assetsText(facts, lost) : undefined;
}

/** What is lost comes first, and only then what the message claims to be. */
export function sendingFirst(message: DecodedMessage, claim: Text): Text {
  return msg('action.sendFirst', { value: valueText(message), claim: { midSentence: claim } });
}

function attachedRows(message: DecodedMessage): Row[] {
  if (message.wholeBalance) return textRow(msg('action.attached'), valueText(message));
  return coinRow(message.amount > GAS_SIZED ? msg('action.attached') : msg('action.attachedForFees'), message.amount);
}

/** The coin is what is given. */
export function payment(
  facts: TransferFacts,
  message: DecodedMessage,
  headline: (value: Text) => Text,
  rows: Row[] = [],
): Summary {
  return {
    headline: headline(valueText(message)),
    asset: coinView(message.amount),
    recipient: destinationParty(facts, message),
    rows,
  };
}

/** A contract is told to do something, and the coin only goes along. */
export function command(
  facts: TransferFacts,
  message: DecodedMessage,
  headline: Text,
  rows: Row[] = [],
  asset?: AssetView,
): Summary {
  const isLost = losesCoins(facts, message);
  return {
    headline: isLost ? sendingFirst(message, headline) : withValue(headline, message),
    asset: isLost ? coinView(message.amount) : asset,
    recipient: destinationParty(facts, message),
    rows: [...rows, ...attachedRows(message)],
  };
}

/** A token is what is given. */
export function handover(
  message: DecodedMessage,
  asset: AssetView,
  headline: (asset: Text) => Text,
  rows: Row[] = [],
): Summary {
  return { headline: withValue(headline(assetText(asset)), message), asset, rows: [...rows, ...attachedRows(message)] };
}

export function claimed(headline: Text, identified: boolean): Text {
  return identified ? headline : msg('action.looksLike', { headline: { midSentence: headline } });
}
