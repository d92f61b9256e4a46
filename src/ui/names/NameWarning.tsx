import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Concern } from '../../names';
import type { TonName } from '../../tokens';
import { formatMoment } from '../chain-data';
import { Banner, type Tone, useLocale, useT } from '../kit';

export const TONES: Record<Concern, Tone> = { lapsed: 'danger', lapsing: 'warning', elsewhere: 'warning' };

interface NameWarningProps {
  concern: Concern;
  name: TonName;
  /** How many more names it is true of. */
  others?: number;
  action?: ReactNode;
}

export function NameWarning({ concern, name: { name, lapsesAt }, others = 0, action }: NameWarningProps): ReactNode {
  const t = useT();
  const time = formatMoment(lapsesAt, useLocale());
  const words =
    concern === 'lapsing' ? msg('ui.names.warn.lapsing', { name, time }) : msg(`ui.names.warn.${concern}`, { name });
  return (
    <Banner tone={TONES[concern]} action={action} data-name-warning={concern}>
      <p>{t(words)}</p>
      {others > 0 && <p className="small">{t(msg('ui.names.others', { count: others }))}</p>}
    </Banner>
  );
}
