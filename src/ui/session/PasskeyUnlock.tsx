import { type ReactNode, useEffect } from 'react';
import { openWalletTab, wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { PasskeyCredential } from '../../keys';
import { inPopup } from '../forms/in-popup';
import { Button, ErrorBanner, useAction, useLeaveSignal, useT } from '../kit';
import { refresh } from './queries';
import { secretOf } from './webauthn';

/** The route of a tab that the popup has opened to ask for the passkey. */
const ASK_AT_ONCE = '/?passkey';

/** The browser refuses to prompt for a page without the focus, which a new tab may not have yet. */
function focused(signal: AbortSignal): Promise<unknown> {
  if (document.hasFocus()) return Promise.resolve();
  return new Promise((resolve) => addEventListener('focus', resolve, { once: true, signal }));
}

export function PasskeyUnlock({ credential }: { credential: PasskeyCredential }): ReactNode {
  const t = useT();
  // Ends the prompt if the password gets there first.
  const signal = useLeaveSignal();
  const unlock = useAction(async () => {
    // The popup may close when the prompt takes the focus, and the answer would be lost with it.
    if (inPopup()) return openWalletTab(ASK_AT_ONCE);
    await wallet.unlockWithPasskey(await secretOf(credential, signal));
    await refresh('state');
  });

  useEffect(() => {
    if (location.hash !== `#${ASK_AT_ONCE}`) return;
    // Once: a later lock must not raise a prompt that nobody asked for.
    location.replace('#/');
    void focused(signal).then(() => unlock.run());
  });

  return (
    <>
      <Button icon={inPopup() ? 'external' : 'key'} busy={unlock.busy} onClick={() => unlock.run()}>
        {t(msg('ui.passkey.unlock'))}
      </Button>
      <ErrorBanner error={unlock.error} />
    </>
  );
}
