import { type ReactNode, useId } from 'react';
import { msg, type Text } from '../../i18n';
import type { Unit } from '../../portfolio';
import { formatAmount, toDisplayUnits } from '../../ton';
import { Discreet, UnitAmount } from '../chain-data';
import { Button, classes, Skeleton, useLocale, useT } from '../kit';
import type { TradeAmount } from './use-trade-amount';

interface SideProps {
  title: Text;
  /** The token, or the button that chooses it. */
  asset: ReactNode;
  unit?: Unit;
  /** In the user's currency. */
  worth?: string;
  badge?: ReactNode;
}

const BALANCE_DECIMALS = 4;
const LONG_FIGURE = 12;

const figureClass = (text: string): string => classes('trade-figure', text.length > LONG_FIGURE && 'trade-figure-long');

export function PaySide(props: SideProps & { field: TradeAmount; balance?: bigint }): ReactNode {
  const { title, asset, unit, worth, badge, field, balance } = props;
  const t = useT();
  const id = useId();
  return (
    <div className="card trade-side">
      <div className="cluster small muted">
        <span className="grow">{t(title)}</span>
        {unit && balance !== undefined && (
          <span>
            {t(msg('ui.send.available'))}{' '}
            <Discreet>
              <UnitAmount amount={balance} unit={unit} maxDecimals={BALANCE_DECIMALS} />
            </Discreet>
          </span>
        )}
        <Button className="trade-max" variant="ghost" small disabled={!field.max} onClick={field.max}>
          {t(msg('ui.send.max'))}
        </Button>
      </div>
      <div className="cluster">
        <label className="visually-hidden" htmlFor={id}>
          {t(msg('ui.send.amount'))}
        </label>
        <input
          id={id}
          className={figureClass(field.text)}
          value={field.text}
          onChange={(event) => field.type(event.target.value)}
          inputMode="decimal"
          placeholder="0"
          autoComplete="off"
          spellCheck={false}
          aria-invalid={field.problem !== undefined}
          aria-describedby={field.problem && `${id}-problem`}
        />
        {asset}
      </div>
      <Footnote worth={worth} badge={badge} />
      {field.problem && (
        <p className="field-error" id={`${id}-problem`} role="alert">
          {t(field.problem)}
        </p>
      )}
    </div>
  );
}

export function GetSide(props: SideProps & { amount?: bigint; loading: boolean }): ReactNode {
  const { title, asset, unit, worth, badge, amount, loading } = props;
  const t = useT();
  const locale = useLocale();
  const id = useId();
  const figure =
    unit && amount !== undefined ? formatAmount(toDisplayUnits(amount, unit.scale), unit.decimals, locale) : '';
  return (
    <div className="card trade-side">
      <label className="small muted" htmlFor={id}>
        {t(title)}
      </label>
      <div className="cluster">
        <output id={id} className={classes(figureClass(figure), !figure && 'muted')} aria-busy={loading}>
          {figure || (loading ? <Skeleton width={120} height={24} /> : '0')}
        </output>
        {asset}
      </div>
      <Footnote worth={worth} badge={badge} />
    </div>
  );
}

function Footnote({ worth, badge }: Pick<SideProps, 'worth' | 'badge'>): ReactNode {
  return (
    <div className="cluster small muted trade-footnote">
      <span className="grow">{worth && `≈ ${worth}`}</span>
      {badge}
    </div>
  );
}
