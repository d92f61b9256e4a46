import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import { COIN_UNIT, fiatValue, type JettonHolding, type SortedHoldings, type Token } from '../../portfolio';
import { COIN } from '../../ton';
import { type Balance, formatFiat, TokenLogo, TrustBadge, UnitAmount } from '../chain-data';
import { Amount, Button, Card, EmptyState, ListRow, Section, Skeleton, useLocale, useT } from '../kit';

interface TokensProps {
  balance?: Balance;
  holdings?: SortedHoldings;
  /** Whether missing holdings are still to come. */
  loading: boolean;
  coinPrice?: number;
  currency?: string;
}

const FIRST_UNVERIFIED = 5;
const ROW_DECIMALS = 4;

export function Tokens({ balance, holdings, loading, coinPrice, currency }: TokensProps): ReactNode {
  const t = useT();
  const { verified = [], unverified = [], hidden = [] } = holdings ?? {};
  const extras = Object.entries(balance?.extraCurrencies ?? {});
  const rows = (list: JettonHolding[]): ReactNode[] =>
    list.map(({ token, balance, price }) => (
      <TokenRow key={token.master} token={token} amount={balance} price={price} currency={currency} />
    ));

  if (
    holdings &&
    balance?.balance === 0n &&
    verified.length + unverified.length + hidden.length + extras.length === 0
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
          {balance && <TokenRow amount={balance.balance} price={coinPrice} currency={currency} />}
          {rows(verified)}
          {extras.map(([id, amount]) => (
            <ListRow
              key={id}
              title={t(msg('ui.home.extraCurrency', { id }))}
              trailing={<Amount value={amount} decimals={0} />}
            />
          ))}
          {!holdings && loading && (
            <ListRow leading={<Skeleton width={36} height={36} round />} title={<Skeleton width={120} />} />
          )}
        </Card>
      )}
      <FoldedRows
        title={t(msg('ui.home.unverified'))}
        rows={rows(unverified)}
        first={FIRST_UNVERIFIED}
        more={t(msg('ui.home.showAll', { count: unverified.length }))}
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

function TokenRow({
  token,
  amount,
  price,
  currency,
}: {
  token?: Token;
  amount: bigint;
  price?: number;
  currency?: string;
}): ReactNode {
  const locale = useLocale();
  const unit = token ?? COIN_UNIT;
  const priced = price !== undefined && currency !== undefined;
  return (
    <ListRow
      href={token && `#/token/${token.master}`}
      leading={<TokenLogo token={token} />}
      title={<bdi>{token?.name ?? COIN}</bdi>}
      subtitle={
        priced
          ? formatFiat(price, currency, locale)
          : token && token.trust !== 'verified' && <TrustBadge token={token} />
      }
      trailing={
        <span className="token-value">
          <UnitAmount amount={amount} unit={unit} maxDecimals={ROW_DECIMALS} />
          {priced && (
            <span className="small muted">{formatFiat(fiatValue(amount, unit, price), currency, locale)}</span>
          )}
        </span>
      }
    />
  );
}
