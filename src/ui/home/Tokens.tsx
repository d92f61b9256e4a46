import { lazy, type ReactNode, Suspense, useState } from 'react';
import { msg } from '../../i18n';
import { COIN_UNIT, fiatValue, type JettonHolding, type SortedHoldings } from '../../portfolio';
import { COIN } from '../../ton';
import type { Account } from '../../wallet';
import { PriceChange } from '../asset/PriceChange';
import { COIN_ROUTE } from '../asset/route';
import './token-rows.css';
import {
  type Balance,
  currentRate,
  Discreet,
  formatFiat,
  TokenLogo,
  TrustBadge,
  UnitAmount,
  useCoinRate,
  useJettons,
} from '../chain-data';
import { Amount, Button, Card, EmptyState, Icon, ListRow, Section, Skeleton, useLocale, useT } from '../kit';
import { useActiveAccount } from '../session';

const AddTokenDialog = lazy(async () => ({ default: (await import('../asset/AddTokenDialog')).AddTokenDialog }));
const UnreadRows = lazy(async () => ({ default: (await import('../asset/UnreadRows')).UnreadRows }));

interface TokensProps {
  balance?: Balance;
  holdings?: SortedHoldings;
  /** Whether missing holdings are still to come. */
  loading: boolean;
  coinPrice?: number;
  currency?: string;
  /** Pool shares and payouts, if there are any. They come before what is unverified. */
  invested?: ReactNode;
}

const FIRST_UNVERIFIED = 5;
const ROW_DECIMALS = 4;

export function Tokens(props: TokensProps): ReactNode {
  const t = useT();
  const account = useActiveAccount();
  const [adding, setAdding] = useState(false);
  if (!account) return null;
  return (
    <>
      <Rows account={account} {...props} />
      {props.holdings && (
        <Button variant="ghost" small icon="plus" onClick={() => setAdding(true)}>
          {t(msg('ui.asset.add'))}
        </Button>
      )}
      <Suspense>{adding && <AddTokenDialog account={account} onClose={() => setAdding(false)} />}</Suspense>
    </>
  );
}

function Rows({
  account,
  balance,
  holdings,
  loading,
  coinPrice,
  currency,
  invested,
}: TokensProps & { account: Account }): ReactNode {
  const t = useT();
  const coinRate = currentRate(useCoinRate(account, false));
  const { unread } = useJettons(account, false);
  const { verified = [], unverified = [], hidden = [] } = holdings ?? {};
  const pinned = [...verified, ...unverified].filter(({ pin }) => pin).sort((a, b) => Number(a.pin) - Number(b.pin));
  const unpinned = (list: JettonHolding[]): JettonHolding[] => list.filter(({ pin }) => !pin);
  const extras = Object.entries(balance?.extraCurrencies ?? {});
  const rows = (list: JettonHolding[]): ReactNode[] =>
    list.map((holding) => <TokenRow key={holding.token.master} {...holding} currency={currency} />);
  const apart = unpinned(unverified);

  if (
    holdings &&
    !invested &&
    balance?.balance === 0n &&
    verified.length + unverified.length + hidden.length + extras.length + unread.length === 0
  ) {
    return (
      <EmptyState icon="wallet" title={t(msg('ui.home.empty'))}>
        {t(msg('ui.home.emptyHint'))}
      </EmptyState>
    );
  }
  return (
    <>
      {(balance || holdings || loading) && (
        <Card flush>
          {balance && (
            <TokenRow balance={balance.balance} price={coinPrice} dayChange={coinRate?.dayChange} currency={currency} />
          )}
          {rows([...pinned, ...unpinned(verified)])}
          <Suspense>{unread.length > 0 && <UnreadRows tokens={unread} network={account.network} />}</Suspense>
          {extras.map(([id, amount]) => (
            <ListRow
              key={id}
              title={t(msg('ui.home.extraCurrency', { id }))}
              trailing={
                <Discreet>
                  <Amount value={amount} decimals={0} />
                </Discreet>
              }
            />
          ))}
          {!holdings && loading && (
            <ListRow leading={<Skeleton width={36} height={36} round />} title={<Skeleton width={120} />} />
          )}
        </Card>
      )}
      {invested}
      <FoldedRows
        title={t(msg('ui.home.unverified'))}
        rows={rows(apart)}
        first={Math.max(FIRST_UNVERIFIED, apart.findLastIndex(({ added }) => added) + 1)}
        more={t(msg('ui.home.showAll', { count: apart.length }))}
      />
      <FoldedRows
        title={t(msg('ui.home.hidden'))}
        rows={rows(hidden)}
        first={0}
        more={t(msg('ui.home.showHidden', { count: hidden.length }))}
      />
    </>
  );
}

function FoldedRows({
  title,
  rows,
  first,
  more,
}: {
  title: string;
  rows: ReactNode[];
  first: number;
  more: string;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const shown = open ? rows : rows.slice(0, first);
  return (
    <>
      {shown.length > 0 && (
        <Section title={title}>
          <Card flush>{shown}</Card>
        </Section>
      )}
      {shown.length < rows.length && (
        <Button variant="ghost" small onClick={() => setOpen(true)}>
          {more}
        </Button>
      )}
    </>
  );
}

/** Without a token, the coin's. */
function TokenRow(props: Partial<JettonHolding> & { balance: bigint; currency?: string }): ReactNode {
  const { token, balance, price, dayChange, pin, currency } = props;
  const t = useT();
  const locale = useLocale();
  const unit = token ?? COIN_UNIT;
  const priced = price !== undefined && currency !== undefined;
  return (
    <ListRow
      href={`#/token/${token?.master ?? COIN_ROUTE}`}
      leading={
        <span className="token-logo">
          <TokenLogo token={token} />
          {pin && (
            <span className="token-pin" role="img" aria-label={t(msg('ui.asset.pinned'))}>
              <Icon name="pin" size={11} />
            </span>
          )}
        </span>
      }
      title={<bdi>{token?.name ?? COIN}</bdi>}
      subtitle={
        priced ? (
          <>
            {formatFiat(price, currency, locale)} {dayChange !== undefined && <PriceChange share={dayChange} />}
          </>
        ) : (
          token && token.trust !== 'verified' && <TrustBadge token={token} />
        )
      }
      trailing={
        <span className="token-value">
          <Discreet>
            <UnitAmount amount={balance} unit={unit} maxDecimals={ROW_DECIMALS} />
          </Discreet>
          {priced && (
            <span className="small muted">
              <Discreet>{formatFiat(fiatValue(balance, unit, price), currency, locale)}</Discreet>
            </span>
          )}
        </span>
      }
    />
  );
}
