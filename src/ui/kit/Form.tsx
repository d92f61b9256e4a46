import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

type FormProps = Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit: () => void };

/** A stack of fields that Enter submits, without navigating. */
export function Form({ onSubmit, className, ...rest }: FormProps): ReactNode {
  return (
    <form
      noValidate
      className={classes('stack', className)}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onSubmit();
      }}
      {...rest}
    />
  );
}
