import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import { Button, ButtonRow, Dialog, ErrorBanner, Form, useAction, useT } from '../kit';

interface FormDialogProps {
  title: Text;
  submit: Text;
  danger?: boolean;
  disabled?: boolean;
  /** What it throws is shown above the buttons. It closes the dialog itself, once it has succeeded. */
  onSubmit: () => Promise<void>;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, submit, danger, disabled, onSubmit, onClose, children } = props;
  const t = useT();
  const action = useAction(onSubmit);
  return (
    <Dialog title={t(title)} onClose={onClose}>
      <Form onSubmit={action.run}>
        {children}
        <ErrorBanner error={action.error} />
        <ButtonRow>
          <Button onClick={onClose}>{t(msg('ui.kit.cancel'))}</Button>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} disabled={disabled} busy={action.busy}>
            {t(submit)}
          </Button>
        </ButtonRow>
      </Form>
    </Dialog>
  );
}
