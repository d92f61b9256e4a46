import type { ReactNode } from 'react';
import type { Period } from '../../history';
import { msg } from '../../i18n';
import { TextField, useT } from '../kit';

/** As a date field gives them: `2026-03-31`, or empty. Both days are in the period. */
export interface Dates {
  first: string;
  last: string;
}

function midnightOf(date: string, daysLater = 0): number | undefined {
  const midnight = new Date(`${date}T00:00`);
  // A year that is still being typed is before any transaction.
  const time = midnight.setDate(midnight.getDate() + daysLater) / 1000;
  return time > 0 ? time : undefined;
}

/** In the device's time zone, as Activity's days are. */
export const periodOf = ({ first, last }: Dates): Period => ({ from: midnightOf(first), to: midnightOf(last, 1) });

export function isBackwards(dates: Dates): boolean {
  const { from, to } = periodOf(dates);
  return from !== undefined && to !== undefined && to <= from;
}

export function PeriodFields({ dates, onChange }: { dates: Dates; onChange: (dates: Dates) => void }): ReactNode {
  const t = useT();
  const field = { type: 'date', max: '9999-12-31', dir: undefined };
  return (
    <div className="activity-filters">
      <TextField
        {...field}
        label={t(msg('ui.activity.firstDay'))}
        value={dates.first}
        onChange={(first) => onChange({ ...dates, first })}
      />
      <TextField
        {...field}
        label={t(msg('ui.activity.lastDay'))}
        value={dates.last}
        onChange={(last) => onChange({ ...dates, last })}
        error={isBackwards(dates) ? msg('ui.activity.backwards') : undefined}
      />
    </div>
  );
}
