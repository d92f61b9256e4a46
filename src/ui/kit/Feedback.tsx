import type { ComponentProps, ReactNode } from 'react';
import { errorText, msg, type Text } from '../../i18n';
import { Button } from './Button';
import { Icon, type IconName } from './Icon';
import { useT } from './locale';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

const TONE_ICONS: Record<Tone, IconName> = {
  neutral: 'info',
  info: 'info',
  success: 'success',
  warning: 'warning',
  danger: 'danger',
};

interface BannerProps extends Omit<ComponentProps<'div'>, 'className'> {
  tone?: Tone;
  icon?: IconName;
  title?: string;
  action?: ReactNode;
}

export function Banner({ tone = 'info', icon, title, action, children, ...rest }: BannerProps): ReactNode {
  return (
    <div className={`banner tone-${tone}`} {...rest}>
      <Icon name={icon ?? TONE_ICONS[tone]} />
      <div className="stack tight grow">
        {title && <p className="banner-title">{title}</p>}
        {children && <div>{children}</div>}
        {action && <div className="banner-action cluster">{action}</div>}
      </div>
    </div>
  );
}

/** Nothing while there is no error. */
export function ErrorBanner({ error }: { error?: Text }): ReactNode {
  const t = useT();
  if (!error) return null;
  return (
    <Banner tone="danger" role="alert">
      {t(error)}
    </Banner>
  );
}

export function Badge(props: { tone?: Tone; icon?: IconName; children: ReactNode }): ReactNode {
  return (
    <span className={`badge tone-${props.tone ?? 'neutral'}`}>
      {props.icon && <Icon name={props.icon} size={13} />}
      {props.children}
    </span>
  );
}

export function TestnetBanner(): ReactNode {
  return <aside className="testnet-banner">{useT()(msg('ui.kit.testnet'))}</aside>;
}

/** `label` is for screen readers. */
export function Spinner({ label }: { label?: string }): ReactNode {
  const t = useT();
  return <span className="spinner muted" role="status" aria-label={label ?? t(msg('ui.kit.loading'))} />;
}

export function Skeleton(props: { width?: number | string; height?: number | string; round?: boolean }): ReactNode {
  const { width = '100%', height = 16, round } = props;
  return <span className="skeleton" style={{ width, height, borderRadius: round ? '50%' : undefined }} />;
}

export function LoadingState(): ReactNode {
  return (
    <div className="state">
      <Spinner />
    </div>
  );
}

interface EmptyStateProps {
  icon: IconName;
  tone?: Tone;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon, tone = 'info', title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className="state">
      <span className={`medallion tone-${tone}`}>
        <Icon name={icon} size={26} />
      </span>
      <h2>{title}</h2>
      {children && <div className="muted">{children}</div>}
      {action}
    </div>
  );
}

/** `error` is whatever was thrown. */
export function ErrorState(props: { error: unknown; title?: string; onRetry?: () => void }): ReactNode {
  const { error, title, onRetry } = props;
  const t = useT();
  const retry = onRetry && (
    <Button icon="refresh" onClick={() => onRetry()}>
      {t(msg('ui.kit.retry'))}
    </Button>
  );
  return (
    <EmptyState icon="warning" tone="warning" title={title ?? t(msg('ui.kit.failed'))} action={retry}>
      <p role="alert">{t(errorText(error))}</p>
    </EmptyState>
  );
}
