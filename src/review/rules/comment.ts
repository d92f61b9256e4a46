import { asLabel, msg } from '../../i18n';
import type { CommentReading, NamedAmount } from '../../imitation';
import { wellKnownJetton } from '../../registry';
import { COIN, COIN_DECIMALS, wholeUnits } from '../../ton';
import { type AssetAmount, bottomLineOf, isKnownAsset, stakeOf, totalWorth } from '../bottom-line';
import { commentOf, type DecodedMessage } from '../facts/messages';
import { byAsset } from '../facts/outflows';
import { isStranger, type TransferFacts } from '../facts/transfer';
import { imitationAt, vouchingMaster } from '../facts/verification';
import { isGasSized, isTrivial, LEVELS, LIKE_WORTH, levelOfUntrueComment, ROUNDING, type Size } from '../policy';
import { firstOf, type TransferRule, type Verdict, worstOf } from './rule';

/** An amount as a person would write it. */
interface Figure {
  symbol: string;
  value: number;
  known: boolean;
}

interface Figures {
  /** By the message that bears the comment, and by the whole request. */
  sent: Figure[];
  got: Figure[];
}

/** People round, and leave out fees. */
const isAbout = (value: number, other: number): boolean => Math.abs(value - other) <= other * ROUNDING;

function figuresOf(facts: TransferFacts, entries: AssetAmount[]): Figure[] {
  return byAsset(entries).flatMap((entry): Figure[] => {
    const { asset, amount } = entry;
    if (asset.kind === 'coin') return [{ symbol: COIN, value: wholeUnits(amount, COIN_DECIMALS), known: true }];
    const master = asset.kind === 'jetton' ? vouchingMaster(facts, asset.wallet) : undefined;
    // A token that only calls itself USDT does not make a promise of USDT true.
    if (!master || imitationAt(facts, master)) return [];
    const info = facts.evidence.jettonInfo[master];
    const symbol = wellKnownJetton(master, facts.network)?.symbol ?? info?.symbol;
    if (!symbol || info?.decimals === undefined) return [];
    const value = wholeUnits(amount, info.decimals, info.scale);
    return [{ symbol: symbol.toUpperCase(), value, known: isKnownAsset(facts, entry) }];
  });
}

const ofAsset = (figures: Figure[], { symbols }: NamedAmount): number[] =>
  figures.flatMap(({ symbol, value }) => (symbols.includes(symbol) ? value : []));

function isSent(named: NamedAmount, { sent }: Figures): boolean {
  return ofAsset(sent, named).some((value) => named.values.some((meant) => isAbout(meant, value)));
}

function isPart(named: NamedAmount, { sent }: Figures): boolean {
  return ofAsset(sent, named).some((value) => (named.values[0] ?? 0) <= value);
}

function arrives(named: NamedAmount, { got }: Figures): boolean {
  return (named.values[0] ?? 0) * LIKE_WORTH <= Math.max(0, ...ofAsset(got, named));
}

/** In a comment that promises nothing: a part of what is sent, such as a tip, or its price in another currency. */
function describesPayment(facts: TransferFacts, named: NamedAmount, figures: Figures, given: AssetAmount[]): boolean {
  if (isPart(named, figures) || (named.loose && ofAsset(figures.sent, named).length > 0)) return true;
  const prices = facts.evidence.prices;
  const unitPrice = named.symbols.includes(COIN)
    ? prices?.coin
    : firstOf(Object.entries(prices?.jettons ?? {}), ([master, price]) =>
        named.symbols.includes(wellKnownJetton(master, facts.network)?.symbol.toUpperCase() ?? '') ? price : undefined,
      );
  const worth = totalWorth(facts, given);
  return !!unitPrice && named.values.some((meant) => isAbout(meant * unitPrice, worth));
}

/** "12 TON of 120 TON": the comment also says, truly, how much of that total is paid now. */
function isPaidInPart(total: NamedAmount, { amounts }: CommentReading, figures: Figures): boolean {
  const isOfSameAsset = ({ symbols }: NamedAmount): boolean => symbols.some((symbol) => total.symbols.includes(symbol));
  return total.isTotal && amounts.some((part) => isOfSameAsset(part) && isSent(part, figures));
}

function judge(
  facts: TransferFacts,
  message: DecodedMessage,
  reading: CommentReading,
  whole: Figures & { stake: Size },
): Verdict | undefined {
  const { gives, expected } = bottomLineOf(facts);
  const given = gives.filter((each) => each.message === message);
  const figures = { sent: [...figuresOf(facts, given), ...whole.sent], got: whole.got };
  const held = Object.values(facts.evidence.prices?.listed ?? {}).map((symbol) => symbol.toUpperCase());
  const known = [
    ...held,
    ...[...figures.sent, ...figures.got].flatMap((figure) => (figure.known ? figure.symbol : [])),
  ];
  const isKnown = (named: NamedAmount): boolean =>
    named.wellKnown || named.symbols.some((symbol) => known.includes(symbol));
  const absent = reading.amounts.filter((named) => !arrives(named, figures));
  const unsent = absent.filter((named) => isKnown(named) && !isSent(named, figures));
  const untrue = unsent.find((named) =>
    reading.promises
      ? !(named.loose && isPart(named, figures))
      : !describesPayment(facts, named, figures, given) && !isPaidInPart(named, reading, figures),
  );
  const { stake } = whole;
  if (untrue)
    return {
      level: levelOfUntrueComment(stake, reading),
      text: msg('finding.commentNamesAmount', { quote: asLabel(untrue.quote) }),
    };

  const isLure = reading.lures || (reading.promises && absent.some(({ loose }) => !loose) && !isGasSized(stake));
  const isRepaid =
    absent.length < reading.amounts.length || expected.some((got) => isGasSized(stake) || isKnownAsset(facts, got));
  return isLure && !isRepaid && !isTrivial(stake)
    ? { level: LEVELS['misleading-comment'], text: msg('finding.commentPromises') }
    : undefined;
}

export const misleadingComment: TransferRule = {
  id: 'misleading-comment',
  advice: msg('advice.comment'),
  check(facts) {
    // In the send form the words are the user's own.
    if (facts.requester.via === 'wallet' || !facts.evidence.complete) return undefined;
    const { gives, expected } = bottomLineOf(facts);
    if (!gives.some(({ message, to }) => !to || isStranger(facts, message, to))) return undefined;
    const whole = { sent: figuresOf(facts, gives), got: figuresOf(facts, expected), stake: stakeOf(facts, gives) };
    const found = facts.allMessages.flatMap((message) => {
      const comment = commentOf(message);
      if (comment === undefined) return [];
      const reading = facts.evidence.comments.get(comment);
      return reading
        ? (judge(facts, message, reading, whole) ?? [])
        : {
            level: levelOfUntrueComment(whole.stake, { promises: true, isRecord: false }),
            text: msg('finding.commentUnchecked'),
          };
    });
    return worstOf(found);
  },
};
