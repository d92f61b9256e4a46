import { msg, sentences } from '../../i18n';
import { COIN_DECIMALS, decimalOf, sum } from '../../ton';
import { isToNobody, recipientOf } from '../facts/messages';
import { LEVEL_WHEN } from '../policy';
import type { TransferRule } from './rule';

export const sendsPayout: TransferRule = {
  id: 'sends-payout',
  advice: msg('advice.keepPayout'),
  check({ allMessages, evidence }) {
    const leaving = allMessages.filter(
      (message) =>
        message.payload.kind === 'nft-transfer' &&
        evidence.payouts[message.to] &&
        recipientOf(message) !== message.from,
    );
    if (leaving.length === 0) return undefined;
    const payouts = [...new Set(leaving.flatMap(({ to }) => evidence.payouts[to] ?? []))];
    const said = (['withdrawal', 'deposit'] as const).flatMap((kind) => {
      const amount = sum(payouts.map((payout) => (payout.kind === kind ? payout.amount : 0n)));
      return amount > 0n ? msg(`finding.pending-${kind}`, { amount: decimalOf(amount, COIN_DECIMALS) }) : [];
    });
    const isBurnt = leaving.some(isToNobody);
    return {
      level: isBurnt ? LEVEL_WHEN.burnsPayout : undefined,
      text: sentences([...said, msg(isBurnt ? 'staking.payoutBurnt' : 'staking.payoutSent')]),
    };
  },
};
