import type { RawAddress } from '../../ton';
import { bottomLineOf } from '../bottom-line/bottom-line';
import type { AssetAmount, BottomLine, Given } from '../bottom-line/types';
import { holdingOf, isKnownAsset, worthOf } from '../bottom-line/worth';
import { assetView } from '../facts/asset-names';
import { instructionOf, isMereNote, isTokenTransfer, recipientOf } from '../facts/messages';
import { assetKey, byAsset } from '../facts/outflows';
import { contractParty, isNewRecipient, partyAt, recipientParty } from '../facts/parties';
import { isRelayerFee, type Scene, sum } from '../facts/transfer';
import { laterGets } from './later';
import type { BottomLineView, Entry, GivenEntry, Recipients } from './review';

const LARGE_SHARE = 0.25;
// People and apps name rounder amounts than fees leave.
const ROUND_COINS = 100_000n;

function entryOf(scene: Scene, entry: AssetAmount, approximate = entry.asset.kind === 'coin'): Entry {
  return { asset: assetView(scene, entry), worth: worthOf(scene, entry), approximate };
}

function recipientsOf(scene: Scene, gives: Given[]): Recipients | undefined {
  const addresses = new Set(gives.flatMap(({ to }) => to ?? []));
  const { to, leg } = gives.find((given) => given.to) ?? {};
  if (!to || !leg) return undefined;
  const first = (recipientOf(leg) === to && recipientParty(scene, leg)) || partyAt(scene, to);
  return { first, count: addresses.size, isNew: addresses.size === 1 && isNewRecipient(scene, to) };
}

function givenEntry(scene: Scene, [first, ...rest]: [Given, ...Given[]], namesRecipients: boolean): GivenEntry {
  const gives = [first, ...rest];
  const total = { ...first, amount: sum(gives.map(({ amount }) => amount)) };
  const held = holdingOf(scene, total);
  const share = held ? Math.min(1, Number((total.amount * 10_000n) / held) / 10_000) : 0;
  const isExact = ({ asset, amount, leg }: Given): boolean =>
    asset.kind !== 'coin' || (!leg.wholeBalance && (amount === leg.amount || amount % ROUND_COINS === 0n));
  return {
    ...entryOf(scene, total, !gives.every(isExact)),
    share: share >= LARGE_SHARE ? share : undefined,
    to: namesRecipients ? recipientsOf(scene, gives) : undefined,
    from: first.holder === scene.wallet ? undefined : contractParty(scene, first.holder),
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

function isPlain(scene: Scene, { gives, gets, control, unchecked }: BottomLine): boolean {
  const [leg, ...others] = scene.legs.filter((each) => !isRelayerFee(scene, each));
  if (!leg || others.length + gets.length + control.length + unchecked.length > 0 || leg.deploys) return false;
  const [given, ...more] = gives;
  const isWhole = isTokenTransfer(leg.payload) || given?.amount === leg.amount || leg.wholeBalance;
  return given?.as === 'stated' && more.length === 0 && isWhole && isMereNote(instructionOf(leg));
}

export function bottomLineView(scene: Scene): BottomLineView {
  const line = bottomLineOf(scene);
  const ends = new Set<RawAddress | undefined>(line.gives.map(({ to }) => to));
  const holdings = byHolding(line.gives);
  const goesOneWay = ends.size === 1 || holdings.length === 1;
  const unbound = new Set(
    line.messages.flatMap(({ bound, gets }) => (bound ? [] : gets.map(({ asset }) => assetKey(asset)))),
  );
  const gets = byAsset(line.gets).map((got) => ({
    ...entryOf(scene, got),
    assured: isKnownAsset(scene, got) && !unbound.has(assetKey(got.asset)),
  }));
  const isFeeFixed = scene.intent.gasless !== undefined;
  return {
    gives: holdings.map((gives) => givenEntry(scene, gives, !goesOneWay)).sort(byWeight),
    to: goesOneWay ? recipientsOf(scene, line.gives) : undefined,
    control: [...new Set(line.control.map(({ contract }) => contract))].map((at) => contractParty(scene, at)),
    mayGiveMore: line.unchecked.some(({ why }) => why === 'unread-body'),
    gets: line.previewed ? gets : undefined,
    later: laterGets(scene),
    pays: line.networkFee === undefined && !isFeeFixed ? undefined : line.pays.map((paid) => entryOf(scene, paid)),
    paysAtMost: !line.priced && !isFeeFixed,
    change: line.change,
    currency: scene.evidence.prices?.currency,
    plain: isPlain(scene, line),
  };
}
