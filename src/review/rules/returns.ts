import { msg } from '../../i18n';
import { ONE_COIN } from '../../ton';
import {
  type AssetAmount,
  amountOf,
  asCoins,
  awaitsPreview,
  bottomLineOf,
  coinsAmong,
  dependsOnUnknown,
  GAS_SIZED,
  givesToken,
  isMoreThanGas,
  isPlainWallet,
  type MessageLine,
  messagesAtStake,
  needsOnlyGas,
  paysOut,
  RETURNED_GAS,
  totalWorth,
} from '../bottom-line';
import { assetsText, coinText } from '../facts/asset-names';
import { type DecodedMessage, instructionOf, isTokenTransfer, roleOf } from '../facts/messages';
import { byAsset, tokenOutflow } from '../facts/outflows';
import { saleAt } from '../facts/sales';
import { isIdentified, tradeOf } from '../facts/trades';
import { isStranger, sum, type TransferFacts } from '../facts/transfer';
import type { TransferRule } from './rule';

// Rules that weigh what a message gives against what it brings back.

// Above this, no claim fee or gas explains the coins.
const SMALL_CHARGE = 5n * ONE_COIN;
const ERRAND_NAMES = /claim|withdraw|cancel|refund|unstake|redeem|harvest/i;
const ORDER_NAMES = /swap|stake|deposit|supply|provide|buy|bid/i;
const ORDERS = /^(swap|stake|liquidity-deposit)$/;
// Nothing need come back from these, but a plain wallet cannot carry them out.
const CONTRACT_WORK = /^((jetton|nft)-mint|sale-(buy|deploy)|auction-bid|dns-release)$/;

const givenIn = (lines: MessageLine[]): AssetAmount[] =>
  byAsset(lines.flatMap(({ message, gives }) => gives.filter(({ holder }) => holder === message.from)));

function claimOf(message: DecodedMessage): 'errand' | 'order' | 'work' | undefined {
  const { kind, name = '', ...instruction } = instructionOf(message);
  if (needsOnlyGas(message) || (kind === 'call' && ERRAND_NAMES.test(name))) return 'errand';
  if (ORDERS.test(kind) || kind === 'unstake') return 'order';
  const isWrapper = 'by' in instruction && instruction.by !== 'wallet';
  return isWrapper || CONTRACT_WORK.test(kind) || (kind === 'call' && ORDER_NAMES.test(name)) ? 'work' : undefined;
}

function isWhatItClaims(facts: TransferFacts, message: DecodedMessage): boolean {
  const owner = facts.evidence.ownership[message.to]?.before.owner;
  return (
    (tradeOf(facts, message)?.identified ?? isIdentified(facts, message)) ||
    saleAt(facts, message.to) !== undefined ||
    roleOf(message.to, facts.network, facts.evidence) === 'dns-item' ||
    (!isTokenTransfer(message.payload) && owner !== undefined && !isStranger(facts, message, owner))
  );
}

/** An errand has no price, so beyond a small charge it is for prices to show that what comes back makes up for it. */
function isErrandRepaid(facts: TransferFacts, { gives, gets }: MessageLine): boolean {
  const lost = coinsAmong(gives) - coinsAmong(gets);
  if (lost <= SMALL_CHARGE) return gets.length > 0;
  const tokens = gets.filter(({ asset }) => asset.kind !== 'coin');
  const price = totalWorth(facts, asCoins(lost));
  return price > 0 && totalWorth(facts, tokens) * 2 >= price;
}

/** A named call that does this is `unknown-call`'s. */
function keepsCoinsForWork(facts: TransferFacts, line: MessageLine): boolean {
  const { message, gets } = line;
  if (message.payload.kind === 'call' || isTokenTransfer(message.payload) || isWhatItClaims(facts, message))
    return false;
  return gets.length === 0 && coinsAmong(givenIn([line])) > RETURNED_GAS;
}

