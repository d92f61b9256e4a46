import { type PointerEvent, type ReactNode, useId, useMemo, useState } from 'react';
import { indexAt, type PriceSeries, placeOf } from '../../history';
import { msg } from '../../i18n';
import { Detail, Details, formatMoment } from '../chain-data';
import { useLocale, useT } from '../kit';
import { formatPrice } from './format-price';
import { PriceChange } from './PriceChange';

const percent = (share: number): string => `${share * 100}%`;

/** The browser's own slider lies over the line, so keys and screen readers move through the points as they would any other. */
export function PriceChart({ series, currency }: { series: PriceSeries; currency: string }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const summaryId = useId();
  const { points, first, last, low, high } = series;
  // Times, so that a refreshed series keeps the reader's place.
  const [chosen, setChosen] = useState<number>();
  const [hovered, setHovered] = useState<number>();
  const indexOf = (time?: number): number =>
    time === undefined ? points.length - 1 : indexAt(series, placeOf(series, [time, low]).x);
  const pointAt = (time?: number): typeof last => points[indexOf(time)] ?? last;
  const [selected, shown] = [pointAt(chosen), pointAt(hovered ?? chosen)];
  const money = (price: number): string => formatPrice(price, currency, locale);
  const moment = (time: number): string => formatMoment(time, locale);
  const line = useMemo(
    () =>
      series.points
        .map((point) => placeOf(series, point))
        .map(({ x, y }) => `${x},${y}`)
        .join(' '),
    [series],
  );
  const cursor = placeOf(series, shown);

  function timeUnder({ clientX, currentTarget }: PointerEvent): number | undefined {
    const { left, width } = currentTarget.getBoundingClientRect();
    return points[indexAt(series, (clientX - left) / width)]?.[0];
  }

  return (
    <div className="stack tight">
      <p className="chart-readout small" data-testid="chart-readout">
        <span>
          <strong>{money(shown[1])}</strong> <PriceChange share={shown[1] / first[1] - 1} />
        </span>
        <span className="muted">{moment(shown[0])}</span>
      </p>
      <div
        className="chart-plot"
        dir="ltr"
        onPointerMove={(event) => setHovered(timeUnder(event))}
        onPointerDown={(event) => setChosen(timeUnder(event))}
        onPointerLeave={() => setHovered(undefined)}
      >
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <polygon
            className="chart-area"
            points={`${placeOf(series, first).x},1.08 ${line} ${placeOf(series, last).x},1.08`}
          />
          <line className="chart-cursor" x1={cursor.x} x2={cursor.x} y1={-0.08} y2={1.08} />
          <polyline className="chart-line" points={line} />
        </svg>
        <span className="chart-dot" style={{ left: percent(cursor.x), top: percent(cursor.y) }} />
        <input
          type="range"
          min={0}
          max={points.length - 1}
          value={indexOf(chosen)}
          aria-label={t(msg('ui.asset.chart'))}
          aria-valuetext={`${moment(selected[0])}: ${money(selected[1])}`}
          aria-describedby={summaryId}
          onChange={(event) => {
            setChosen(points[event.target.valueAsNumber]?.[0]);
            setHovered(undefined);
          }}
        />
      </div>
      <p className="visually-hidden" id={summaryId}>
        {t(
          msg('ui.asset.summary', {
            first: money(first[1]),
            start: moment(first[0]),
            last: money(last[1]),
            end: moment(last[0]),
            low: money(low),
            high: money(high),
          }),
        )}
      </p>
      <div className="chart-range small">
        <Details>
          <Detail label={t(msg('ui.asset.low'))}>{money(low)}</Detail>
          <Detail label={t(msg('ui.asset.high'))}>{money(high)}</Detail>
        </Details>
      </div>
      {series.startsLate && (
        <p className="small muted">{t(msg('ui.asset.startsLate', { moment: moment(first[0]) }))}</p>
      )}
      {series.endsEarly && <p className="small muted">{t(msg('ui.asset.endsEarly', { moment: moment(last[0]) }))}</p>}
    </div>
  );
}
