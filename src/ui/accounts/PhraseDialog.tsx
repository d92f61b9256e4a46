import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { FormDialog, useCheckedField } from '../forms';
import { Banner, Button, ButtonRow, CopyButton, Dialog, PasswordField, useT } from '../kit';
import { PhraseWords } from './PhraseWords';

/** The words live in this component's state alone, so closing it or locking Loupe drops them. */
export function PhraseDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const [words, setWords] = useState<string[]>();
  if (!words) return <AskPassword account={account} onWords={setWords} onClose={onClose} />;
  return (
    <Dialog title={t(msg('ui.accounts.phrase'))} onClose={onClose}>
      <PhraseWords words={words} />
      {account.key?.phraseHasPassword && <Banner>{t(msg('ui.accounts.phraseHasPassword'))}</Banner>}
      <Banner tone="warning">{t(msg('ui.accounts.phraseWarning'))}</Banner>
      <ButtonRow>
        <CopyButton value={words.join(' ')} withLabel />
        <Button small variant="primary" onClick={onClose}>
          {t(msg('ui.accounts.hidePhrase'))}
        </Button>
      </ButtonRow>
    </Dialog>
  );
}

function AskPassword(props: { account: Account; onWords: (words: string[]) => void; onClose: () => void }): ReactNode {
  const t = useT();
  const password = useCheckedField('', (typed) => wallet.revealPhrase(props.account.id, typed));

  async function reveal(): Promise<void> {
    const words = await password.read();
    if (words) props.onWords(words);
  }

  return (
    <FormDialog
      title={msg('ui.accounts.showPhrase')}
      submit={msg('ui.accounts.show')}
      disabled={password.input.value === ''}
      onSubmit={reveal}
      onClose={props.onClose}
    >
      <p className="muted">{t(msg('ui.accounts.nobodyWatching'))}</p>
      <PasswordField label={t(msg('ui.accounts.password'))} autoComplete="current-password" {...password.input} />
    </FormDialog>
  );
}
