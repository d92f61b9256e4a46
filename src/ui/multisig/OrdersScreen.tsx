import type { ReactNode } from 'react';
import { errorText, msg } from '../../i18n';
import type { Account } from '../../wallet';
import { useOutbox } from '../chain-data';
import { Banner, EmptyState, ErrorState, LoadingState, RetryBanner, Screen, useT } from '../kit';
import { navigate } from '../session';
import { OrderCard } from './OrderCard';
import { useMembers, useOrders } from './queries';
import './multisig.css';

const ORDERS_EVERY_MS = 10_000;

export function OrdersScreen({ account }: { account: Account }): ReactNode {
  const t = useT();
  return (
    <Screen title={t(msg('ui.multisig.orders'))} onBack={() => navigate('/')}>
      <LastSent account={account} />
      <Orders account={account} />
    </Screen>
  );
}

/** An order or an approval is a transfer of the member's wallet, so the multisig's own Activity does not show its fate. */
function LastSent({ account }: { account: Account }): ReactNode {
  const t = useT();
  const [last] = useOutbox(account).data ?? [];
  if (!last || last.status === 'confirmed') return null;
  const { name } = last.intent.account;
  return last.status === 'pending' ? (
    <Banner icon="clock" role="status">
      {t(msg('ui.multisig.onItsWay', { name }))}
    </Banner>
  ) : (
    <Banner tone="warning" role="status" title={t(msg(`background.${last.status}`))}>
      {last.result?.failure && `${t(last.result.failure)} `}
      {t(msg('ui.multisig.seeMember', { name }))}
    </Banner>
  );
}

function Orders({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { data, error, refetch } = useOrders(account, ORDERS_EVERY_MS);
  const members = useMembers(account, data?.multisig);
  if (!data) return error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />;
  const failure = error ? errorText(error) : data.failure;
  return (
    <>
      {failure && (
        <RetryBanner role="alert" title={t(msg('ui.multisig.mayBeMissing'))} onRetry={() => refetch()}>
          {t(failure)}
        </RetryBanner>
      )}
      {data.orders.length === 0 && !failure && (
        <EmptyState icon="users" title={t(msg('ui.multisig.noOrders'))}>
          {t(msg('ui.multisig.noOrdersHint'))}
        </EmptyState>
      )}
      {data.orders.map((order) => (
        <OrderCard key={order.address} account={account} order={order} members={members} />
      ))}
      {!data.complete && <p className="small muted">{t(msg('ui.multisig.byIndex'))}</p>}
    </>
  );
}
