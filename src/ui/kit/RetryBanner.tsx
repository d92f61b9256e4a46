import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { Button } from './Button';
import { Banner } from './Feedback';
import type { IconName } from './Icon';
import { useT } from './locale';

interface RetryBannerProps {
  title?: string;
  role?: 'alert' | 'status';
  buttonIcon?: IconName;
  busy?: boolean;
  onRetry(): void;
  children: ReactNode;
}

/** Something could not be read, and the rest of the screen stands. */
export function RetryBanner({ title, role, buttonIcon, busy, onRetry, children }: RetryBannerProps): ReactNode {
  const t = useT();
  const retry = (
    <Button small icon={buttonIcon} busy={busy} onClick={() => onRetry()}>
      {t(msg('ui.kit.retry'))}
    </Button>
  );
  return (
    <Banner tone="warning" role={role} title={title} action={retry}>
      {children}
    </Banner>
  );
}
