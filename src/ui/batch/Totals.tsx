import type { ReactNode } from 'react';
import { COIN_ID, type Total } from '../../batch';
import { msg } from '../../i18n';
import { COIN_DECIMALS, decimalOf } from '../../ton';
import { TOKEN_GAS_VALUE } from '../../wallet';
import { TrustBadge, UnitAmount } from '../chain-data';
import { Card, useT } from '../kit';
import type { CheckedList } from './use-checked-list';

interface TotalsProps {
  totals: Total[];
  jettons: CheckedList['jettons'];
  perPart: number;
}

/** Of the rows that are still to be paid. */
export function Totals({ totals, jettons, perPart }: TotalsProps): ReactNode {
  const t = useT();
  if (totals.length === 0) return null;
  const count = totals.reduce((all, total) => all + total.count, 0);
  return (
    <Card className="stack tight" data-testid="totals">
      {totals.map(({ asset, unit, amount, count, problem }) => {
        const token = jettons.get(asset)?.token;
        return (
          <div key={asset}>
            <p className="batch-total">
              <span className="grow muted">{t(msg('ui.batch.toPay', { count }))}</span>
              {token && <TrustBadge token={token} />}
              <strong>
                <UnitAmount amount={amount} unit={unit} />
              </strong>
            </p>
            {problem && <p className="field-error">{t(problem)}</p>}
          </div>
        );
      })}
      {totals.some(({ asset }) => asset !== COIN_ID) && (
        <p className="small muted">{t(msg('ui.batch.gas', { amount: decimalOf(TOKEN_GAS_VALUE, COIN_DECIMALS) }))}</p>
      )}
      {count > perPart && <p className="small muted">{t(msg('ui.batch.inParts', { most: perPart }))}</p>}
    </Card>
  );
}
