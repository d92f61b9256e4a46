import type { ReactNode } from 'react';
import { useLocale } from '../kit';
import './asset.css';

/** Half of the last digit shown. */
const LEAST_SHOWN = 0.00005;

const formats = new Map<string, Intl.NumberFormat>();

/** The sign says which way, and the colour only repeats it. */
export function PriceChange({ share }: { share: number }): ReactNode {
  const locale = useLocale();
  const format = formats.get(locale) ?? new Intl.NumberFormat(locale, { style: 'percent', minimumFractionDigits: 2 });
  formats.set(locale, format);
  const sign = Math.abs(share) < LEAST_SHOWN ? '' : share > 0 ? '+' : '−';
  return (
    <span className="price-change" dir="ltr" data-sign={sign}>
      {sign + format.format(Math.abs(share))}
    </span>
  );
}