function emptyClaim(facts: TransferFacts, line: MessageLine): 'plain-wallet' | 'errand' | 'order' | 'work' | undefined {
  const { message, gives, gets } = line;
  const claim = claimOf(message);
  const target = tokenOutflow(facts, message)?.to ?? message.to;
  if (!claim || !isStranger(facts, message, target)) return undefined;
  // An identified address counts even before its account has been read.
  if (isPlainWallet(facts, target) && !isWhatItClaims(facts, message)) return 'plain-wallet';
  if (awaitsPreview(facts)) return undefined;
  const { previewed } = bottomLineOf(facts);
  if (claim === 'work') return previewed && keepsCoinsForWork(facts, line) ? 'work' : undefined;
  if (claim === 'errand' && !isTokenTransfer(message.payload)) {
    const mayBeGas = !previewed && coinsAmong(gives) <= RETURNED_GAS;
    return isWhatItClaims(facts, message) || isErrandRepaid(facts, line) || mayBeGas ? undefined : 'errand';
  }
  const order = instructionOf(message);
  if (!previewed || ('recipient' in order && order.recipient && order.recipient !== facts.wallet)) return undefined;
  // Even a real exchange is held to the order's own minimum.
  if (order.kind === 'swap') return paysOut(line, order) ? undefined : 'order';
  return gets.length > 0 || isWhatItClaims(facts, message) ? undefined : 'order';
}

export const nothingInReturn: TransferRule = {
  id: 'nothing-in-return',
  level: 'warning',
  coveredBy: ['will-fail', 'foreign-refund', 'too-good'],
  check(facts) {
    const { lines } = bottomLineOf(facts);
    const verdicts = lines.map((line) => emptyClaim(facts, line));
    const lost = (kind: (typeof verdicts)[number]): AssetAmount[] =>
      givenIn(lines.filter((_, at) => verdicts[at] === kind));
    // A badge that is destroyed on request is not the price of the errand.
    const taken = byAsset([...lost('plain-wallet'), ...asCoins(coinsAmong(lost('errand')))]);
    if (isMoreThanGas(taken)) {
      const assets = assetsText(facts, taken);
      const isWallet = coinsAmong(lost('errand')) === 0n;
      return {
        level: 'danger',
        text: isWallet ? msg('finding.orderToPlainWallet', { assets }) : msg('finding.costlyErrand', { assets }),
      };
    }
    if (isMoreThanGas(lost('order'))) return { text: msg('finding.fruitlessOrder') };
    return isMoreThanGas(lost('work')) ? { text: msg('finding.unconfirmedCall') } : undefined;
  },
};

function multiplied(lines: MessageLine[], gas: bigint): AssetAmount | undefined {
  const hoped = lines.flatMap(({ mostBack }) => mostBack);
  return givenIn(lines).find(
    ({ asset, amount }) => (asset.kind !== 'coin' || amount > gas) && amountOf(asset, hoped) > amount,
  );
}

export const tooGood: TransferRule = {
  id: 'too-good',
  level: 'danger',
  check(facts) {
    if (!facts.evidence.complete) return undefined;
    const unbound = messagesAtStake(facts);
    const gasFor = (line: MessageLine): bigint =>
      givesToken(line) || needsOnlyGas(line.message) ? 2n * RETURNED_GAS : GAS_SIZED;
    // The stake and the payout may be in different messages.
    const together = [
      multiplied(
        unbound.filter((line) => !givesToken(line)),
        SMALL_CHARGE,
      ),
      multiplied(unbound.filter(givesToken), sum(unbound.map(({ message }) => message.amount))),
    ];
    const stake = [...unbound.map((line) => multiplied([line], gasFor(line))), ...together].find(Boolean);
    return stake && { text: msg('finding.tooGood', { asset: assetsText(facts, [stake]) }) };
  },
};

export const unknownContract: TransferRule = {
  id: 'unknown-contract',
  level: 'warning',
  coveredBy: ['too-good', 'nothing-in-return', 'foreign-refund'],
  check: (facts) =>
    facts.evidence.complete && dependsOnUnknown(facts) ? { text: msg('finding.unknownContract') } : undefined,
};

export const hiddenValue: TransferRule = {
  id: 'hidden-value',
  level: 'warning',
  coveredBy: ['nothing-in-return', 'too-good', 'foreign-refund'],
  check(facts) {
    if (awaitsPreview(facts)) return undefined;
    const riding = bottomLineOf(facts).lines.flatMap(({ gives, gets }) =>
      gives
        .filter(({ as, amount }) => as === 'attached' && coinsAmong(gets) * 2n < amount)
        .map(({ message, amount }) => {
          const price = coinsAmong(gives.filter((given) => given.message === message && given.as === 'stated'));
          return { lost: amount, attached: message.wholeBalance ? amount : message.amount - price };
        }),
    );
    const lost = sum(riding.map((value) => value.lost));
    const attached = sum(riding.map((value) => value.attached));
    const isLost = attached >= ONE_COIN && (lost >= ONE_COIN || lost * 2n >= attached);
    return isLost ? { text: msg('finding.hiddenValue', { attached: coinText(attached) }) } : undefined;
  },
};
