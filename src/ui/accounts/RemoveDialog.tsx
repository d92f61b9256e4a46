import { type ReactNode, useState } from 'react';
import { wallet } from '../../platform';
import type { Account } from '../../wallet';
import { editingText, FormDialog } from '../editing';
import { Banner, Button, Checkbox, useT } from '../kit';
import { navigate, refresh, useWalletState } from '../session';
import { PhraseDialog } from './PhraseDialog';
import { text } from './text';

export function RemoveDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const { accounts } = useWalletState();
  const [backedUp, setBackedUp] = useState(false);
  const [showingPhrase, setShowingPhrase] = useState(false);
  const sibling = accounts.find(({ id, key }) => key && id !== account.id && key.publicKey === account.key?.publicKey);
  const erasesPhrase = account.key !== undefined && !sibling;

  async function remove(): Promise<void> {
    await wallet.removeAccount(account.id);
    await refresh('state');
    navigate('/accounts', { replace: true });
  }

  if (showingPhrase) return <PhraseDialog account={account} onClose={() => setShowingPhrase(false)} />;
  const backUp = (
    <Button small icon="key" onClick={() => setShowingPhrase(true)}>
      {t(text.showPhrase)}
    </Button>
  );
  return (
    <FormDialog
      title={text.removeNamed(account.name)}
      submit={editingText.remove}
      danger
      disabled={erasesPhrase && !backedUp}
      onSubmit={remove}
      onClose={onClose}
    >
      <p>{t(account.key ? text.removeLead : text.removeWatched)}</p>
      {sibling && <Banner>{t(text.phraseStays(sibling.name))}</Banner>}
      {erasesPhrase && (
        <>
          <Banner tone="danger" action={backUp}>
            {t(text.phraseErased)}
          </Banner>
          <Checkbox label={t(text.backedUp)} checked={backedUp} onChange={setBackedUp} />
        </>
      )}
    </FormDialog>
  );
}
