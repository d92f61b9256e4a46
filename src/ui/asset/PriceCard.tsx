import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { CHART_PERIODS, type ChartPeriod, priceSeries } from '../../history';
import { errorText, msg } from '../../i18n';
import type { Rate } from '../../portfolio';
import type { RawAddress } from '../../ton';
import { historyOf } from '../activity/feeds';
import { Outdated, PRICE_EVERY_MS } from '../chain-data';
import { Card, RetryBanner, Skeleton, useLocale, useT } from '../kit';
import { useWalletState } from '../session';
import { formatPrice } from './format-price';
import { PriceChange } from './PriceChange';
import { PriceChart } from './PriceChart';

interface Priced {
  asset: RawAddress | 'coin';
  currency: string;
}

const PERIODS = Object.keys(CHART_PERIODS) as ChartPeriod[];
/** With its read-out and its range, so that nothing moves when it comes. */
const CHART_HEIGHT = 186;

/** For the coin and verified tokens, on mainnet. */
export function PriceCard({ rate, ...priced }: Priced & { rate?: Partial<Rate> }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { useTonapi } = useWalletState().settings;
  const [period, setPeriod] = useState<ChartPeriod>('day');
  const { price, dayChange } = rate ?? {};
  return (
    <Card className="stack">
      <div className="price-heading">
        <h2 className="section-title">{t(msg('ui.home.price'))}</h2>
        {useTonapi && price !== undefined && (
          <p data-testid="price">
            <strong>{formatPrice(price, priced.currency, locale)}</strong>{' '}
            {dayChange !== undefined && (
              <span className="small muted">
                <PriceChange share={dayChange} /> {t(msg('ui.asset.inADay'))}
              </span>
            )}
          </p>
        )}
      </div>
      {useTonapi ? (
        <>
          <fieldset className="chart-periods" aria-label={t(msg('ui.asset.period'))}>
            {PERIODS.map((each) => (
              <button key={each} type="button" aria-pressed={each === period} onClick={() => setPeriod(each)}>
                {t(msg(`ui.asset.period.${each}`))}
              </button>
            ))}
          </fieldset>
          <PeriodChart key={period} period={period} {...priced} />
        </>
      ) : (
        <p className="small muted">{t(msg('ui.asset.needsTonapi'))}</p>
      )}
    </Card>
  );
}

function PeriodChart({ asset, currency, period }: Priced & { period: ChartPeriod }): ReactNode {
  const t = useT();
  const query = useQuery({
    queryKey: ['price-series', asset, currency, period],
    async queryFn() {
      const to = Math.floor(Date.now() / 1000);
      const from = to - CHART_PERIODS[period];
      return priceSeries(await historyOf('mainnet').priceHistory(asset, currency, from, to), from, to) ?? null;
    },
    staleTime: PRICE_EVERY_MS,
    refetchInterval: PRICE_EVERY_MS,
    refetchOnWindowFocus: true,
  });
  if (query.isLoadingError) {
    return (
      <RetryBanner role="alert" title={t(msg('ui.asset.noChart'))} onRetry={() => query.refetch()}>
        {t(errorText(query.error))}
      </RetryBanner>
    );
  }
  if (query.isPending) {
    return (
      <div role="status" aria-label={t(msg('ui.kit.loading'))}>
        <Skeleton height={CHART_HEIGHT} />
      </div>
    );
  }
  return (
    <>
      <Outdated queries={[query]} />
      {query.data ? (
        <PriceChart series={query.data} currency={currency} />
      ) : (
        <p className="small muted" role="status">
          {t(msg('ui.asset.tooFewPrices', { currency }))}
        </p>
      )}
    </>
  );
}
