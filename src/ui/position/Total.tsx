import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import type { Gap } from '../../position';
import { Discreet, formatFiat } from '../chain-data';
import { fitFigure, useLocale, useT } from '../kit';

// Stands for the figure in its sentence, so that it can be drawn apart in any language's order.
const SLOT = 'slot';

export function Total({ value, currency, isStale }: { value: number; currency: string; isStale: boolean }): ReactNode {
  const figure = formatFiat(value, currency, useLocale());
  const [before, after] = useT()(msg('ui.home.total', { value: SLOT })).split(SLOT);
  return (
    <p className="balance" data-testid="total" data-stale={isStale}>
      <span className="balance-label">{before}</span>
      <Discreet>
        <span className="balance-figure" style={fitFigure(figure)}>
          {figure}
        </span>
      </Discreet>
      <span className="balance-label">{after}</span>
    </p>
  );
}

export function leftOutText(gaps: Gap[], t: (text: Text) => string, locale: string): string {
  if (gaps.length === 0) return '';
  const names = gaps.map((gap) => t(msg(`ui.position.gap.${gap}`)));
  return t(msg('ui.position.leftOut', { list: new Intl.ListFormat(locale).format(names) }));
}
