import { msg } from '../../i18n';
import type { RawAddress } from '../../ton';
import { bottomLineOf } from '../bottom-line/bottom-line';
import type { AssetAmount, BottomLine, Given } from '../bottom-line/types';
import { holdingOf, isKnownAsset, worthOf } from '../bottom-line/worth';
import { assetView } from '../facts/asset-names';
import { instructionOf, isMereNote, isTokenTransfer, recipientOf } from '../facts/messages';
import { assetKey, byAsset } from '../facts/outflows';
import { contractParty, isNewRecipient, partyAt, recipientParty } from '../facts/parties';
import { isRelayerFee, sum, type TransferFacts } from '../facts/transfer';
import { laterGets } from './later';
import type { BottomLineView, Entry, GivenEntry, Recipients } from './review';

const LARGE_SHARE = 0.25;
// People and apps name rounder amounts than fees leave.
const ROUND_COINS = 100_000n;

function entryOf(facts: TransferFacts, entry: AssetAmount, approximate = entry.asset.kind === 'coin'): Entry {
  return { asset: assetView(facts, entry), worth: worthOf(facts, entry), approximate };
}

function recipientsOf(facts: TransferFacts, gives: Given[]): Recipients | undefined {
  const addresses = new Set(gives.flatMap(({ to }) => to ?? []));
  const { to, message } = gives.find((given) => given.to) ?? {};
  if (!to || !message) return undefined;
  const first = (recipientOf(message) === to && recipientParty(facts, message)) || partyAt(facts, to);
  return { first, count: addresses.size, isNew: addresses.size === 1 && isNewRecipient(facts, to) };
}

function givenEntry(facts: TransferFacts, [first, ...rest]: [Given, ...Given[]], namesRecipients: boolean): GivenEntry {
  const gives = [first, ...rest];
  const total = { ...first, amount: sum(gives.map(({ amount }) => amount)) };
  const held = holdingOf(facts, total);
  const share = held ? Math.min(1, Number((total.amount * 10_000n) / held) / 10_000) : 0;
  const isExact = ({ asset, amount, message }: Given): boolean =>
    asset.kind !== 'coin' || (!message.wholeBalance && (amount === message.amount || amount % ROUND_COINS === 0n));
  return {
    ...entryOf(facts, total, !gives.every(isExact)),
    share: share >= LARGE_SHARE ? share : undefined,
    to: namesRecipients ? recipientsOf(facts, gives) : undefined,
    from: first.holder === facts.wallet ? undefined : contractParty(facts, first.holder),
    trivial: false,
  };
}

function byHolding(gives: Given[]): [Given, ...Given[]][] {
  const groups = new Map<string, [Given, ...Given[]]>();
  for (const given of gives) {
    const key = `${given.holder}/${assetKey(given.asset)}`;
    if (!groups.get(key)?.push(given)) groups.set(key, [given]);
  }
  return [...groups.values()];
}

/** So that worthless tokens cannot push what matters out of sight. */
function byWeight(first: GivenEntry, second: GivenEntry): number {
  const isKnown = ({ asset }: Entry): number => Number((asset.provenance ?? 'verified') === 'verified');
  return (
    isKnown(second) - isKnown(first) ||
    (second.worth ?? 0) - (first.worth ?? 0) ||
    (second.share ?? 0) - (first.share ?? 0)
  );
}

function isPlain(facts: TransferFacts, { gives, gets, control, unchecked }: BottomLine): boolean {
  const [message, ...others] = facts.messages.filter((each) => !isRelayerFee(facts, each));
  if (!message || others.length + gets.length + control.length + unchecked.length > 0 || message.deploys) return false;
  const [given, ...more] = gives;
  const isWhole = isTokenTransfer(message.payload) || given?.amount === message.amount || message.wholeBalance;
  return given?.as === 'stated' && more.length === 0 && isWhole && isMereNote(instructionOf(message));
}

export function bottomLineView(facts: TransferFacts): BottomLineView {
  const line = bottomLineOf(facts);
  const ends = new Set<RawAddress | undefined>(line.gives.map(({ to }) => to));
  const holdings = byHolding(line.gives);
  const goesOneWay = ends.size === 1 || holdings.length === 1;
  const unbound = new Set(
    line.lines.flatMap(({ bound, gets }) => (bound ? [] : gets.map(({ asset }) => assetKey(asset)))),
  );
  const gets = byAsset(line.gets).map((got) => ({
    ...entryOf(facts, got),
    assured: isKnownAsset(facts, got) && !unbound.has(assetKey(got.asset)),
  }));
  const isFeeFixed = facts.intent.gasless !== undefined;
  return {
    gives: holdings.map((gives) => givenEntry(facts, gives, !goesOneWay)).sort(byWeight),
    to: goesOneWay ? recipientsOf(facts, line.gives) : undefined,
    control: [...new Set(line.control.map(({ contract }) => contract))].map((at) => ({
      ...contractParty(facts, at),
      what: msg('ui.approval.controlOf'),
    })),
    mayGiveMore: line.unchecked.some(({ why }) => why === 'unread-body'),
    guaranteed: gets.filter(({ assured }) => assured).map((got) => ({ ...got, alternatives: [] })),
    expected: line.previewed ? gets : undefined,
    later: laterGets(facts),
    pays: line.networkFee === undefined && !isFeeFixed ? undefined : line.pays.map((paid) => entryOf(facts, paid)),
    paysAtMost: !line.priced && !isFeeFixed,
    change: line.change,
    currency: facts.evidence.prices?.currency,
    plain: isPlain(facts, line),
  };
}
