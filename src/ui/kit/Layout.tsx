import type { ComponentProps, ReactNode } from 'react';
import { msg } from '../../i18n';
import { IconButton } from './Button';
import { classes } from './classes';
import { Icon } from './Icon';
import { useT } from './locale';

interface ScreenProps {
  title: ReactNode;
  onBack?: () => void;
  /** Buttons at the end of the header. */
  actions?: ReactNode;
  /** Stays in view under the content. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A page's one `<main>` and `<h1>`. `--screen-width` and `--screen-height` size it. */
export function Screen({ title, onBack, actions, footer, children }: ScreenProps): ReactNode {
  const t = useT();
  return (
    <main className="screen">
      <header className="screen-header">
        {onBack && <IconButton icon="back" label={t(msg('ui.kit.back'))} onClick={onBack} />}
        <h1 className="grow truncate">{title}</h1>
        {actions}
      </header>
      <div className="screen-body">{children}</div>
      {footer && <footer className="screen-footer stack">{footer}</footer>}
    </main>
  );
}

export function Section(props: { title: string; action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <section className="section">
      <div className="cluster">
        <h2 className="section-title grow">{props.title}</h2>
        {props.action}
      </div>
      {props.children}
    </section>
  );
}

/** `flush` holds rows edge to edge, with a line between them. */
export function Card({ flush, className, ...rest }: ComponentProps<'div'> & { flush?: boolean }): ReactNode {
  return <div className={classes('card', flush && 'card-flush', className)} {...rest} />;
}

interface ListRowProps {
  title: ReactNode;
  subtitle?: ReactNode;
  /** Takes the row's whole width, under the rest. */
  note?: ReactNode;
  leading?: ReactNode;
  trailing?: ReactNode;
  /** Controls of its own, outside the row's link or button. */
  action?: ReactNode;
  chevron?: boolean;
  href?: string;
  onClick?: () => void;
}

export function ListRow(props: ListRowProps): ReactNode {
  const { title, subtitle, note, leading, trailing, action, chevron, href, onClick } = props;
  const Main = href ? 'a' : onClick ? 'button' : 'div';
  return (
    <div className="list-row">
      <Main className="list-row-main" href={href} onClick={onClick} type={Main === 'button' ? 'button' : undefined}>
        {leading}
        <span className="list-row-body">
          <span className="list-row-text">
            <span className="list-row-title truncate">{title}</span>
            {subtitle && <span className="small muted">{subtitle}</span>}
          </span>
          {note && <span className="list-row-note small muted">{note}</span>}
          {trailing && <span className="list-row-trailing">{trailing}</span>}
        </span>
        {chevron && <Icon name="chevronRight" size={16} />}
      </Main>
      {action && <span className="list-row-action">{action}</span>}
    </div>
  );
}
