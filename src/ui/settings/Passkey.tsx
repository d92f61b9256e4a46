import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { openWalletTab } from '../../extension/platform';
import { msg } from '../../i18n';
import { inPopup, Loaded } from '../forms';
import { Banner, Button, Screen, useT } from '../kit';
import { mayHavePrf, navigate, usePasskey, useRoute } from '../session';
import { AddPasskeyDialog, RemovePasskeyDialog } from './PasskeyDialogs';

const PAGE = '/settings/passkey';
const ADD = `${PAGE}/add`;

export function Passkey(): ReactNode {
  const t = useT();
  const passkey = usePasskey();
  const support = useQuery({ queryKey: ['prf'], queryFn: mayHavePrf });
  return (
    <Screen title={t(msg('ui.passkey.title'))} onBack={() => navigate('/settings')}>
      <Loaded query={passkey}>
        {(credential) => (
          <Loaded query={support}>{(supported) => <Controls has={credential !== null} supported={supported} />}</Loaded>
        )}
      </Loaded>
    </Screen>
  );
}

function Controls({ has, supported }: { has: boolean; supported: boolean }): ReactNode {
  const t = useT();
  const { path } = useRoute();
  const [removing, setRemoving] = useState(false);
  // The popup may close when the browser's prompt takes the focus.
  const add = (): unknown => (inPopup() ? openWalletTab(ADD) : navigate(ADD));
  return (
    <>
      <Banner tone={has ? 'success' : 'neutral'} role="status">
        {t(has ? msg('ui.passkey.on') : msg('ui.passkey.off'))}
      </Banner>
      <p>{t(msg('ui.passkey.lead'))}</p>
      <p>{t(msg('ui.passkey.keepPassword'))}</p>
      {supported ? (
        <Button variant={has ? 'secondary' : 'primary'} icon={inPopup() ? 'external' : 'key'} onClick={add}>
          {t(has ? msg('ui.passkey.replace') : msg('ui.passkey.add'))}
        </Button>
      ) : (
        <Banner tone="warning">{t(msg('ui.passkey.unsupported'))}</Banner>
      )}
      {has && (
        <Button icon="trash" onClick={() => setRemoving(true)}>
          {t(msg('ui.passkey.remove'))}
        </Button>
      )}
      {supported && path === ADD && (
        <AddPasskeyDialog replaces={has} onClose={() => navigate(PAGE, { replace: true })} />
      )}
      {removing && <RemovePasskeyDialog onClose={() => setRemoving(false)} />}
    </>
  );
}
