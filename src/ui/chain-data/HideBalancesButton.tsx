import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { ErrorBanner, IconButton, useAction, useT } from '../kit';
import { refresh } from '../session';
import { useHidesBalances } from './Discreet';

export function HideBalancesButton(): ReactNode {
  const t = useT();
  const isHiding = useHidesBalances();
  const toggle = useAction(async () => {
    await wallet.updateSettings({ hideBalances: !isHiding });
    await refresh('state');
  });
  return (
    <>
      <IconButton
        icon={isHiding ? 'eyeOff' : 'eye'}
        label={t(msg('ui.settings.hideBalances'))}
        aria-pressed={isHiding}
        onClick={() => toggle.run()}
      />
      <ErrorBanner error={toggle.error} />
    </>
  );
}
