import { type ReactNode, useState } from 'react';
import { openWalletTab } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import { inPopup } from '../forms';
import { Banner, Button, Screen, useT } from '../kit';
import { navigate, useRoute } from '../session';
import { RestoreScreen } from './RestoreScreen';
import { SaveDialog } from './SaveDialog';

const HOME = '/settings/backup';

/** A file chooser closes the popup, and so does a browser that asks where to save. */
const open = (page: string): unknown => (inPopup() ? openWalletTab : navigate)(`${HOME}/${page}`);

export function BackupScreen(): ReactNode {
  const t = useT();
  const page = useRoute().segments[2];
  const [outcome, setOutcome] = useState<Text>();

  function close(text?: Text): void {
    setOutcome(text);
    navigate(HOME, { replace: true });
  }

  if (page === 'restore')
    return <RestoreScreen onBack={() => close()} onRestored={() => close(msg('ui.backup.restored'))} />;
  return (
    <Screen title={t(msg('ui.backup.title'))} onBack={() => navigate('/settings')}>
      {outcome && (
        <Banner tone="success" role="status">
          {t(outcome)}
        </Banner>
      )}
      <p>{t(msg('ui.backup.holds'))}</p>
      <Banner icon="key">{t(msg('ui.backup.noKeys'))}</Banner>
      <div className="section">
        <Button variant="primary" icon="download" onClick={() => open('save')}>
          {t(msg('ui.backup.save'))}
        </Button>
        <Button icon="upload" onClick={() => open('restore')}>
          {t(msg('ui.backup.restore'))}
        </Button>
      </div>
      {page === 'save' && (
        <SaveDialog onSaved={(fileName) => close(msg('ui.backup.saved', { fileName }))} onClose={() => close()} />
      )}
    </Screen>
  );
}
