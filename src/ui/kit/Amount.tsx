import type { CSSProperties, ReactNode } from 'react';
import { msg } from '../../i18n';
import { COIN, COIN_DECIMALS, formatAmount } from '../../ton';
import { useLocale, useT } from './locale';

interface AmountProps {
  value: bigint;
  decimals: number;
  /** Without one, the amount is said to be in raw units. */
  symbol?: string;
  maxDecimals?: number;
  sign?: '+' | '−';
}

/** Lets a style sheet draw a long number smaller, where it would otherwise break. */
export function fitFigure(figure: string): CSSProperties {
  return { '--figure-length': figure.length || 1 } as CSSProperties;
}

export function Amount({ value, decimals, symbol, maxDecimals, sign }: AmountProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const figure = `${sign ?? ''}${formatAmount(value, decimals, locale, maxDecimals)}`;
  return (
    <span className="amount" dir="ltr" style={fitFigure(figure)}>
      {figure} <bdi className="truncate">{symbol ?? t(msg('ui.kit.rawUnits'))}</bdi>
    </span>
  );
}

export function Coins(props: Omit<AmountProps, 'decimals' | 'symbol'>): ReactNode {
  return <Amount {...props} decimals={COIN_DECIMALS} symbol={COIN} />;
}
