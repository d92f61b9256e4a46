import { msg } from '../../i18n';
import { type Traits, traitsOf } from '../../payloads';
import { sum } from '../../ton';
import {
  amountOf,
  asCoins,
  awaitsPreview,
  bottomLineOf,
  coinStake,
  coinsAmong,
  type Given,
  givesToken,
  linesAtStake,
  lossOf,
  type MessageLine,
  outputOf,
  partOf,
  stakeOf,
  totalWorth,
} from '../bottom-line';
import { assetsText, coinText } from '../facts/asset-names';
import { type DecodedMessage, instructionOf, isTokenTransfer, needsOnlyGas, roleOf } from '../facts/messages';
import { byAsset, tokenOutflow } from '../facts/outflows';
import { isBidAtItem, saleAt } from '../facts/sales';
import { isIdentified, isOwnOrder, tradeOf } from '../facts/trades';
import { isPlainWallet, isStranger, type TransferFacts } from '../facts/transfer';
import {
  GAS_ALLOWANCE,
  GAS_SIZED,
  isGasSized,
  LEVEL_WHEN,
  LEVELS,
  LIKE_WORTH,
  levelOfRisk,
  levelOfWaste,
  RIDING_VALUE,
  SMALL_CHARGE,
} from '../policy';
import { type TransferRule, worstOf } from './rule';

// Rules that weigh what a message gives against what it brings back.

type EmptyClaim = 'plain-wallet' | 'gas-only' | 'unpaid-order' | 'order' | 'paid-work';

const givenIn = (lines: MessageLine[]): Given[] =>
  lines.flatMap(({ message, gives }) => gives.filter(({ holder }) => holder === message.from));

/** What a message says that it is for, where that takes a contract. A burn says what it gives. */
function claimOf(message: DecodedMessage): Extract<Traits['purpose'], EmptyClaim> | undefined {
  const instruction = instructionOf(message);
  if (instruction.kind === 'jetton-burn' || ('by' in instruction && instruction.by === 'wallet')) return undefined;
  const purpose = needsOnlyGas(message) ? 'gas-only' : traitsOf(instruction).purpose;
  return purpose === 'gas-only' || purpose === 'order' || purpose === 'paid-work' ? purpose : undefined;
}

function isWhatItClaims(facts: TransferFacts, message: DecodedMessage): boolean {
  const owner = facts.evidence.ownership[message.to]?.before.owner;
  return (
    (tradeOf(facts, message)?.identified ?? isIdentified(facts, message)) ||
    saleAt(facts, message.to) !== undefined ||
    isBidAtItem(facts, message) ||
    roleOf(message.to, facts.network, facts.evidence) === 'dns-item' ||
    (!isTokenTransfer(message.payload) && owner !== undefined && !isStranger(facts, message, owner))
  );
}

/** A claim has no price, so beyond a small charge it is for prices to show that what comes back makes up for it. */
function isClaimRepaid(facts: TransferFacts, line: MessageLine): boolean {
  const { expected } = line;
  const lost = coinsAmong(givenIn([line])) - coinsAmong(expected);
  if (lost <= SMALL_CHARGE) return expected.length > 0;
  const tokens = expected.filter(({ asset }) => asset.kind !== 'coin');
  const price = totalWorth(facts, asCoins(lost));
  return price > 0 && totalWorth(facts, tokens) >= price * LIKE_WORTH;
}

/** A named call that does this is `unknown-call`'s. */
function keepsCoinsForWork(facts: TransferFacts, line: MessageLine): boolean {
  const { message, expected } = line;
  if (message.payload.kind === 'call' || isTokenTransfer(message.payload) || isWhatItClaims(facts, message))
    return false;
  return expected.length === 0 && coinsAmong(givenIn([line])) > GAS_ALLOWANCE;
}

function emptyClaim(facts: TransferFacts, line: MessageLine): EmptyClaim | undefined {
  const { message, expected } = line;
  const claim = claimOf(message);
  const target = tokenOutflow(facts, message)?.to ?? message.to;
  if (!claim || !isStranger(facts, message, target)) return undefined;
  // An identified address counts even before its account has been read.
  if (isPlainWallet(facts, target) && !isWhatItClaims(facts, message)) return 'plain-wallet';
  if (awaitsPreview(facts)) return undefined;
  const { previewed } = bottomLineOf(facts);
  if (claim === 'paid-work') return previewed && keepsCoinsForWork(facts, line) ? claim : undefined;
  if (claim === 'gas-only' && !isTokenTransfer(message.payload)) {
    const mayBeGas = !previewed && coinsAmong(givenIn([line])) <= GAS_ALLOWANCE;
    return isWhatItClaims(facts, message) || isClaimRepaid(facts, line) || mayBeGas ? undefined : claim;
  }
  const [order, trade] = [instructionOf(message), tradeOf(facts, message)];
  if (!previewed || ('recipient' in order && order.recipient && order.recipient !== facts.wallet)) return undefined;
  if (!trade || order.kind !== 'swap')
    return expected.length > 0 || isWhatItClaims(facts, message) ? undefined : 'order';
  // Even a real exchange is held to the order's own minimum.
  if (outputOf(facts, message)) return undefined;
  const isRefunded = line.gives.some(({ asset, amount }) => amountOf(asset, expected) >= partOf(amount, LIKE_WORTH));
  return facts.evidence.complete && isOwnOrder(facts, message, trade) && !isRefunded ? 'unpaid-order' : 'order';
}

