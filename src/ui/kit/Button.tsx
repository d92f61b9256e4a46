import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';
import { Icon, type IconName } from './Icon';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  small?: boolean;
  wide?: boolean;
  icon?: IconName;
  /** Shows a spinner and disables the button. */
  busy?: boolean;
}

export function Button({
  variant = 'secondary',
  small,
  wide,
  icon,
  busy,
  disabled,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classes('button', `button-${variant}`, small && 'button-small', wide && 'button-wide', className)}
      disabled={disabled || busy}
      {...rest}
    >
      {busy ? <span className="spinner" /> : icon && <Icon name={icon} size={small ? 16 : 18} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  icon: IconName;
  label: string;
}

export function IconButton({ icon, label, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className={classes('icon-button', className)} aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

/** Buttons side by side, in equal widths. */
export function ButtonRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="button-row">{children}</div>;
}
