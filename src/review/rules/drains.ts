import { msg } from '../../i18n';
import { askingHost, type Requester } from '../../wallet';
import {
  bottomLineOf,
  coinStake,
  coinsAmong,
  holdingOf,
  lossOf,
  type SharesInAll,
  type StakePart,
  sharesInAll,
} from '../bottom-line';
import { assetsText, coinText } from '../facts/asset-names';
import type { TransferFacts } from '../facts/transfer';
import {
  DRAIN_BESIDE_LARGEST,
  DRAIN_SHARE,
  DRAIN_WEIGHT,
  FEE_STEP,
  isGasSized,
  levelOfWaste,
  MOST_OF_BALANCE,
} from '../policy';
import type { TransferRule } from './rule';

type Subject = TransferFacts & { requester: Requester };

/** With what the same site was given in the last few minutes. Nothing, if this request adds nothing to that. */
function withRecent(facts: Subject): SharesInAll {
  const { requester, evidence, knowledge } = facts;
  const { shares } = lossOf(facts);
  const hosts = requester.via === 'wallet' ? [] : [askingHost(requester), ...(evidence.site?.recentHosts ?? [])];
  const recent = (knowledge.recentApprovals ?? []).flatMap(({ host, loss }) => (hosts.includes(host) ? loss : []));
  return sharesInAll(shares.some(({ share }) => share > 0) ? [...recent, ...shares] : []);
}

/** The user chose each thing in it, so how many there are is no sign of a trick. */
const isOwnList = ({ requester, intent }: Subject): boolean => requester.via === 'wallet' && intent.part !== undefined;

const largestFirst = (parts: StakePart[]): StakePart[] =>
  parts.filter((part) => !isGasSized(part)).toSorted((first, second) => second.share - first.share);

export const drainsWallet: TransferRule = {
  id: 'drains-wallet',
  advice: msg('advice.drain'),
  check(facts) {
    if (isOwnList(facts)) return undefined;
    const { givenAway, shares } = lossOf(facts);
    const isDrain = ({ total, besideLargest }: SharesInAll): boolean =>
      besideLargest >= DRAIN_BESIDE_LARGEST && total >= DRAIN_SHARE;
    const parts = largestFirst(givenAway.parts);
    const alone = sharesInAll(shares);
    const takesMostWorth =
      alone.besideLargest >= DRAIN_BESIDE_LARGEST && givenAway.weight >= DRAIN_WEIGHT && !givenAway.unpriced;
    if (!isDrain(alone) && !takesMostWorth)
      return isDrain(withRecent(facts)) ? { text: msg('finding.drainsInTurn') } : undefined;
    return parts.length > 0 && parts.every(({ asset }) => asset.kind === 'nft')
      ? { text: msg('finding.drainsNfts', { count: parts.length }) }
      : { text: msg('finding.drainsHoldings', { assets: assetsText(facts, parts) }) };
  },
};

export const mostOfBalance: TransferRule = {
  id: 'most-of-balance',
  coveredBy: ['drains-wallet', 'high-fee', 'unknown-contract', 'bad-price', 'nothing-in-return', 'hidden-value'],
  check(facts) {
    const { leaving, givenAway, minted, shares } = lossOf(facts);
    // More than the balance cannot leave, and other findings say so. The fee of sending everything is not more.
    const fee = coinsAmong(bottomLineOf(facts).pays);
    const isPossible = (part: StakePart): boolean =>
      part.amount <= (holdingOf(facts, part) ?? 0n) + (part.asset.kind === 'coin' ? fee : 0n);
    const large = leaving.parts.filter(({ share, as }) => share >= MOST_OF_BALANCE && as !== 'paid-out');
    const emptied = large.filter(isPossible);
    if (emptied.length > 0) {
      const isOwn = emptied.some(({ holder }) => holder === facts.wallet);
      return {
        text: msg(isOwn ? 'finding.mostOfBalance' : 'finding.mostOfContract', { assets: assetsText(facts, emptied) }),
      };
    }
    if (minted >= MOST_OF_BALANCE) return { text: msg('finding.mostOfSupply') };
    if (large.length > 0 || isOwnList(facts) || withRecent(facts).total < MOST_OF_BALANCE) return undefined;
    return sharesInAll(shares).total < MOST_OF_BALANCE
      ? { text: msg('finding.drainsInTurn') }
      : { text: msg('finding.drainsHoldings', { assets: assetsText(facts, largestFirst(givenAway.parts)) }) };
  },
};

export const highFee: TransferRule = {
  id: 'high-fee',
  advice: msg('advice.fee'),
  check(facts) {
    const { networkFee = 0n, isFeeHigh, priced } = bottomLineOf(facts);
    if (!isFeeHigh) return undefined;
    const fee = coinText(networkFee - (networkFee % FEE_STEP));
    return {
      level: levelOfWaste(coinStake(facts, networkFee)),
      text: priced ? msg('finding.highFee', { fee }) : msg('finding.highFeeCeiling', { fee }),
    };
  },
};
