import { type ReactNode, useId } from 'react';
import { msg, type Text } from '../../i18n';
import { COIN_UNIT, type Unit } from '../../portfolio';
import { wellKnownJetton } from '../../registry';
import { leastOf, type Quote } from '../../swap';
import { Detail, Details, UnitAmount } from '../chain-data';
import { Card, useLocale, useT } from '../kit';
import { formatPercent, GasDetail, rateText } from '../trading';

export interface ShownQuote {
  quote: Quote;
  from: Unit;
  to: Unit;
}

export interface SlippageField {
  text: string;
  onChange: (text: string) => void;
  /** Absent while the text is no slippage. */
  value?: number;
  problem?: Text;
}

const LEAST_IMPACT_SHOWN = 0.0001;

/** What a route of two pools holds between them: the coin, or a well-known token. */
export function unitBetween({ steps: [, second] }: Quote): Unit | undefined {
  if (!second) return undefined;
  const { symbol, decimals } = second.from === 'coin' ? COIN_UNIT : (wellKnownJetton(second.from, 'mainnet') ?? {});
  return symbol === undefined || decimals === undefined ? undefined : { symbol, decimals };
}

export function QuoteDetails({ shown, slippage }: { shown?: ShownQuote; slippage: SlippageField }): ReactNode {
  const t = useT();
  const id = useId();
  return (
    <Card className="stack tight">
      <Details>
        {shown && slippage.value !== undefined && (
          <Detail label={t(msg('ui.swap.leastReceived'))}>
            <strong>
              <UnitAmount amount={leastOf(shown.quote.amountOut, slippage.value)} unit={shown.to} />
            </strong>
          </Detail>
        )}
        <div className="detail">
          <dt>
            <label htmlFor={id}>{t(msg('ui.swap.slippage'))}</label>
          </dt>
          <dd className="field-box slippage">
            <input
              id={id}
              className="field-input"
              value={slippage.text}
              onChange={(event) => slippage.onChange(event.target.value)}
              inputMode="decimal"
              autoComplete="off"
              aria-invalid={slippage.problem !== undefined}
              aria-describedby={slippage.problem && `${id}-problem`}
            />
            %
          </dd>
        </div>
        {shown && <Terms {...shown} />}
      </Details>
      {slippage.problem && (
        <p className="field-error" id={`${id}-problem`} role="alert">
          {t(slippage.problem)}
        </p>
      )}
    </Card>
  );
}

function Terms({ quote, from, to }: ShownQuote): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { amountIn, amountOut, priceImpact, steps, gas, venue } = quote;
  const between = unitBetween(quote);
  return (
    <>
      <Detail label={t(msg('ui.trading.rate'))}>
        {t(rateText({ amount: amountIn, unit: from }, { amount: amountOut, unit: to }))}
      </Detail>
      <Detail label={t(msg('ui.swap.priceImpact'))}>
        {priceImpact < LEAST_IMPACT_SHOWN
          ? t(msg('ui.swap.below', { percent: formatPercent(LEAST_IMPACT_SHOWN, locale) }))
          : formatPercent(priceImpact, locale)}
      </Detail>
      <Detail label={t(msg('ui.swap.poolFee'))}>
        {steps.map((step, at) => (
          <div key={step.pool}>
            <UnitAmount amount={step.fee} unit={at > 0 && between ? between : from} />
          </div>
        ))}
      </Detail>
      <GasDetail gas={gas} />
      <Detail label={t(msg('ui.swap.route'))}>
        {t(between ? msg('ui.swap.through', { symbol: between.symbol, venue }) : msg('ui.swap.direct', { venue }))}
      </Detail>
    </>
  );
}
