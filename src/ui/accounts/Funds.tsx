import type { ReactNode } from 'react';
import { errorText, msg, type Text } from '../../i18n';
import type { Account } from '../../wallet';
import { Discreet, formatFiat, formatMoment, useHidesBalances } from '../chain-data';
import { Card, Coins, fitFigure, Icon, RetryBanner, Skeleton, useLocale, useT } from '../kit';
import type { ListedFunds } from './use-funds';
import { type Sum, sumOf } from './worth';

// Few enough for a row's two figures to share a line.
const SHOWN_DECIMALS = 2;

const outdated = (since: number, locale: string): Text =>
  msg('ui.chainData.outdated', { moment: formatMoment(since / 1000, locale) });

function CoinsOrBlank({ coins, funds }: { coins?: bigint; funds: ListedFunds }): ReactNode {
  const blank = funds.isUpdating ? <Skeleton width={90} /> : '—';
  return <Discreet>{coins === undefined ? blank : <Coins value={coins} maxDecimals={SHOWN_DECIMALS} />}</Discreet>;
}

function Fiat({ value, currency }: { value: number; currency: string }): ReactNode {
  const figure = formatFiat(value, currency, useLocale());
  return (
    <Discreet>
      <bdi className="amount" style={fitFigure(figure)}>
        ≈&nbsp;{figure}
      </bdi>
    </Discreet>
  );
}

export function AccountFunds({ account, funds }: { account: Account; funds: ListedFunds }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { coins, value, gap, staleSince } = funds.of(account);
  const since = staleSince !== undefined && t(outdated(staleSince, locale));
  return (
    <span className="account-funds" data-stale={staleSince !== undefined}>
      <span className="account-coins">
        <CoinsOrBlank coins={coins} funds={funds} />
        {since && (
          <span className="cluster" role="img" aria-label={since} title={since}>
            <Icon name="clock" size={13} />
          </span>
        )}
      </span>
      {value !== undefined &&
        (gap ? (
          <Discreet>{t(msg('ui.accounts.orMore', { value: formatFiat(value, funds.currency, locale) }))}</Discreet>
        ) : (
          <Fiat value={value} currency={funds.currency} />
        ))}
    </span>
  );
}

function standingOf(sum: Sum, { lacksPrice, currency }: ListedFunds, locale: string): Text {
  if (lacksPrice && sum.withCoins === sum.accounts) return msg('ui.accounts.noPrice', { currency });
  if (sum.gap === 'unpriced') return msg('ui.accounts.unpricedTokens', { currency });
  if (!sum.gap && sum.staleSince !== undefined) return outdated(sum.staleSince, locale);
  return msg('ui.accounts.countedInFull', { count: sum.whole, total: sum.accounts });
}

/** It has its lines before their figures come, so that the rows under it do not move while one is being chosen. */
export function FundsSum({ accounts, funds }: { accounts: Account[]; funds: ListedFunds }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const isShown = !useHidesBalances();
  const sum = sumOf(accounts, funds.of);
  if (sum.accounts === 0) return null;
  const coins = <CoinsOrBlank coins={sum.coins} funds={funds} />;
  return (
    <Card className="stack tight" data-testid="accounts-sum" data-stale={sum.staleSince !== undefined}>
      <div className="cluster">
        <h2 className="section-title grow">
          {t(isShown && sum.gap ? msg('ui.accounts.partialTotal') : msg('ui.accounts.total'))}
        </h2>
        <span className="cluster" role="status">
          {funds.isUpdating && (
            <span className="spinner muted" role="img" aria-label={t(msg('ui.chainData.updating'))} />
          )}
        </span>
      </div>
      <p className="accounts-sum">
        {sum.value === undefined ? coins : <Fiat value={sum.value} currency={funds.currency} />}
      </p>
      {isShown && (
        <>
          {!funds.lacksPrice && <p className="accounts-sum-coins">{sum.value !== undefined && coins}</p>}
          <p className="small">{t(standingOf(sum, funds, locale))}</p>
          <p className="small muted">{t(msg('ui.accounts.notCounted'))}</p>
        </>
      )}
    </Card>
  );
}

export function FundsFailure({ funds }: { funds: ListedFunds }): ReactNode {
  const t = useT();
  if (funds.error === undefined) return null;
  return (
    <RetryBanner role="alert" title={t(msg('ui.accounts.notLoaded'))} onRetry={funds.retry}>
      {t(errorText(funds.error))}
    </RetryBanner>
  );
}
