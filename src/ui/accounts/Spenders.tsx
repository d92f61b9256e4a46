import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { errorText } from '../../i18n';
import { friendlyAddress } from '../../ton';
import type { Account, Spender } from '../../wallet';
import { useOutbox } from '../chain-data';
import { editingText } from '../forms';
import { Address, Banner, Button, Card, commonText, ErrorBanner, Section, Spinner, useAction, useT } from '../kit';
import { text } from './text';

/** A v4 wallet's plugins or a v5r1 wallet's extensions. Older versions have neither. */
export function Spenders({ account }: { account: Account }): ReactNode {
  const t = useT();
  const version = account.key?.version;
  if (version !== 'v5r1' && version !== 'v4r2') return null;
  return (
    <Section title={t(version === 'v5r1' ? text.extensions : text.plugins)}>
      <SpenderList account={account} />
    </Section>
  );
}

function SpenderList({ account }: { account: Account }): ReactNode {
  const t = useT();
  const outbox = useOutbox(account).data ?? [];
  const pending = outbox.filter(({ status }) => status === 'pending');
  const lastSettled = outbox.find(({ status }) => status !== 'pending')?.id;
  const { data, error, refetch } = useQuery({
    queryKey: ['spenders', account.id, lastSettled],
    queryFn: () => wallet.spenders(account.id),
    placeholderData: keepPreviousData,
  });
  if (error) {
    const retry = (
      <Button small icon="refresh" onClick={() => refetch()}>
        {t(commonText.retry)}
      </Button>
    );
    return (
      <Banner tone="warning" title={t(text.notChecked)} action={retry}>
        {t(errorText(error))}
      </Banner>
    );
  }
  if (!data?.length) return <Card className="spenders-none muted">{data ? t(text.noSpenders) : <Spinner />}</Card>;
  return (
    <>
      <Banner tone="warning">{t(text.spendersWarning)}</Banner>
      {data.map((spender) => (
        <SpenderCard
          key={spender.address}
          account={account}
          spender={spender}
          removing={pending.some(({ intent }) => intent.removeSpender === spender.address)}
        />
      ))}
    </>
  );
}

function SpenderCard(props: { account: Account; spender: Spender; removing: boolean }): ReactNode {
  const { account, spender, removing } = props;
  const t = useT();
  const remove = useAction(() => wallet.requestTransfer(account.id, { messages: [], removeSpender: spender.address }));
  return (
    <Card className="section">
      <Address value={friendlyAddress(spender.address, account.network, true)} />
      <ErrorBanner error={remove.error} />
      <Button small icon="trash" busy={remove.busy || removing} onClick={() => remove.run()}>
        {t(removing ? text.removing : editingText.remove)}
      </Button>
    </Card>
  );
}
