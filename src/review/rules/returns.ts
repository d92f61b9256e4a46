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
  isErrand,
  isMoreThanGas,
  isPlainWallet,
  type MessageLine,
  messagesAtStake,
  paysOut,
  RETURNED_GAS,
  totalWorth,
} from '../bottom-line';
import { assetsText, coinText } from '../facts/asset-names';
import { instructionOf, isTokenTransfer, type Leg, roleOf } from '../facts/messages';
import { byAsset, tokenOutflow } from '../facts/outflows';
import { saleAt } from '../facts/sales';
import { isIdentified, tradeOf } from '../facts/trades';
import { isStranger, type Scene, sum } from '../facts/transfer';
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
  byAsset(lines.flatMap(({ leg, gives }) => gives.filter(({ holder }) => holder === leg.from)));

function claimOf(leg: Leg): 'errand' | 'order' | 'work' | undefined {
  const { kind, name = '', ...instruction } = instructionOf(leg);
  if (isErrand(leg) || (kind === 'call' && ERRAND_NAMES.test(name))) return 'errand';
  if (ORDERS.test(kind) || kind === 'unstake') return 'order';
  const isWrapper = 'by' in instruction && instruction.by !== 'wallet';
  return isWrapper || CONTRACT_WORK.test(kind) || (kind === 'call' && ORDER_NAMES.test(name)) ? 'work' : undefined;
}

function isWhatItClaims(scene: Scene, leg: Leg): boolean {
  const owner = scene.evidence.ownership[leg.to]?.before.owner;
  return (
    (tradeOf(scene, leg)?.identified ?? isIdentified(scene, leg)) ||
    saleAt(scene, leg.to) !== undefined ||
    roleOf(leg.to, scene.network, scene.evidence) === 'dns-item' ||
    (!isTokenTransfer(leg.payload) && owner !== undefined && !isStranger(scene, leg, owner))
  );
}

/** An errand has no price, so beyond a small charge it is for prices to show that what comes back makes up for it. */
function isErrandRepaid(scene: Scene, { gives, gets }: MessageLine): boolean {
  const lost = coinsAmong(gives) - coinsAmong(gets);
  if (lost <= SMALL_CHARGE) return gets.length > 0;
  const tokens = gets.filter(({ asset }) => asset.kind !== 'coin');
  const price = totalWorth(scene, asCoins(lost));
  return price > 0 && totalWorth(scene, tokens) * 2 >= price;
}

/** A named call that does this is `unknown-call`'s. */
function keepsCoinsForWork(scene: Scene, line: MessageLine): boolean {
  const { leg, gets } = line;
  if (leg.payload.kind === 'call' || isTokenTransfer(leg.payload) || isWhatItClaims(scene, leg)) return false;
  return gets.length === 0 && coinsAmong(givenIn([line])) > RETURNED_GAS;
}

function emptyClaim(scene: Scene, line: MessageLine): 'plain-wallet' | 'errand' | 'order' | 'work' | undefined {
  const { leg, gives, gets } = line;
  const claim = claimOf(leg);
  const target = tokenOutflow(scene, leg)?.to ?? leg.to;
  if (!claim || !isStranger(scene, leg, target)) return undefined;
  // An identified address counts even before its account has been read.
  if (isPlainWallet(scene, target) && !isWhatItClaims(scene, leg)) return 'plain-wallet';
  if (awaitsPreview(scene)) return undefined;
  const { previewed } = bottomLineOf(scene);
  if (claim === 'work') return previewed && keepsCoinsForWork(scene, line) ? 'work' : undefined;
  if (claim === 'errand' && !isTokenTransfer(leg.payload)) {
    const mayBeGas = !previewed && coinsAmong(gives) <= RETURNED_GAS;
    return isWhatItClaims(scene, leg) || isErrandRepaid(scene, line) || mayBeGas ? undefined : 'errand';
  }
  const order = instructionOf(leg);
  if (!previewed || ('recipient' in order && order.recipient && order.recipient !== scene.wallet)) return undefined;
  // Even a real exchange is held to the order's own minimum.
  if (order.kind === 'swap') return paysOut(line, order) ? undefined : 'order';
  return gets.length > 0 || isWhatItClaims(scene, leg) ? undefined : 'order';
}

export const nothingInReturn: TransferRule = {
  id: 'nothing-in-return',
  level: 'warning',
  coveredBy: ['will-fail', 'foreign-refund', 'too-good'],
  check(scene) {
    const { messages } = bottomLineOf(scene);
    const verdicts = messages.map((line) => emptyClaim(scene, line));
    const lost = (kind: (typeof verdicts)[number]): AssetAmount[] =>
      givenIn(messages.filter((_, at) => verdicts[at] === kind));
    // A badge that is destroyed on request is not the price of the errand.
    const taken = byAsset([...lost('plain-wallet'), ...asCoins(coinsAmong(lost('errand')))]);
    if (isMoreThanGas(taken)) {
      const assets = assetsText(scene, taken);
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
  check(scene) {
    if (!scene.evidence.complete) return undefined;
    const unbound = messagesAtStake(scene);
    const gasFor = (line: MessageLine): bigint =>
      givesToken(line) || isErrand(line.leg) ? 2n * RETURNED_GAS : GAS_SIZED;
    // The stake and the payout may be in different messages.
    const together = [
      multiplied(
        unbound.filter((line) => !givesToken(line)),
        SMALL_CHARGE,
      ),
      multiplied(unbound.filter(givesToken), sum(unbound.map(({ leg }) => leg.amount))),
    ];
    const stake = [...unbound.map((line) => multiplied([line], gasFor(line))), ...together].find(Boolean);
    return stake && { text: msg('finding.tooGood', { asset: assetsText(scene, [stake]) }) };
  },
};

export const unknownContract: TransferRule = {
  id: 'unknown-contract',
  level: 'warning',
  coveredBy: ['too-good', 'nothing-in-return', 'foreign-refund'],
  check: (scene) =>
    scene.evidence.complete && dependsOnUnknown(scene) ? { text: msg('finding.unknownContract') } : undefined,
};

export const hiddenValue: TransferRule = {
  id: 'hidden-value',
  level: 'warning',
  coveredBy: ['nothing-in-return', 'too-good', 'foreign-refund'],
  check(scene) {
    if (awaitsPreview(scene)) return undefined;
    const riding = bottomLineOf(scene).messages.flatMap(({ gives, gets }) =>
      gives
        .filter(({ as, amount }) => as === 'attached' && coinsAmong(gets) * 2n < amount)
        .map(({ leg, amount }) => {
          const price = coinsAmong(gives.filter((given) => given.leg === leg && given.as === 'stated'));
          return { lost: amount, attached: leg.wholeBalance ? amount : leg.amount - price };
        }),
    );
    const lost = sum(riding.map((value) => value.lost));
    const attached = sum(riding.map((value) => value.attached));
    const isLost = attached >= ONE_COIN && (lost >= ONE_COIN || lost * 2n >= attached);
    return isLost ? { text: msg('finding.hiddenValue', { attached: coinText(attached) }) } : undefined;
  },
};
