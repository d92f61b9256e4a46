import { type ReactNode, useId } from 'react';
import { errorText, hasCode, msg, sentences, type Text } from '../../i18n';
import type { Unit } from '../../portfolio';
import type { Offer } from '../../swap';
import { COIN_DECIMALS, decimalOf, toDisplayUnits } from '../../ton';
import { UnitAmount } from '../chain-data';
import { Badge, Radio, useT } from '../kit';
import type { Exchange } from './use-exchanges';

interface ExchangeChoiceProps {
  exchanges: Exchange[];
  /** The best first. */
  offers: Offer[];
  chosen?: Offer;
  /** Of what comes out. */
  unit?: Unit;
  hasAmount: boolean;
  onChoose: (venue: string) => void;
}

const ESTIMATE_DIGITS = 7;

function afterGasText({ quote, afterGas }: Offer, { symbol, decimals, scale }: Unit): Text {
  if (afterGas === undefined) return msg('ui.swap.lessGas', { amount: decimalOf(quote.gasSpent, COIN_DECIMALS) });
  if (afterGas <= 0n) return msg('ui.swap.underGas');
  const amount = toDisplayUnits(afterGas, scale);
  const shownDecimals = Math.max(0, decimals + ESTIMATE_DIGITS - amount.toString().length);
  return msg('ui.swap.afterGas', { amount: decimalOf(amount, decimals, shownDecimals), symbol });
}

function withoutOfferText({ venue, market, failure }: Exchange, hasAmount: boolean): Text {
  if (hasCode(failure, 'swap-no-pool', 'swap-no-liquidity')) return sentences([errorText(failure), venue.notSearched]);
  if (failure !== undefined) return errorText(failure);
  return market.isPending || hasAmount ? msg('ui.swap.asking') : msg('ui.swap.needsAmount');
}

/** The rows keep their order, so that none moves under the pointer when a slower exchange answers. */
export function ExchangeChoice({
  exchanges,
  offers,
  chosen,
  unit,
  hasAmount,
  onChoose,
}: ExchangeChoiceProps): ReactNode {
  const t = useT();
  const name = useId();
  return (
    <fieldset className="card exchanges">
      <legend className="visually-hidden">{t(msg('ui.swap.exchange'))}</legend>
      {exchanges.map((exchange) => {
        const venue = exchange.venue.name;
        const offer = offers.find(({ quote }) => quote.venue === venue);
        return (
          <Radio
            key={venue}
            name={name}
            checked={offer !== undefined && offer === chosen}
            disabled={!offer}
            onChange={() => onChoose(venue)}
            label={
              <span className="exchange-line">
                <bdi>{venue}</bdi>
                {offers.length > 1 && offer === offers[0] && <Badge tone="success">{t(msg('ui.swap.best'))}</Badge>}
                {offer && unit && (
                  <strong className="exchange-quote">
                    <UnitAmount amount={offer.quote.amountOut} unit={unit} />
                  </strong>
                )}
              </span>
            }
            hint={t(offer && unit ? afterGasText(offer, unit) : withoutOfferText(exchange, hasAmount))}
          />
        );
      })}
    </fieldset>
  );
}
