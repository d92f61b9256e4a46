import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { Banner, Button, ButtonRow, Checkbox, commonText, Dialog, ErrorBanner, useAction, useT } from '../kit';
import { queryClient } from './queries';
import { text } from './text';

export function ResetDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const [accepted, setAccepted] = useState(false);
  const reset = useAction(async () => {
    await wallet.reset();
    await queryClient.resetQueries();
    onClose();
  });
  return (
    <Dialog title={t(text.reset)} onClose={onClose}>
      <p>{t(text.resetIntro)}</p>
      <ul className="reset-losses">
        <li>{t(text.lostPhrases)}</li>
        <li>{t(text.lostSites)}</li>
        <li>{t(text.lostSettings)}</li>
      </ul>
      <Banner tone="danger">{t(text.resetWarning)}</Banner>
      <Checkbox label={t(text.resetConsent)} checked={accepted} onChange={setAccepted} />
      <ErrorBanner error={reset.error} />
      <ButtonRow>
        <Button onClick={onClose}>{t(commonText.cancel)}</Button>
        <Button variant="danger" disabled={!accepted} busy={reset.busy} onClick={() => reset.run()}>
          {t(text.erase)}
        </Button>
      </ButtonRow>
    </Dialog>
  );
}
