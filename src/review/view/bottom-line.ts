import {
  type AssetAmount,
  amountOf,
  type BottomLine,
  bottomLineOf,
  holdingKey,
  type Refund,
  worthByMaster,
  worthOf,
} from '../bottom-line';
import { assetView, coinView, jettonOfMaster } from '../facts/asset-names';
import { instructionOf, isMereNote, isTokenTransfer } from '../facts/messages';
import { byAsset } from '../facts/outflows';
import { isRelayerFee, type TransferFacts } from '../facts/transfer';
import { givenEntries, givenRights, recipientsOf } from './gives';
import { laterText } from './later';
import type { BottomLineView, Entry, GuaranteedEntry } from './review';

function entryOf(facts: TransferFacts, entry: AssetAmount, approximate = entry.asset.kind === 'coin'): Entry {
  return { asset: assetView(facts, entry), worth: worthOf(facts, entry), approximate };
}

function refundEntry(facts: TransferFacts, refund: Refund): Entry {
  const { asset, amount } = refund;
  const view = asset === 'coin' ? coinView(amount) : jettonOfMaster(facts, asset, amount);
  return { asset: view, worth: worthByMaster(facts, refund), approximate: false };
}

/** Each order is paid or refunded by itself, so those of different messages are never added up. */
function guaranteedEntries(facts: TransferFacts, { lines }: BottomLine): GuaranteedEntry[] {
  return lines
    .flatMap(({ guaranteed }) => guaranteed)
    .map((entry) => ({
      ...entryOf(facts, entry, false),
      alternatives: entry.alternatives.map((refund) => refundEntry(facts, refund)),
    }));
}

function isPlain(facts: TransferFacts, line: BottomLine): boolean {
  const { gives, expected, control, mints, unproven, isFeeHigh } = line;
  const [message, ...others] = facts.messages.filter((each) => !isRelayerFee(facts, each));
  if (!message || message.deploys || isFeeHigh) return false;
  if ([others, expected, control, mints, unproven].some((more) => more.length > 0)) return false;
  const [given, ...more] = gives;
  const isWhole = isTokenTransfer(message.payload) || given?.amount === message.amount || message.wholeBalance;
  return given?.as === 'stated' && more.length === 0 && isWhole && isMereNote(instructionOf(message));
}

function paidEntries(facts: TransferFacts, { pays, networkFee, isFeeHigh }: BottomLine): Entry[] | undefined {
  if (networkFee === undefined && !facts.intent.gasless) return undefined;
  const shownAsGiven = isFeeHigh ? [{ asset: { kind: 'coin' } as const, amount: networkFee ?? 0n }] : [];
  const rest = pays.map(({ asset, amount }) => ({ asset, amount: amount - amountOf(asset, shownAsGiven) }));
  return rest.filter(({ amount }) => amount > 0n).map((paid) => entryOf(facts, paid));
}

export function bottomLineView(facts: TransferFacts): BottomLineView {
  const line = bottomLineOf(facts);
  const isAlike = (keys: (string | undefined)[]): boolean => new Set(keys).size === 1;
  const hasOthers = line.mints.length > 0 || line.isFeeHigh;
  const goesOneWay = !hasOthers && (isAlike(line.gives.map(({ to }) => to)) || isAlike(line.gives.map(holdingKey)));
  const later = laterText(facts);
  return {
    gives: givenEntries(facts, !goesOneWay),
    to: goesOneWay ? recipientsOf(facts, line.gives) : undefined,
    control: givenRights(facts),
    mayGiveMore: line.unproven.some(({ why }) => why !== 'unknown-token'),
    guaranteed: guaranteedEntries(facts, line),
    expected: line.previewed ? byAsset(line.expected).map((got) => entryOf(facts, got)) : undefined,
    later,
    pays: paidEntries(facts, line),
    paysAtMost: !line.priced && !facts.intent.gasless,
    change: line.change,
    currency: facts.evidence.prices?.currency,
    plain: !later && isPlain(facts, line),
  };
}
