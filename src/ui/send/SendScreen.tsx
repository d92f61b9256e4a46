import { useQuery } from '@tanstack/react-query';
import { lazy, type ReactNode, useEffect } from 'react';
import { chainOf } from '../../extension/platform';
import { msg } from '../../i18n';
import type { DraftAsset } from '../../send';
import { type Account, canSend } from '../../wallet';
import { COIN_ROUTE } from '../asset/route';
import { useOutbox } from '../chain-data';
import { EmptyState, ErrorState, LoadingState, Screen, useT } from '../kit';
import { navigate, useRoute } from '../session';
import { SenderField } from './SenderField';
import { SendForm } from './SendForm';
import { loadDraft } from './saved-draft';
import './send.css';

const BatchScreen = lazy(async () => ({ default: (await import('../batch')).BatchScreen }));

function assetIn(query: URLSearchParams): DraftAsset | undefined {
  const [address, master] = [query.get('nft'), query.get('jetton')];
  if (address) return { kind: 'nft', address };
  if (query.has('coin')) return { kind: 'coin' };
  return master ? { kind: 'jetton', master } : undefined;
}

function pageOf(asset: DraftAsset): string {
  if (asset.kind === 'nft') return `/nfts/item/${asset.address}`;
  return `/token/${asset.kind === 'jetton' ? asset.master : COIN_ROUTE}`;
}

export function SendScreen({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { query, segments } = useRoute();
  const outbox = useOutbox(account);
  const asset = assetIn(query);
  const link = query.get('link') ?? undefined;
  const kept = useQuery({
    queryKey: [account.id, 'draft', String(query)],
    queryFn: () => loadDraft(account),
    gcTime: 0,
  });
  const { network, address } = account;
  const sends = canSend(account);
  useEffect(() => {
    if (sends)
      chainOf(network, 'normal')
        .prefetch(address)
        .catch(() => {});
  }, [sends, network, address]);
  const back = (): void => navigate(asset ? pageOf(asset) : '/');

  if (sends && segments[1] === 'many') return <BatchScreen account={account} />;
  if (sends && outbox.data && kept.isFetchedAfterMount) {
    const isSent = outbox.data.some(({ form }) => form !== undefined && form === kept.data?.form);
    return (
      <SendForm
        key={String(query)}
        account={account}
        asset={asset}
        link={link}
        kept={(link === undefined && !isSent && kept.data) || undefined}
        onBack={back}
      />
    );
  }
  return (
    <Screen title={t(msg('ui.chainData.send'))} onBack={back}>
      {sends ? (
        outbox.isError ? (
          <ErrorState error={outbox.error} onRetry={outbox.refetch} />
        ) : (
          <LoadingState />
        )
      ) : (
        <>
          <EmptyState icon="eye" title={t(msg('ui.send.watchOnly'))}>
            {t(msg('ui.send.watchOnlyHint'))}
          </EmptyState>
          <SenderField account={account} />
        </>
      )}
    </Screen>
  );
}
