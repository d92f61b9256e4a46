import type { ReactNode } from 'react';
import { LoupeError, msg } from '../../i18n';
import { ChangeList } from '../backup/ChangeList';
import { OpenForm } from '../backup/OpenForm';
import { chosenIn, type Preview, restoreTicked } from '../backup/preview';
import { RestoreButton } from '../backup/RestoreButton';
import { Button, useT } from '../kit';
import { useWalletState } from '../session';
import { ChoosePassword } from './ChoosePassword';
import { Finish } from './Finish';
import { useKept } from './kept';
import { Emblem, Step } from './Step';

type Stage = { at: 'file' } | { at: 'preview' | 'password'; preview: Preview } | { at: 'finish'; first: boolean };

/** Sets a new profile up from a backup file. `onLeave` returns to the first screen of the setup. */
export function RestoreBackup({ onLeave }: { onLeave: () => void }): ReactNode {
  const isEmpty = useWalletState().status === 'empty';
  const [stage, go] = useKept<Stage>('restore', () => ({ at: 'file' }));
  const show = (preview: Preview): void => go({ at: 'preview', preview });

  function leave(): void {
    go({ at: 'file' });
    onLeave();
  }

  async function restore(preview: Preview, password?: string): Promise<void> {
    const first = password !== undefined;
    if (first && !isEmpty) throw new LoupeError('already-set-up', msg('ui.onboarding.alreadySetUp'));
    const redone = await restoreTicked(preview, password);
    if (redone) show(redone);
    else go({ at: 'finish', first });
  }

  async function accept(preview: Preview): Promise<void> {
    if (!isEmpty) return restore(preview);
    // A wallet without an account counts as not set up.
    if (!chosenIn(preview).some(({ part }) => part === 'accounts'))
      throw new LoupeError('no-wallet', msg('ui.backup.needsAccount'));
    go({ at: 'password', preview });
  }

  switch (stage.at) {
    case 'file':
      return (
        <Step title={msg('ui.backup.restore')} lead={msg('ui.backup.onlyYourOwn')} onBack={leave} key="file">
          <OpenForm onOpened={show} />
        </Step>
      );
    case 'preview':
      return (
        <Step title={msg('ui.backup.choose')} lead={msg('ui.backup.chooseLead')} onBack={() => go({ at: 'file' })}>
          <ChangeList preview={stage.preview} onChange={show} />
          <RestoreButton preview={stage.preview} onRestore={() => accept(stage.preview)} />
        </Step>
      );
    case 'password':
      return (
        <ChoosePassword onBack={() => show(stage.preview)} onDone={(password) => restore(stage.preview, password)} />
      );
    case 'finish':
      return <Finish accounts={[]} first={stage.first} last={<Restored onAddKeys={leave} />} />;
  }
}

/** It offers no address to copy: nothing has shown yet that one from a file is the user's. */
function Restored({ onAddKeys }: { onAddKeys: () => void }): ReactNode {
  const t = useT();
  return (
    <Step title={msg('ui.backup.restored')} lead={msg('ui.backup.accountsLead')} emblem={<Emblem icon="check" />}>
      <div className="section">
        <Button variant="primary" onClick={onAddKeys}>
          {t(msg('ui.backup.addKeys'))}
        </Button>
        <a className="button button-secondary" href="/wallet.html">
          {t(msg('ui.onboarding.openWallet'))}
        </a>
      </div>
    </Step>
  );
}
