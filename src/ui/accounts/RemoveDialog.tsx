import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import { type Account, phraseIdOf, WALLET_VERSIONS } from '../../wallet';
import { FormDialog } from '../forms';
import { Banner, Button, Checkbox, useT } from '../kit';
import { navigate, refresh, useTopic, useWalletState } from '../session';
import { deviceScreensOf } from './devices';
import { PhraseDialog } from './PhraseDialog';

function leadOf(account: Account): Text {
  return account.key
    ? (deviceScreensOf(account)?.removeLead ?? msg('ui.accounts.removeLead'))
    : msg('ui.accounts.removeWatched');
}

export function RemoveDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const { accounts } = useWalletState();
  const siblings = useTopic('state', () => wallet.phraseSiblings(account.id), ['siblings', account.id]);
  const [backedUp, setBackedUp] = useState(false);
  const [showingPhrase, setShowingPhrase] = useState(false);
  const isListed = ({ id }: Account): boolean => accounts.some((listed) => listed.id === id);
  const sibling = siblings.data?.find(isListed) ?? siblings.data?.[0];
  const erasesPhrase = phraseIdOf(account) !== undefined && !sibling;
  const isOtherVersion =
    sibling?.key?.publicKey === account.key?.publicKey &&
    account.key?.walletId === undefined &&
    WALLET_VERSIONS.some((version) => version === account.key?.version);
  const howToAddAgain = isOtherVersion ? msg('ui.accounts.addAgain') : msg('ui.accounts.importAgain');

  async function remove(): Promise<void> {
    await wallet.removeAccount(account.id);
    await refresh('state');
    navigate('/accounts', { replace: true });
  }

  if (siblings.isPending) return null;
  if (showingPhrase) return <PhraseDialog account={account} onClose={() => setShowingPhrase(false)} />;
  const backUp = (
    <Button small icon="key" onClick={() => setShowingPhrase(true)}>
      {t(msg('ui.accounts.showPhrase'))}
    </Button>
  );
  return (
    <FormDialog
      title={msg('ui.accounts.removeNamed', { name: account.name })}
      submit={msg('ui.forms.remove')}
      danger
      disabled={erasesPhrase && !backedUp}
      onSubmit={remove}
      onClose={onClose}
    >
      <p>{t(leadOf(account))}</p>
      {sibling && (
        <Banner>
          {t(msg('ui.accounts.phraseStays', { name: sibling.name }))}{' '}
          {t(isListed(sibling) ? howToAddAgain : msg('ui.accounts.siblingHidden'))}
        </Banner>
      )}
      {erasesPhrase && (
        <>
          <Banner tone="danger" action={backUp}>
            {t(msg('ui.accounts.phraseErased'))}
          </Banner>
          <Checkbox label={t(msg('ui.accounts.backedUp'))} checked={backedUp} onChange={setBackedUp} />
        </>
      )}
    </FormDialog>
  );
}
