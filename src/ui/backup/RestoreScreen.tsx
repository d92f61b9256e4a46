import { type ReactNode, useEffect, useRef, useState } from 'react';
import { msg } from '../../i18n';
import { Banner, Screen, useT } from '../kit';
import { ChangeList } from './ChangeList';
import { OpenForm } from './OpenForm';
import { type Preview, restoreTicked } from './preview';
import { RestoreButton } from './RestoreButton';

/** The form that had the focus is gone, and the list is read from its top. */
function Lead(): ReactNode {
  const lead = useRef<HTMLParagraphElement>(null);
  useEffect(() => lead.current?.focus(), []);
  return (
    <p className="muted" ref={lead} tabIndex={-1}>
      {useT()(msg('ui.backup.chooseLead'))}
    </p>
  );
}

export function RestoreScreen({ onBack, onRestored }: { onBack: () => void; onRestored: () => void }): ReactNode {
  const t = useT();
  const [preview, setPreview] = useState<Preview>();
  const [busy, setBusy] = useState(false);
  if (!preview) {
    return (
      <Screen title={t(msg('ui.backup.restore'))} onBack={onBack}>
        <Banner tone="warning">{t(msg('ui.backup.onlyYourOwn'))}</Banner>
        <OpenForm onOpened={setPreview} />
      </Screen>
    );
  }

  const restore = async (): Promise<void> => {
    setBusy(true);
    const redone = await restoreTicked(preview).finally(() => setBusy(false));
    if (redone) setPreview(redone);
    else onRestored();
  };

  return (
    <Screen
      title={t(msg('ui.backup.choose'))}
      onBack={() => setPreview(undefined)}
      footer={<RestoreButton preview={preview} onRestore={restore} />}
    >
      <Lead />
      <div className="stack" inert={busy}>
        <ChangeList preview={preview} onChange={setPreview} />
      </div>
    </Screen>
  );
}
