import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { PhraseWords } from '../accounts/PhraseWords';
import { FormDialog } from '../forms/FormDialog';
import { useCheckedField } from '../forms/use-checked-field';
import { Banner, Button, Dialog, PasswordField, useT } from '../kit';
import { useTopic } from './queries';

/** The way to the phrases when the wallet's own screens cannot be shown. It needs only the vault and its password. */
export function PhraseRescue(): ReactNode {
  const t = useT();
  const [open, setOpen] = useState(false);
  if (!useTopic('state', wallet.hasPhrases, ['has-phrases']).data) return null;
  return (
    <>
      <Button icon="key" onClick={() => setOpen(true)}>
        {t(msg('ui.accounts.showPhrase'))}
      </Button>
      {open && <RescueDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function RescueDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const [phrases, setPhrases] = useState<string[][]>();
  const password = useCheckedField('', (typed) => wallet.revealPhrases(typed));
  if (!phrases) {
    return (
      <FormDialog
        title={msg('ui.accounts.showPhrase')}
        submit={msg('ui.accounts.show')}
        disabled={password.input.value === ''}
        onSubmit={async () => setPhrases(await password.read())}
        onClose={onClose}
      >
        <p className="muted">{t(msg('ui.accounts.nobodyWatching'))}</p>
        <PasswordField label={t(msg('ui.accounts.password'))} autoComplete="current-password" {...password.input} />
      </FormDialog>
    );
  }
  return (
    <Dialog title={t(msg('ui.accounts.phrase'))} onClose={onClose}>
      <Banner tone="warning">{t(msg('ui.accounts.phraseWarning'))}</Banner>
      {phrases.map((words, index) => (
        <PhraseWords key={index} words={words} />
      ))}
      <Button variant="primary" onClick={onClose}>
        {t(msg('ui.accounts.hidePhrase'))}
      </Button>
    </Dialog>
  );
}
