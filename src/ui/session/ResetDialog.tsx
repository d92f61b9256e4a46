import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { Banner, Button, ButtonRow, Checkbox, Dialog, ErrorBanner, useAction, useT } from '../kit';
import { queryClient } from './queries';

export function ResetDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const [accepted, setAccepted] = useState(false);
  const reset = useAction(async () => {
    await wallet.reset();
    await queryClient.resetQueries();
    onClose();
  });
  return (
    <Dialog title={t(msg('ui.session.reset'))} onClose={onClose}>
      <p>{t(msg('ui.session.resetIntro'))}</p>
      <ul className="reset-losses">
        <li>{t(msg('ui.session.lostPhrases'))}</li>
        <li>{t(msg('ui.session.lostSites'))}</li>
        <li>{t(msg('ui.session.lostSettings'))}</li>
      </ul>
      <Banner tone="danger">{t(msg('ui.session.resetWarning'))}</Banner>
      <Checkbox label={t(msg('ui.session.resetConsent'))} checked={accepted} onChange={setAccepted} />
      <ErrorBanner error={reset.error} />
      <ButtonRow>
        <Button onClick={onClose}>{t(msg('ui.kit.cancel'))}</Button>
        <Button variant="danger" disabled={!accepted} busy={reset.busy} onClick={() => reset.run()}>
          {t(msg('ui.session.erase'))}
        </Button>
      </ButtonRow>
    </Dialog>
  );
}
