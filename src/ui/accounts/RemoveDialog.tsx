import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import type { Account } from '../../wallet';
import { editingText, FormDialog } from '../forms';
import { Banner, Button, Checkbox, useT } from '../kit';
import { navigate, refresh, useTopic, useWalletState } from '../session';
import { PhraseDialog } from './PhraseDialog';
import { text } from './text';

export function RemoveDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const { accounts } = useWalletState();
  const siblings = useTopic('state', () => wallet.phraseSiblings(account.id), ['siblings', account.id]);
  const [backedUp, setBackedUp] = useState(false);
  const [showingPhrase, setShowingPhrase] = useState(false);
  const isListed = ({ id }: Account): boolean => accounts.some((listed) => listed.id === id);
  const sibling = siblings.data?.find(isListed) ?? siblings.data?.[0];
  const erasesPhrase = account.key !== undefined && !sibling;

  async function remove(): Promise<void> {
    await wallet.removeAccount(account.id);
    await refresh('state');
    navigate('/accounts', { replace: true });
  }

  if (siblings.isPending) return null;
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
      {sibling && (
        <Banner>
          {t(text.phraseStays(sibling.name))} {t(isListed(sibling) ? text.addAgain : text.siblingHidden)}
        </Banner>
      )}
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
