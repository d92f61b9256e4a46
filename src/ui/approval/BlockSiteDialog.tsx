import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { Button, ButtonRow, Dialog, ErrorBanner, useAction } from '../kit';
import { useT } from '../session';

interface BlockSiteDialogProps {
  approvalId: string;
  host: string;
  onClose: () => void;
}

export function BlockSiteDialog({ approvalId, host, onClose }: BlockSiteDialogProps): ReactNode {
  const t = useT();
  const block = useAction(() => wallet.blockRequester(approvalId));
  return (
    <Dialog title={t(msg('ui.approval.blockQuestion'))} onClose={onClose}>
      <p>{t(msg('ui.approval.blockEffect', { host }))}</p>
      <ErrorBanner error={block.error} />
      <ButtonRow>
        <Button onClick={onClose}>{t(msg('ui.kit.cancel'))}</Button>
        <Button variant="danger" busy={block.busy} onClick={() => block.run()}>
          {t(msg('ui.approval.block'))}
        </Button>
      </ButtonRow>
    </Dialog>
  );
}
