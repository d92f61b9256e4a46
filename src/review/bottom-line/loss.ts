import { sum } from '../../ton';
import type { LostShare } from '../facts/knowledge';
import { listingOf, saleAt } from '../facts/sales';
import { contractAt, isStranger, oncePerTransfer, type TransferFacts } from '../facts/transfer';
import { vouchingMaster } from '../facts/verification';
import { GAS_ALLOWANCE, isGasSized, SMALL_CHARGE, TRANSFER_GAS } from '../policy';
import { least, partOf, ratioOf } from './amounts';
import { bottomLineOf } from './bottom-line';
import { isExchanged, isPooledWithUnknown, linesAtStake } from './exchanges';
import { type BadPrice, badPriceOf, inputOf, unguardedRouteOf } from './prices';
import { coinStake, type Held, type Stake, stakeOf } from './stake';
import type { Given, MessageLine, Mint } from './types';
import { isKnownAsset } from './worth';

/** What a transfer loses, and what it puts at risk. Rules about loss read this. */
export interface Loss {
  /** Everything that leaves its holder for good, with the fee and what bad prices cost. */
  leaving: Stake;
  /** The part of that which goes neither to the user's own accounts nor to their contacts. */
  givenAway: Stake;
  /** The same as shares of each holding, with the shares of the user's own tokens that are minted for others. */
  shares: LostShare[];
  /** The largest of those mints, as a share of all that there will be. */
  minted: number;
  /** The worst of the swaps that take too little, and what they all lose. */
  badPrice?: BadPrice & { lost: Stake };
  /** What goes into routes that can stop on the way. `atMarket`: all through known assets and deep pools. */
  unguarded?: { stake: Stake; atMarket: boolean };
  /** What contracts pay to others at the account's word. */
  paidOut: Stake;
  /** What is given for a return that an unknown contract or a stranger decides. */
  atRisk: Stake;
  /** Known assets that are pooled with an unknown one. */
  pooledWithUnknown: Stake;
  /** Coins that the previews show coming back and someone could keep: all, and beyond the gas that such messages take. */
  doubtfulChange: { all: Stake; beyondGas: Stake };
}

function mintedShares({ evidence }: TransferFacts, mints: Mint[]): LostShare[] {
  const issuers = new Set(mints.flatMap(({ issuer, of }) => (of === 'jetton' ? issuer : [])));
  return [...issuers].flatMap((issuer) => {
    const supply = evidence.ownership[issuer]?.before.issued?.supply;
    const amount = sum(mints.map((mint) => (mint.issuer === issuer ? mint.amount : 0n)));
    return supply === undefined ? [] : { holding: `${issuer}/supply`, share: ratioOf(amount, supply + amount) };
  });
}

function atRiskIn(facts: TransferFacts): Given[] {
  const lines = linesAtStake(facts);
  const isPromised = lines.some(({ mostBack }) => mostBack.length > 0);
  const isListedBlind = ({ message }: Given): boolean => listingOf(facts, message)?.identified === false;
  const forOthers = lines
    .flatMap(({ gives }) => gives)
    .filter(({ to, message }) => !to || isStranger(facts, message, to));
  return bottomLineOf(facts).gives.filter((given) => (isPromised && forOthers.includes(given)) || isListedBlind(given));
}

/** How much of the doubtful change is the usual margin on gas. Each sale has one; token contracts share a small charge. */
function marginIn(facts: TransferFacts, lines: MessageLine[]): bigint {
  const marginOf = ({ doubtfulChange }: MessageLine): bigint => least([doubtfulChange, GAS_ALLOWANCE]);
  const atSales = lines.filter(({ message }) => saleAt(facts, message.to));
  const atTokens = lines.filter(
    ({ message: { to }, doubtfulChange }) =>
      doubtfulChange > 0n &&
      !saleAt(facts, to) &&
      (contractAt(facts, to) ?? vouchingMaster(facts, to) ?? facts.evidence.nfts[to]?.data),
  );
  const shared = SMALL_CHARGE + TRANSFER_GAS * BigInt(atTokens.length);
  return sum(atSales.map(marginOf)) + least([sum(atTokens.map(marginOf)), shared]);
}

