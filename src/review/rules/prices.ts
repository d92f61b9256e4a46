import { msg } from '../../i18n';
import { lossOf } from '../bottom-line';
import { assetsText } from '../facts/asset-names';
import { contractParty } from '../facts/parties';
import { falsePoolOf, tradeOf } from '../facts/trades';
import { isGasSized, LEVELS, LIKE_WORTH, levelOfRisk, levelOfWaste } from '../policy';
import { firstOf, type TransferRule, worstOf } from './rule';

export const badPrice: TransferRule = {
  id: 'bad-price',
  advice: msg('advice.price'),
  coveredBy: ['will-fail'],
  sameLossAs: ['false-pool', 'too-good'],
  check(facts) {
    if (!facts.evidence.complete) return undefined;
    const { badPrice: price, unguarded, pooledWithUnknown } = lossOf(facts);
    return worstOf([
      price && {
        level: (price.kept < LIKE_WORTH ? levelOfWaste : levelOfRisk)(price.lost),
        text: msg(`finding.price.${price.cause}`, {
          given: assetsText(facts, price.input),
          minimum: assetsText(facts, [price.minimum]),
        }),
      },
      unguarded &&
        !isGasSized(unguarded.stake) && {
          level: unguarded.atMarket ? LEVELS['bad-price'] : levelOfRisk(unguarded.stake),
          text: msg('finding.price.route', { given: assetsText(facts, unguarded.stake.parts) }),
        },
      {
        level: levelOfRisk(pooledWithUnknown),
        text: msg('finding.price.pooled', { given: assetsText(facts, pooledWithUnknown.parts) }),
        advice: msg('advice.unknown'),
      },
    ]);
  },
};

export const falsePool: TransferRule = {
  id: 'false-pool',
  advice: msg('advice.exchange'),
  check: (facts) =>
    firstOf(facts.allMessages, (message) => {
      const trade = tradeOf(facts, message);
      const pool = trade && falsePoolOf(facts, trade);
      if (!pool) return undefined;
      return {
        text: msg('finding.falsePool', {
          protocol: trade.order.family ?? '',
          address: contractParty(facts, pool).address,
        }),
      };
    }),
};
