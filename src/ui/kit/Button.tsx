import { type ComponentProps, type ReactNode, useState } from 'react';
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

/** A browser takes the focus from a disabled button, so one that holds it only says that it is disabled, and does nothing. */
function FocusKeepingButton({ disabled, onClick, onFocus, onBlur, ...rest }: ComponentProps<'button'>): ReactNode {
  const [focused, setFocused] = useState(false);
  return (
    <button
      type="button"
      disabled={disabled && !focused}
      aria-disabled={disabled || undefined}
      onClick={disabled ? (event) => event.preventDefault() : onClick}
      onFocus={(event) => {
        setFocused(true);
        onFocus?.(event);
      }}
      onBlur={(event) => {
        // It is still the active element when the whole window loses the focus.
        setFocused(document.activeElement === event.currentTarget);
        onBlur?.(event);
      }}
      {...rest}
    />
  );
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
    <FocusKeepingButton
      className={classes('button', `button-${variant}`, small && 'button-small', wide && 'button-wide', className)}
      disabled={disabled || busy}
      {...rest}
    >
      {busy ? <span className="spinner" /> : icon && <Icon name={icon} size={small ? 16 : 18} />}
      {children}
    </FocusKeepingButton>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  icon: IconName;
  label: string;
}

export function IconButton({ icon, label, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <FocusKeepingButton className={classes('icon-button', className)} aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </FocusKeepingButton>
  );
}

/** Buttons side by side, in equal widths as far as their words allow. */
export function ButtonRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="button-row">{children}</div>;
}
