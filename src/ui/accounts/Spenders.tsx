import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { errorText, msg } from '../../i18n';
import { friendlyAddress } from '../../ton';
import { type Account, contractOf, type Spender, signerOf } from '../../wallet';
import { useOutbox } from '../chain-data';
import { Address, Banner, Button, Card, ErrorBanner, RetryBanner, Section, Spinner, useAction, useT } from '../kit';

/** Its plugins or extensions, if its contract can have any. */
export function Spenders({ account }: { account: Account }): ReactNode {
  const t = useT();
  const kind = account.key && contractOf(account.key).spenders?.kind;
  if (!kind) return null;
  return (
    <Section title={t(kind === 'extension' ? msg('ui.accounts.extensions') : msg('ui.accounts.plugins'))}>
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
    return (
      <RetryBanner title={t(msg('ui.accounts.notChecked'))} buttonIcon="refresh" onRetry={() => refetch()}>
        {t(errorText(error))}
      </RetryBanner>
    );
  }
  if (!data?.length)
    return <Card className="spenders-none muted">{data ? t(msg('ui.accounts.noSpenders')) : <Spinner />}</Card>;
  return (
    <>
      <Banner tone="warning">{t(msg('ui.accounts.spendersWarning'))}</Banner>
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
  const cannot = signerOf(account).lacks.spenderRemoval;
  const remove = useAction(() => wallet.requestTransfer(account.id, { messages: [], removeSpender: spender.address }));
  return (
    <Card className="section">
      <Address value={friendlyAddress(spender.address, account.network, true)} />
      <ErrorBanner error={remove.error} />
      {cannot ? (
        <p className="small muted">{t(cannot)}</p>
      ) : (
        <Button small icon="trash" busy={remove.busy || removing} onClick={() => remove.run()}>
          {t(removing ? msg('ui.accounts.removing') : msg('ui.forms.remove'))}
        </Button>
      )}
    </Card>
  );
}
