import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { Banner, ErrorBanner, useT } from '../kit';
import type { Upkeep } from './use-upkeep';

export function UpkeepStatus({ upkeep: { waiting, error } }: { upkeep: Upkeep }): ReactNode {
  const t = useT();
  return (
    <>
      <ErrorBanner error={error} />
      {waiting && <Banner role="status">{t(msg('ui.send.awaitingApproval'))}</Banner>}
    </>
  );
}
