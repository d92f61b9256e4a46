import type { Text } from '../../i18n';
import { assetText, coinText, coinView } from '../assets';
import type { Leg } from '../legs';
import { destinationParty } from '../parties';
import type { Action, AssetView, Row } from '../review';
import { coinRow, textRow } from '../rows';
import type { Scene } from '../scene';
import { text } from './text';

/** The part of an action that depends on what its payload means. */
export type Gist = Pick<Action, 'headline' | 'asset' | 'recipient' | 'rows'>;

// Above this an attached value is no longer gas, and belongs in the headline.
const GAS_SIZED = 500_000_000n;

export function valueText(leg: Leg): Text {
  if (!leg.wholeBalance) return coinText(leg.amount);
  return leg.message ? text.wholeBalance(coinText(leg.amount)) : text.contractBalance;
}

function withValue(headline: Text, leg: Leg): Text {
  return leg.wholeBalance || leg.amount > GAS_SIZED ? text.andSend(headline, valueText(leg)) : headline;
}

function attachedRows(leg: Leg): Row[] {
  if (leg.wholeBalance) return textRow(text.attached, valueText(leg));
  return coinRow(leg.amount > GAS_SIZED ? text.attached : text.attachedForFees, leg.amount);
}

/** The coin is what is given. */
export function payment(scene: Scene, leg: Leg, headline: (value: Text) => Text, rows: Row[] = []): Gist {
  return {
    headline: headline(valueText(leg)),
    asset: coinView(leg.amount),
    recipient: destinationParty(scene, leg),
    rows,
  };
}

/** A contract is told to do something, and the coin only goes along. */
export function command(scene: Scene, leg: Leg, headline: Text, rows: Row[] = [], asset?: AssetView): Gist {
  return {
    headline: withValue(headline, leg),
    asset,
    recipient: destinationParty(scene, leg),
    rows: [...rows, ...attachedRows(leg)],
  };
}

/** A token is what is given. */
export function handover(leg: Leg, asset: AssetView, headline: (asset: Text) => Text, rows: Row[] = []): Gist {
  return { headline: withValue(headline(assetText(asset)), leg), asset, rows: [...rows, ...attachedRows(leg)] };
}

export function claimed(headline: Text, identified: boolean): Text {
  return identified ? headline : text.looksLike(headline);
}
