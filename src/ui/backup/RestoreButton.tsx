import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { Banner, Button, ErrorBanner, useAction, useT } from '../kit';
import { chosenIn, type Preview } from './preview';

/** With whatever kept the last attempt from restoring anything. */
export function RestoreButton({ preview, onRestore }: { preview: Preview; onRestore: () => Promise<void> }): ReactNode {
  const t = useT();
  const restore = useAction(onRestore);
  const count = chosenIn(preview).length;
  return (
    <>
      <ErrorBanner error={restore.error} />
      {preview.isRedone && !restore.busy && !restore.error && (
        <Banner tone="warning" role="alert">
          {t(msg('backup.stale'))}
        </Banner>
      )}
      <Button variant="primary" disabled={count === 0} busy={restore.busy} onClick={() => restore.run()}>
        {t(msg('ui.backup.restoreTicked', { count }))}
      </Button>
    </>
  );
}
