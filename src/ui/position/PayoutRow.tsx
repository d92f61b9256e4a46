import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import { COIN_UNIT } from '../../portfolio';
import type { Due, PendingPayout } from '../../staking';
import { TSTON } from '../../staking/tston';
import { COIN_DECIMALS, decimalOf } from '../../ton';
import { Discreet, formatMoment, UnitAmount } from '../chain-data';
import { Icon, ListRow, useLocale, useT } from '../kit';
import './position.css';

const ROW_DECIMALS = 4;
// Validators repay some minutes after they can, so minutes would be false precision.
const STEP_SECONDS = 900;

function dueText(due: Due, locale: string): Text {
  if (due.state !== 'waiting') return msg(`ui.staking.due.${due.state}`);
  if (due.at === undefined) return msg('ui.staking.atRoundEnd');
  const at = Math.ceil(due.at / STEP_SECONDS) * STEP_SECONDS;
  return msg(at * 1000 < Date.now() ? 'ui.staking.due.late' : 'ui.staking.due.at', {
    moment: formatMoment(at, locale),
  });
}

/** `from`: the route that its link leads back to. Without one, it is no link. */
export function PayoutRow({ payout, from }: { payout: PendingPayout; from?: string }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { address, kind, amount, worth, due } = payout;
  return (
    <ListRow
      href={from && `#/nfts/item/${address}?from=${from}`}
      leading={<RowIcon name="clock" />}
      title={t(msg(`ui.staking.pending-${kind}`))}
      subtitle={t(dueText(due, locale))}
      trailing={
        <Discreet>
          <UnitAmount amount={amount} unit={kind === 'deposit' ? COIN_UNIT : TSTON} maxDecimals={ROW_DECIMALS} />{' '}
          {kind === 'withdrawal' && (
            <span className="position-aside small muted">
              {t(msg('ui.staking.worth', { amount: decimalOf(worth, COIN_DECIMALS, ROW_DECIMALS) }))}
            </span>
          )}
        </Discreet>
      }
    />
  );
}

export function RowIcon({ name }: { name: 'clock' | 'swap' }): ReactNode {
  return (
    <span className="medallion tone-info position-icon">
      <Icon name={name} size={18} />
    </span>
  );
}
