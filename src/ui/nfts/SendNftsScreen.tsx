import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import { MOST_NFTS } from '../../send';
import { type Account, canSend } from '../../wallet';
import { useOutbox } from '../chain-data';
import { EmptyState, ErrorState, LoadingState, Screen, useT } from '../kit';
import { loadDraft } from '../send/saved-draft';
import { navigate } from '../session';
import { SendNftsForm } from './SendNftsForm';
import type { Selecting } from './use-selection';
import '../send/send.css';

interface SendNftsScreenProps {
  account: Account;
  selecting: Selecting;
  /** The list to go back to. */
  from: string;
}

export function SendNftsScreen({ account, selecting, from }: SendNftsScreenProps): ReactNode {
  const t = useT();
  const outbox = useOutbox(account);
  const kept = useQuery({ queryKey: [account.id, 'draft', 'nfts'], queryFn: () => loadDraft(account), gcTime: 0 });
  // A selection ends when its first part is signed. The form must not see that as a change, and take back the rest.
  const [selection, setSelection] = useState<Selecting['selection']>();
  if (!selection && outbox.data && selecting.selection) setSelection(selecting.selection);
  const back = (): void => navigate(from);

  function obstacle(): ReactNode {
    if (!canSend(account)) {
      return (
        <EmptyState icon="eye" title={t(msg('ui.send.watchOnly'))}>
          {t(msg('ui.send.watchOnlyHint'))}
        </EmptyState>
      );
    }
    if (outbox.isLoadingError) return <ErrorState error={outbox.error} onRetry={outbox.refetch} />;
    if (!outbox.data || !kept.isFetchedAfterMount) return <LoadingState />;
    const count = selection?.addresses.length ?? 0;
    if (count === 0) return <EmptyState icon="grid" title={t(msg('ui.nfts.noneSelected'))} />;
    return count > MOST_NFTS && <EmptyState icon="grid" title={t(msg('ui.nfts.tooMany', { most: MOST_NFTS }))} />;
  }

  const instead = obstacle();
  return (
    <div className="nft-send">
      {instead || !selection ? (
        <Screen title={t(msg('ui.nfts.sendTitle'))} onBack={back}>
          {instead}
        </Screen>
      ) : (
        <SendNftsForm
          account={account}
          selection={selection}
          kept={kept.data?.form.startsWith(`${selection.id} `) ? kept.data.draft : undefined}
          onRemove={(address) => selecting.pick([address], false)}
          onBack={back}
        />
      )}
    </div>
  );
}
