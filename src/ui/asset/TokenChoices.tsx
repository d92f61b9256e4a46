import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { JettonHolding } from '../../portfolio';
import type { Network, RawAddress } from '../../ton';
import { HideButton, useHidden } from '../chain-data';
import { Button, ButtonRow, ErrorBanner, useAction, useT } from '../kit';
import { navigate, refresh } from '../session';

/** Hiding outranks a pin, which is kept for when the token is brought back. */
export function TokenChoices({ network, holding }: { network: Network; holding: JettonHolding }): ReactNode {
  const t = useT();
  const { token, pin, added } = holding;
  const hidden = useHidden()?.has(token.master) ?? false;
  const pinning = useAction(async () => {
    await wallet.setTokenPinned(network, token.master, !pin);
    await refresh('tokens');
  });
  return (
    <>
      <ButtonRow>
        {!hidden && (
          <Button icon="pin" onClick={() => pinning.run()}>
            {t(pin ? msg('ui.asset.unpin') : msg('ui.asset.pin'))}
          </Button>
        )}
        <HideButton addresses={[token.master]} hidden={hidden} />
      </ButtonRow>
      <ErrorBanner error={pinning.error} />
      {added && <RemoveButton network={network} master={token.master} />}
    </>
  );
}

export function RemoveButton({ network, master }: { network: Network; master: RawAddress }): ReactNode {
  const t = useT();
  const removing = useAction(async () => {
    await wallet.setTokenAdded(network, master, false);
    navigate('/');
    await refresh('tokens');
  });
  return (
    <div className="stack tight">
      <p className="small muted">{t(msg('ui.asset.addedHint'))}</p>
      <Button icon="trash" onClick={() => removing.run()}>
        {t(msg('ui.forms.remove'))}
      </Button>
      <ErrorBanner error={removing.error} />
    </div>
  );
}
