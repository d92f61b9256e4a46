import type { ReactNode } from 'react';
import type { DraftAsset } from '../../portfolio';
import type { Account } from '../../wallet';
import { portfolioText, useOutbox } from '../chain-data';
import { EmptyState, ErrorState, LoadingState, Screen, useT } from '../kit';
import { navigate, useRoute } from '../session';
import { SenderField } from './SenderField';
import { SendForm } from './SendForm';
import { text } from './text';
import './send.css';

function assetIn(query: URLSearchParams): DraftAsset | undefined {
  const [address, master] = [query.get('nft'), query.get('jetton')];
  if (address) return { kind: 'nft', address };
  return master ? { kind: 'jetton', master } : undefined;
}

export function SendScreen({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { query } = useRoute();
  const outbox = useOutbox(account);
  const asset = assetIn(query);
  const back = (): void =>
    navigate(
      asset?.kind === 'nft' ? `/nfts/item/${asset.address}` : asset?.kind === 'jetton' ? `/token/${asset.master}` : '/',
    );

  if (account.key && outbox.data) {
    return (
      <SendForm
        key={String(query)}
        account={account}
        newestEntry={outbox.data[0]?.id ?? ''}
        asset={asset}
        link={query.get('link') ?? undefined}
        onBack={back}
      />
    );
  }
  return (
    <Screen title={t(portfolioText.send)} onBack={back}>
      {account.key ? (
        outbox.isError ? (
          <ErrorState error={outbox.error} onRetry={outbox.refetch} />
        ) : (
          <LoadingState />
        )
      ) : (
        <>
          <EmptyState icon="eye" title={t(text.watchOnly)}>
            {t(text.watchOnlyHint)}
          </EmptyState>
          <SenderField account={account} />
        </>
      )}
    </Screen>
  );
}
