import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { hasSiteAccess, requestSiteAccess } from '../../extension/platform';
import { Banner, Button, useAction, useT } from '../kit';
import { text } from './text';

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
      {t(text.allow)}
    </Button>
  );
  return (
    <Banner tone="warning" title={t(text.noAccess)} action={allow}>
      {t(ask.error ?? text.noAccessHint)}
    </Banner>
  );
}
