import type { ReactNode } from 'react';
import type { ActivityStatus } from '../../history';
import { msg } from '../../i18n';
import { Badge, type Tone, useT } from '../kit';

const TONES: Record<ActivityStatus, Tone> = {
  pending: 'info',
  confirmed: 'success',
  refunded: 'warning',
  cancelled: 'neutral',
  failed: 'danger',
  refused: 'danger',
  expired: 'neutral',
  replaced: 'neutral',
  unverified: 'warning',
};

export function StatusBadge({ status }: { status: ActivityStatus }): ReactNode {
  const t = useT();
  return <Badge tone={TONES[status]}>{t(msg(`status.${status}`))}</Badge>;
}
