import { msg, type Text } from '../../i18n';
import { type RawAddress, sum } from '../../ton';
import {
  bottomLineOf,
  coinStake,
  type Given,
  holdingKey,
  isKnownAsset,
  type LostControl,
  type Mint,
  poolOfShares,
  ratioOf,
  type StakePart,
  stakeOf,
  worthByMaster,
  worthOf,
} from '../bottom-line';
import { assetView, coinView, jettonOfMaster } from '../facts/asset-names';
import { recipientOf } from '../facts/messages';
import { signatureIn } from '../facts/multisig';
import { contractParty, isNewRecipient, partyAt, recipientParty } from '../facts/parties';
import type { TransferFacts } from '../facts/transfer';
import { isGasSized, isTrivial, LARGE_SHARE, ROUND_COINS } from '../policy';
import type { GivenEntry, GivenRight, Recipients } from './review';

type Sent = Pick<Given, 'to' | 'amount'> & Partial<Pick<Given, 'message'>>;

interface Ranked {
  entry: GivenEntry;
  /** Compared in order, the greater first. */
  rank: number[];
}

function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

const totalOf = (sent: Sent[]): bigint => sum(sent.map(({ amount }) => amount));

/** Of one asset, or of several that all go to one address. */
export function recipientsOf(facts: TransferFacts, sent: Sent[]): Recipients | undefined {
  const byRecipient = groupedBy(
    sent.filter(({ to }) => to),
    ({ to }) => to ?? '',
  );
  const [largest] = byRecipient.toSorted((first, second) => Number(totalOf(second) - totalOf(first)));
  const { to, message } = largest?.[0] ?? {};
  if (!to) return undefined;
  const first = (message && recipientOf(message) === to && recipientParty(facts, message)) || partyAt(facts, to);
  return { first, count: byRecipient.length, isNew: isNewRecipient(facts, to) };
}

/** A site can add dust and junk at no cost, so neither may rank above what is known to matter, or cannot be priced. */
function tierOf(facts: TransferFacts, part: StakePart): number {
  const isLarge = part.asset.kind === 'nft' || part.share >= LARGE_SHARE;
  if (isGasSized(part) && !isLarge) return 0;
  if (isKnownAsset(facts, part) || poolOfShares(facts, part)) return isLarge || !part.unpriced ? 4 : 2;
  return isLarge ? 3 : 1;
}

function noteOn(facts: TransferFacts, { as, message, holder }: Given): Text | undefined {
  if (as === 'paid-out') return msg('review.give.paidOut');
  const carrier = facts.messages[message.index];
  const signature = carrier && signatureIn(facts.evidence, carrier);
  return signature?.multisig === holder ? signature.text : undefined;
}

function holdingEntry(
  facts: TransferFacts,
  gives: [Given, ...Given[]],
  part: StakePart,
  namesRecipients: boolean,
): GivenEntry {
  const [first] = gives;
  const isExact = ({ asset, amount, message }: Given): boolean =>
    asset.kind !== 'coin' || (!message.wholeBalance && (amount === message.amount || amount % ROUND_COINS === 0n));
  const isLarge = part.share >= LARGE_SHARE && first.as !== 'paid-out';
  const worth = worthOf(facts, part);
  return {
    asset: assetView(facts, part),
    worth,
    approximate: !gives.every(isExact),
    share: isLarge ? part.share : undefined,
    to: namesRecipients ? recipientsOf(facts, gives) : undefined,
    from: first.holder === facts.wallet ? undefined : contractParty(facts, first.holder),
    note: noteOn(facts, first),
    trivial: worth !== undefined && isTrivial(part) && !isLarge,
  };
}

function mintEntry(facts: TransferFacts, mints: [Mint, ...Mint[]]): GivenEntry {
  const [{ issuer }, amount] = [mints[0], totalOf(mints)];
  return {
    asset: jettonOfMaster(facts, issuer, amount),
    worth: worthByMaster(facts, { asset: issuer, amount }),
    approximate: false,
    to: recipientsOf(facts, mints),
    note: msg('review.give.minted'),
    trivial: false,
  };
}

/** Everything that leaves, by holding, with what matters most first. */
export function givenEntries(facts: TransferFacts, namesRecipients: boolean): GivenEntry[] {
  const { gives, mints, isFeeHigh, networkFee = 0n } = bottomLineOf(facts);
  const stake = stakeOf(facts, gives);
  const fee = isFeeHigh ? coinStake(facts, networkFee).parts : [];
  const priced = stake.coins + (fee[0]?.coins ?? 0n);
  const rankOf = (part: StakePart): number[] => [
    tierOf(facts, part),
    Math.max(part.share, part.coins > 0n ? ratioOf(part.coins, priced) : 0),
    Number(part.coins),
  ];
  const groups = new Map(groupedBy(gives, holdingKey).map((group) => [holdingKey(group[0]), group]));
  const ranked: Ranked[] = [
    ...stake.parts.flatMap((part) => {
      const group = groups.get(part.holding);
      return group ? { entry: holdingEntry(facts, group, part, namesRecipients), rank: rankOf(part) } : [];
    }),
    ...fee.map((part) => ({
      entry: {
        asset: coinView(part.amount),
        worth: worthOf(facts, part),
        approximate: true,
        note: msg('review.give.fee'),
        trivial: false,
      },
      rank: rankOf(part),
    })),
  ];
  ranked.sort((first, second) => first.rank.map((value, at) => (second.rank[at] ?? 0) - value).find(Boolean) ?? 0);
  const minted = groupedBy(
    mints.filter(({ of }) => of === 'jetton'),
    ({ issuer }) => issuer,
  );
  return [...minted.map((group) => mintEntry(facts, group)), ...ranked.map(({ entry }) => entry)];
}

function rightText({ how, royalty }: LostControl): Text {
  if (royalty) return msg('review.give.royalty', { share: ratioOf(royalty.numerator, royalty.denominator) });
  if (how === 'signers') return msg('review.give.signers');
  return how === 'repointed' || how === 'site-repointed' ? msg('review.give.record') : msg('ui.approval.controlOf');
}

/** What is given that is no asset of the account's. */
export function givenRights(facts: TransferFacts): GivenRight[] {
  const { control, mints } = bottomLineOf(facts);
  const right = (contract: RawAddress, what: Text, to?: GivenRight['to']): GivenRight => ({
    ...contractParty(facts, contract),
    what,
    to,
  });
  const items = groupedBy(
    mints.filter(({ of }) => of === 'nft'),
    ({ issuer }) => issuer,
  );
  return [
    ...groupedBy(control, (lost) => `${lost.contract}/${rightText(lost).id}`).map(([lost]) =>
      right(lost.contract, rightText(lost), lost.to ? partyAt(facts, lost.to) : undefined),
    ),
    ...items.map((group) =>
      right(
        group[0].issuer,
        msg('review.give.mintedNfts', { count: Number(totalOf(group)) }),
        recipientsOf(facts, group)?.first,
      ),
    ),
  ];
}
