import type { ReactNode } from 'react';
import { errorText, msg, type Text } from '../../i18n';
import type { Unit } from '../../portfolio';
import { decimalOf, toDisplayUnits } from '../../ton';
import { Detail } from '../chain-data';
import { Coins, RetryBanner, useT } from '../kit';

interface Quantity {
  amount: bigint;
  unit: Unit;
}

const RATE_DIGITS = 6;
const RATE_PRECISION = 40;

/** "1 GRAM ≈ 1.77578 USD₮". */
export function rateText(given: Quantity, got: Quantity): Text {
  const [paid, received] = [given, got].map(({ amount, unit }) => toDisplayUnits(amount, unit.scale));
  const rate =
    ((received ?? 0n) * 10n ** BigInt(RATE_PRECISION + given.unit.decimals)) /
    ((paid || 1n) * 10n ** BigInt(got.unit.decimals));
  const decimals = Math.max(0, RATE_DIGITS + RATE_PRECISION - rate.toString().length);
  return msg('ui.trading.rateValue', {
    from: given.unit.symbol,
    rate: decimalOf(rate, RATE_PRECISION, decimals),
    to: got.unit.symbol,
  });
}

export function formatPercent(share: number, locale: string): string {
  return share.toLocaleString(locale, { style: 'percent', maximumFractionDigits: 2, numberingSystem: 'latn' });
}

export function GasDetail({ gas }: { gas: bigint }): ReactNode {
  const t = useT();
  return (
    <Detail label={t(msg('ui.trading.gas'))}>
      <Coins value={gas} />
      <span className="trade-aside">{t(msg('ui.trading.gasReturns'))}</span>
    </Detail>
  );
}

interface Query {
  error: unknown;
  isFetching: boolean;
  refetch: () => unknown;
}

/** The first of the queries' failures, if any has failed. */
export function ReadFailure({ title, queries }: { title: Text; queries: Query[] }): ReactNode {
  const t = useT();
  const failed = queries.filter(({ error }) => error !== null);
  if (!failed[0]) return null;
  return (
    <RetryBanner
      role="alert"
      title={t(title)}
      busy={failed[0].isFetching}
      onRetry={() => failed.map((query) => query.refetch())}
    >
      {t(errorText(failed[0].error))}
    </RetryBanner>
  );
}
