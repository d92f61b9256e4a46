import { type ReactNode, useState } from 'react';
import { type Envelope, MAX_FILE_BYTES, openBackup, readEnvelope } from '../../backup';
import { msg } from '../../i18n';
import { FileField } from '../forms';
import { Button, ErrorBanner, Form, PasswordField, useAction, useT } from '../kit';
import { type Preview, previewOf } from './preview';

/** Asks for a backup file and its password. */
export function OpenForm({ onOpened }: { onOpened: (preview: Preview) => void }): ReactNode {
  const t = useT();
  const [envelope, setEnvelope] = useState<Envelope>();
  const [password, setPassword] = useState('');
  const open = useAction(async () => {
    if (envelope) onOpened(await previewOf(await openBackup(envelope, password)));
  });
  const choose = useAction(async (file?: File) => {
    setEnvelope(undefined);
    open.clearError();
    // One byte past the limit, so that a huge file is refused without being loaded whole.
    if (file) setEnvelope(readEnvelope(new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer())));
  });
  return (
    <Form onSubmit={open.run}>
      <FileField label={t(msg('ui.backup.file'))} busy={choose.busy || open.busy} onChange={choose.run} />
      <ErrorBanner error={choose.error} />
      {envelope && (
        <PasswordField label={t(msg('ui.backup.password'))} value={password} onChange={setPassword} autoFocus />
      )}
      <ErrorBanner error={open.error} />
      <Button type="submit" variant="primary" disabled={!envelope || password === ''} busy={open.busy}>
        {t(msg('ui.onboarding.next'))}
      </Button>
    </Form>
  );
}