export const nothingInReturn: TransferRule = {
  id: 'nothing-in-return',
  advice: msg('advice.noReturn'),
  coveredBy: ['will-fail', 'foreign-refund', 'too-good'],
  sameLossAs: ['stranded-tokens', 'false-pool'],
  check(facts) {
    const { lines } = bottomLineOf(facts);
    const claims = lines.map((line) => emptyClaim(facts, line));
    const givenFor = (claim: EmptyClaim): Given[] => givenIn(lines.filter((_, at) => claims[at] === claim));
    const kept = stakeOf(facts, givenFor('plain-wallet'));
    // A badge that is destroyed on request is not the price of that request.
    const charged = coinStake(facts, coinsAmong(givenFor('gas-only')));
    const unpaid = stakeOf(facts, givenFor('unpaid-order'));
    return worstOf([
      !isGasSized(kept) && {
        level: LEVEL_WHEN.certainLoss,
        text: msg('finding.orderToPlainWallet', { assets: assetsText(facts, kept.parts) }),
      },
      {
        level: levelOfWaste(charged),
        text: msg('finding.costlyRequest', { assets: assetsText(facts, charged.parts) }),
      },
      { level: levelOfWaste(unpaid), text: msg('finding.fruitlessOrder') },
      { level: levelOfRisk(stakeOf(facts, givenFor('order'))), text: msg('finding.fruitlessOrder') },
      { level: levelOfRisk(stakeOf(facts, givenFor('paid-work'))), text: msg('finding.unconfirmedCall') },
    ]);
  },
};

/** An asset of which more than `gas` is given, and more still is seen to come back. */
function multiplied(lines: MessageLine[], gas: bigint): Pick<Given, 'asset' | 'amount'> | undefined {
  const hoped = lines.flatMap(({ mostBack, doubtfulChange }) => [...mostBack, ...asCoins(doubtfulChange)]);
  return byAsset(givenIn(lines)).find(
    ({ asset, amount }) => (asset.kind !== 'coin' || amount > gas) && amountOf(asset, hoped) > amount,
  );
}

/** How much of a message's value may be gas. What closes or pays out adds its own balance to the change. */
function gasFor(line: MessageLine): bigint {
  if (givesToken(line) || needsOnlyGas(line.message)) return SMALL_CHARGE;
  // A bare payment asks for no work, where a body may be a withdrawal that Loupe cannot read.
  return traitsOf(line.message.payload).idle ? GAS_SIZED : GAS_ALLOWANCE;
}

export const tooGood: TransferRule = {
  id: 'too-good',
  advice: msg('advice.tooGood'),
  check(facts) {
    if (!facts.evidence.complete) return undefined;
    const lines = linesAtStake(facts);
    // The stake and the payout may be in different messages.
    const together = [
      multiplied(
        lines.filter((line) => !givesToken(line)),
        SMALL_CHARGE,
      ),
      multiplied(lines.filter(givesToken), sum(lines.map(({ message }) => message.amount))),
    ];
    const stake = [...lines.map((line) => multiplied([line], gasFor(line))), ...together].find(Boolean);
    return stake && { text: msg('finding.tooGood', { asset: assetsText(facts, [stake]) }) };
  },
};

export const unknownContract: TransferRule = {
  id: 'unknown-contract',
  advice: msg('advice.unknown'),
  coveredBy: ['will-fail'],
  sameLossAs: ['too-good', 'nothing-in-return', 'foreign-refund', 'false-pool', 'stranded-tokens'],
  check(facts) {
    if (!facts.evidence.complete) return undefined;
    const { atRisk, doubtfulChange } = lossOf(facts);
    const { all, beyondGas } = doubtfulChange;
    const attached = sum(
      bottomLineOf(facts).lines.map((line) => (line.doubtfulChange > 0n ? line.message.amount : 0n)),
    );
    const change = {
      text: msg('finding.doubtfulChange', { attached: coinText(attached) }),
      advice: msg('advice.change'),
    };
    return worstOf([
      { ...change, level: levelOfWaste(beyondGas) },
      { ...change, level: all.coins > SMALL_CHARGE ? levelOfRisk(all) : undefined },
      { level: levelOfRisk(atRisk), text: msg('finding.unknownContract') },
    ]);
  },
};

export const hiddenValue: TransferRule = {
  id: 'hidden-value',
  advice: msg('advice.change'),
  sameLossAs: ['nothing-in-return', 'too-good', 'foreign-refund'],
  check(facts) {
    if (awaitsPreview(facts)) return undefined;
    const riding = bottomLineOf(facts).lines.flatMap(({ gives, expected }) =>
      gives
        .filter(({ as, amount }) => as === 'attached' && coinsAmong(expected) < partOf(amount, LIKE_WORTH))
        .map(({ message, amount }) => {
          const price = coinsAmong(gives.filter((given) => given.message === message && given.as === 'stated'));
          return { lost: amount, attached: message.wholeBalance ? amount : message.amount - price };
        }),
    );
    const lost = sum(riding.map((value) => value.lost));
    const attached = sum(riding.map((value) => value.attached));
    if (attached < RIDING_VALUE || (lost < RIDING_VALUE && lost < partOf(attached, LIKE_WORTH))) return undefined;
    const level = levelOfRisk(coinStake(facts, lost)) ?? LEVELS['hidden-value'];
    return { level, text: msg('finding.hiddenValue', { attached: coinText(attached) }) };
  },
};