function compute(facts: TransferFacts): Loss {
  const { lines, gives, pays, mints } = bottomLineOf(facts);
  const badPrices = lines
    .flatMap((line) => badPriceOf(facts, line) ?? [])
    .sort((first, second) => first.kept - second.kept);
  const overpaid = badPrices.flatMap(({ input, kept }) =>
    input.map((given) => ({ given, amount: partOf(given.amount, 1 - kept) })),
  );
  const lostOf = (given: Given): Given => ({
    ...given,
    amount: isExchanged(facts, given) ? (overpaid.find((each) => each.given === given)?.amount ?? 0n) : given.amount,
  });
  const lost = gives.map(lostOf);
  // Gas is no loss of the coin, even when it is all that the wallet has.
  const fees = pays
    .map((fee): Held => ({ ...fee, holder: facts.wallet }))
    .filter((fee) => !isGasSized(stakeOf(facts, [fee])));
  const saved = new Set(facts.knowledge.contacts.flatMap(({ address, watchedOnly }) => (watchedOnly ? [] : address)));
  const isAway = ({ message, to, as }: Given): boolean =>
    to ? isStranger(facts, message, to) && !saved.has(to) : as !== 'stated';
  const givenAway = stakeOf(facts, [...lost.filter(isAway), ...fees]);
  const minted = mintedShares(
    facts,
    mints.filter(({ to }) => !saved.has(to ?? '')),
  );
  const routes = lines.flatMap((line) => unguardedRouteOf(facts, line) ?? []);
  const doubtful = sum(lines.map(({ doubtfulChange }) => doubtfulChange));
  const pooled = lines.filter((line) => isPooledWithUnknown(facts, line)).flatMap(inputOf);
  return {
    leaving: stakeOf(facts, [...lost.filter(({ to, holder }) => to !== holder), ...fees]),
    givenAway,
    shares: [
      ...givenAway.parts.flatMap((part) => (isGasSized(part) ? [] : { holding: part.holding, share: part.share })),
      ...minted,
    ],
    minted: Math.max(0, ...minted.map(({ share }) => share)),
    badPrice: badPrices[0] && {
      ...badPrices[0],
      lost: stakeOf(
        facts,
        overpaid.map(({ given, amount }) => ({ ...given, amount })),
      ),
    },
    unguarded: routes[0] && {
      stake: stakeOf(
        facts,
        routes.flatMap(({ input }) => input),
      ),
      atMarket: routes.every(({ atMarket }) => atMarket),
    },
    paidOut: stakeOf(
      facts,
      gives.filter(({ as }) => as === 'paid-out'),
    ),
    atRisk: stakeOf(facts, atRiskIn(facts)),
    pooledWithUnknown: stakeOf(
      facts,
      pooled.filter((given) => isKnownAsset(facts, given)),
    ),
    doubtfulChange: {
      all: coinStake(facts, doubtful),
      beyondGas: coinStake(facts, doubtful - marginIn(facts, lines)),
    },
  };
}

export const lossOf = oncePerTransfer(compute);

export interface SharesInAll {
  total: number;
  /** Beside the holding that loses the most. */
  besideLargest: number;
}

/** Shares that are lost one after another: each is a share of what the one before it left. */
export function sharesInAll(losses: LostShare[]): SharesInAll {
  const left = new Map<string, number>();
  for (const { holding, share } of losses) left.set(holding, (left.get(holding) ?? 1) * (1 - share));
  const shares = [...left.values()].map((kept) => 1 - kept);
  const total = shares.reduce((all, share) => all + share, 0);
  // Five fifths are one.
  const rounded = (share: number): number => Number(share.toFixed(6));
  return { total: rounded(total), besideLargest: rounded(total - Math.max(0, ...shares)) };
}
