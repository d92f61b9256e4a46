import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { hasSiteAccess, requestSiteAccess } from '../../extension/platform';
import { msg } from '../../i18n';
import { Banner, Button, useAction, useT } from '../kit';

/** For someone who put off the question during onboarding, or has since taken the access away. */
export function SiteAccessBanner(): ReactNode {
  const t = useT();
  const access = useQuery({ queryKey: ['site-access'], queryFn: hasSiteAccess, refetchOnWindowFocus: true });
  const ask = useAction(async () => {
    await requestSiteAccess();
    await access.refetch();
  });
  if (access.data !== false) return null;
  const allow = (
    <Button small busy={ask.busy} onClick={() => ask.run()}>
      {t(msg('ui.sites.allow'))}
    </Button>
  );
  return (
    <Banner tone="warning" title={t(msg('ui.sites.noAccess'))} action={allow}>
      {t(ask.error ?? msg('ui.sites.noAccessHint'))}
    </Banner>
  );
}
