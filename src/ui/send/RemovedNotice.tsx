import type { ReactNode } from 'react';
import { asLabel, msg } from '../../i18n';
import type { Draft } from '../../send';
import { Banner, Button, useT } from '../kit';

/** What left the form with its last recipient. */
export function RemovedNotice({ draft, onPutBack }: { draft: Draft; onPutBack: () => void }): ReactNode {
  const t = useT();
  const { removed, aside } = draft;
  const said = [
    removed && t(msg('ui.send.termsRemoved')),
    aside && t(msg('ui.send.commentSetAside', { comment: asLabel(aside.text, 32) })),
  ].filter(Boolean);
  if (said.length === 0) return null;
  const putBack = aside && (
    <Button small onClick={onPutBack}>
      {t(msg('ui.send.putBack'))}
    </Button>
  );
  return (
    <Banner role="status" action={putBack}>
      {said.join(' ')}
    </Banner>
  );
}
