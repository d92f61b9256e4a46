import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { OutboxStatus } from '../../wallet';
import { Badge, type Tone, useT } from '../kit';

const TONES: Record<OutboxStatus, Tone> = {
  pending: 'info',
  confirmed: 'success',
  failed: 'danger',
  refused: 'danger',
  expired: 'neutral',
  replaced: 'neutral',
  unverified: 'warning',
};

export function StatusBadge({ status }: { status: OutboxStatus }): ReactNode {
  const t = useT();
  return <Badge tone={TONES[status]}>{t(msg(`status.${status}`))}</Badge>;
}
