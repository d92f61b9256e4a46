import { msg, type Text } from '../../i18n';
import { bottomLineOf, type LostControl, ratioOf } from '../bottom-line';
import { partyAt } from '../facts/parties';
import type { TransferFacts } from '../facts/transfer';
import { LEVEL_WHEN, LEVELS } from '../policy';
import { type TransferRule, worstOf } from './rule';

function controlText(facts: TransferFacts, { how, to, royalty }: LostControl): Text {
  const address = to ? partyAt(facts, to).address : '';
  switch (how) {
    case 'given':
      return address ? msg('finding.givesControl', { address }) : msg('finding.changesControl');
    case 'repointed':
      return msg('finding.repointsDomain', { address });
    case 'site-repointed':
      return msg('finding.repointsSite');
    case 'royalty':
      return msg('finding.givesRoyalty', {
        address,
        share: royalty ? ratioOf(royalty.numerator, royalty.denominator) : 1,
      });
    case 'signers':
      return msg('finding.changesSigners');
    case 'renounced':
      return msg('finding.removesControl');
    case 'code-replaced':
      return msg('finding.replacesCode');
    case 'unread':
      return msg('finding.mayChangeControl');
  }
}

export const givesControl: TransferRule = {
  id: 'gives-control',
  advice: msg('advice.control'),
  check: (facts) =>
    worstOf(
      bottomLineOf(facts).control.map((lost) => ({
        level: lost.how === 'site-repointed' ? LEVEL_WHEN.repointsSite : LEVELS['gives-control'],
        text: controlText(facts, lost),
      })),
    ),
};
