import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { Banner, ErrorBanner, useT } from '../kit';
import type { FormRequest } from './use-form-request';

export function RequestStatus({ request }: { request: FormRequest }): ReactNode {
  const t = useT();
  const { error, waiting, earlier } = request;
  if (error) return <ErrorBanner error={error} />;
  if (waiting) return <Banner role="status">{t(msg('ui.send.awaitingApproval'))}</Banner>;
  if (earlier === 'taken-back') return <Banner role="status">{t(msg('ui.forms.reviewTakenBack'))}</Banner>;
  return (
    earlier === 'approved' && (
      <Banner role="status" tone="warning">
        {t(msg('ui.forms.earlierApproved'))}
      </Banner>
    )
  );
}
