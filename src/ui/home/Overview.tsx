import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import { errorText, msg } from '../../i18n';
import { sortHoldings } from '../../portfolio';
import { whyNoTotal } from '../../position/no-total';
import { type Account, canSend } from '../../wallet/account';
import { ActionLink } from '../asset/ActionLink';
import {
  Discreet,
  HideBalancesButton,
  isStale,
  Obstacle,
  Outdated,
  Updating,
  useBalance,
  useCoinRate,
  useCurrency,
  useHidden,
  useJettons,
  useOutbox,
} from '../chain-data';
import {
  Badge,
  Banner,
  ButtonRow,
  Card,
  Coins,
  CopyButton,
  ListRow,
  RetryBanner,
  Skeleton,
  shortAddress,
  useLocale,
  useT,
} from '../kit';
import { leftOutText, Total } from '../position/Total';
import { usePosition } from '../position/use-position';
import { useWalletState } from '../session';
import { Aside } from './Aside';
import { Tokens } from './Tokens';

const OrdersRow = lazy(async () => ({ default: (await import('../multisig/OrdersRow')).OrdersRow }));
const UnfinishedRow = lazy(async () => ({ default: (await import('../batch/UnfinishedRow')).UnfinishedRow }));
const Invested = lazy(async () => ({ default: (await import('../position/Invested')).Invested }));
const NamesOnHome = lazy(async () => ({ default: (await import('../names/NamesOnHome')).NamesOnHome }));

export function Overview({ account }: { account: Account }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const balance = useBalance(account);
  const jettons = useJettons(account);
  const price = useCoinRate(account);
  const { useTonapi } = useWalletState().settings;
  const coinPrice = useTonapi ? price.data?.price : undefined;
  const currency = useCurrency(account);
  const hidden = useHidden();
  const holdings = useMemo(() => jettons.data && hidden && sortHoldings(jettons.data, hidden), [jettons.data, hidden]);
  const coins = balance.data?.balance;
  // The rest waits for what Home is opened for, which is either answered or fresh from another page.
  const isLoaded = [balance, jettons].every(
    (query) => query.isFetched || (query.data !== undefined && !isStale(query)),
  );
  const checksNames = isLoaded && account.network === 'mainnet';
  const isUnrated = jettons.data?.some(({ token }) => token.unrated) ?? false;
  const hasTokens = holdings !== undefined || jettons.isError;
  const position = usePosition(account, {
    balance: balance.data,
    holdings,
    lacksTokens: jettons.unread.length > 0,
    coinPrice,
    isLoaded: isLoaded && hasTokens,
  });
  const noTotal = whyNoTotal({ currency, useTonapi, price, isUnrated });
  const total = hasTokens && !noTotal ? position.total : undefined;
  const sources = [balance, jettons, ...(position.query ? [position.query] : [])];
  // A price stands for minutes by design, so only a failure to renew it is news.
  const counted = total !== undefined && price.isError ? [...sources, price] : sources;

  return (
    <main className="screen">
      <h1 className="visually-hidden">{t(msg('ui.home.title'))}</h1>
      <div className="screen-body home">
        <div className="stack">
          <Card className="stack balance-card">
            <div className="cluster">
              <span className="mono muted">{shortAddress(account.friendlyAddress)}</span>
              <CopyButton value={account.friendlyAddress} label={t(msg('ui.chainData.copyAddress'))} />
              <span className="grow" />
              <Updating queries={sources} />
              <HideBalancesButton />
            </div>
            <div>
              <div className="balance-figures">
                {total !== undefined && currency && (
                  <Total value={total} currency={currency} isStale={counted.some(isStale)} />
                )}
                {coins === undefined ? (
                  <BalancePlaceholder failed={balance.isError} />
                ) : (
                  <p
                    className={total === undefined ? 'balance' : 'balance-coins'}
                    data-testid="balance"
                    data-stale={isStale(balance)}
                  >
                    <Discreet>
                      <Coins value={coins} maxDecimals={4} />
                    </Discreet>
                  </p>
                )}
              </div>
              <p className="small muted balance-note" data-testid="total-note">
                {total === undefined ? noTotal && t(noTotal) : leftOutText(position.leftOut, t, locale)}
              </p>
            </div>
            {account.multisig && <Badge icon="users">{t(msg('action.multisig'))}</Badge>}
            {!canSend(account) && <Badge icon="eye">{t(msg('ui.chainData.watchOnly'))}</Badge>}
            <ButtonRow>
              {canSend(account) && (
                <ActionLink to="/send" icon="send" label={msg('ui.chainData.send')} variant="primary" />
              )}
              <ActionLink to="/receive" icon="receive" label={msg('ui.chainData.receive')} />
              <ActionLink to="/swap" icon="swap" label={msg('ui.swap.title')} />
              <ActionLink to="/stake" icon="coin" label={msg('ui.staking.stake')} />
            </ButtonRow>
          </Card>
          <Pending account={account} />
          <Suspense>{account.multisig && <OrdersRow account={account} />}</Suspense>
          <Suspense>{isLoaded && canSend(account) && <UnfinishedRow account={account} />}</Suspense>
          <Suspense>{checksNames && <NamesOnHome account={account} balance={balance} />}</Suspense>
          {balance.data?.status === 'frozen' && <Banner tone="warning">{t(msg('ui.home.frozen'))}</Banner>}
          <Obstacle account={account} />
          <Outdated queries={counted} />
          <LoadFailure title={t(msg('ui.home.noBalance'))} query={balance} />
          <Tokens
            balance={balance.data}
            holdings={position.tokens}
            loading={!jettons.isError}
            coinPrice={coinPrice}
            currency={currency}
            invested={
              position.query && (
                <Suspense>
                  <Invested position={position} currency={noTotal ? undefined : currency} />
                </Suspense>
              )
            }
          />
          {isUnrated && <p className="small muted">{t(msg('ui.home.withoutTonapi'))}</p>}
          <LoadFailure title={t(msg('ui.home.noTokens'))} query={jettons} />
        </div>
        <Aside account={account} />
      </div>
    </main>
  );
}

function BalancePlaceholder({ failed }: { failed: boolean }): ReactNode {
  return <p className="balance muted">{failed ? '—' : <Skeleton width={180} height={40} />}</p>;
}

function LoadFailure({
  title,
  query,
}: {
  title: string;
  query: { isLoadingError: boolean; error: unknown; refetch: () => unknown };
}): ReactNode {
  const t = useT();
  if (!query.isLoadingError) return null;
  return (
    <RetryBanner role="alert" title={title} onRetry={() => query.refetch()}>
      {t(errorText(query.error))}
    </RetryBanner>
  );
}

function Pending({ account }: { account: Account }): ReactNode {
  const t = useT();
  const count = useOutbox(account).data?.filter(({ status }) => status === 'pending').length;
  if (!count) return null;
  return (
    <Card flush>
      <ListRow
        href={account.multisig ? '#/orders' : '#/activity'}
        leading={<span className="spinner muted" />}
        title={t(msg('ui.home.pending', { count }))}
        chevron
      />
    </Card>
  );
}
