import { type ReactNode, useState } from 'react';
import { chainOf } from '../../extension/platform';
import { errorText, msg, type Text } from '../../i18n';
import { fiatValue, shortfallOf } from '../../portfolio';
import { wellKnownJetton } from '../../registry';
import {
  DEFAULT_SLIPPAGE,
  type Pair,
  parseSlippage,
  type Quote,
  rankOffers,
  type SwapAsset,
  swapTransfer,
  usualGas,
  type Venue,
} from '../../swap';
import type { Account } from '../../wallet';
import { formatFiat, TokenLogo, TrustBadge, useBalance, useCurrency } from '../chain-data';
import { withGas } from '../forms';
import { Icon, IconButton, RetryBanner, Skeleton, useLocale, useT } from '../kit';
import {
  checkedAgainst,
  GetSide,
  PaySide,
  ReadFailure,
  TradeScreen,
  type TradeTransfer,
  useJettonBalance,
  useTradeAmount,
} from '../trading';
import { Cautions } from './Cautions';
import { ExchangeChoice } from './ExchangeChoice';
import { QuoteDetails, type SlippageField, unitBetween } from './QuoteDetails';
import { TokenPicker } from './TokenPicker';
import { type Exchange, useExchanges } from './use-exchanges';
import { type SwapToken, useSwapToken } from './use-swap-token';

function useSlippage(): SlippageField {
  const [text, onChange] = useState(String(DEFAULT_SLIPPAGE / 100));
  try {
    return { text, onChange, value: parseSlippage(text) };
  } catch (error) {
    return { text, onChange, problem: errorText(error) };
  }
}

function worthOf(amount: bigint | undefined, { unit, price }: SwapToken): number | undefined {
  return amount !== undefined && unit && price !== undefined ? fiatValue(amount, unit, price) : undefined;
}

export function SwapForm({ account, venues, start }: { account: Account; venues: Venue[]; start: Pair }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const currency = useCurrency(account);
  const [pair, setPair] = useState(start);
  const [choosing, setChoosing] = useState<keyof Pair>();
  const [preferred, setPreferred] = useState<string>();
  const slippage = useSlippage();
  const from = useSwapToken(account, pair.from);
  const to = useSwapToken(account, pair.to);
  const coins = useBalance(account);
  const master = pair.from === 'coin' ? undefined : pair.from;
  const jettons = useJettonBalance(account, master);
  const balance = (master ? jettons : coins).data?.balance;
  const funds =
    coins.data && balance !== undefined
      ? { coins: coins.data.balance, jettons: jettons.data?.balance, gas: usualGas(pair) }
      : undefined;
  const typed = useTradeAmount(from.unit, funds);
  const exchanges = useExchanges(venues, pair, typed.amount);
  const offers = rankOffers(
    exchanges.flatMap(({ quotes }) => quotes),
    ({ amountIn, gas }) => !funds || !from.unit || !shortfallOf(amountIn, from.unit, { ...funds, gas }),
  );
  const offer = offers.find(({ quote }) => quote.venue === preferred) ?? offers[0];
  const shown = offer && from.unit && to.unit && { quote: offer.quote, from: from.unit, to: to.unit };
  const field = shown && funds ? checkedAgainst(typed, shown.from, { ...funds, gas: shown.quote.gas }) : typed;
  const between = shown && unitBetween(shown.quote);
  const queries = [from.query, to.query, jettons, ...(coins.data ? [] : [coins])];
  const isUnread = queries.some(({ isError }) => isError);
  const failed = isUnread || exchanges.every(({ failure }) => failure !== undefined);
  const [paid, received] = [worthOf(field.amount, from), worthOf(shown?.quote.amountOut, to)];
  const inCurrency = (value?: number): string | undefined =>
    value !== undefined && currency ? formatFiat(value, currency, locale) : undefined;

  function change(next: Pair): void {
    // The same figure in another token is another sum altogether.
    if (next.from !== pair.from) field.type('');
    setPair(next);
    setPreferred(undefined);
    setChoosing(undefined);
  }
  const flip = (): void => change({ from: pair.to, to: pair.from });
  const choose = (side: keyof Pair, asset: SwapAsset): void =>
    asset === pair[side === 'from' ? 'to' : 'from'] ? flip() : change({ ...pair, [side]: asset });

  async function prepare(quote: Quote, slippage: number): Promise<TradeTransfer> {
    const market = exchanges.find(({ venue }) => venue.name === quote.venue)?.market;
    const reopened = await market?.refetch({ throwOnError: true });
    const { messages, validUntil } = swapTransfer({
      account,
      jettonWallet: jettons.data?.wallet,
      slippage,
      shown: quote,
      fresh: (await reopened?.data?.quotes(quote.amountIn)) ?? [],
      now: await chainOf(account.network, 'urgent').now(),
    });
    const mayWantMoreGas = master && !wellKnownJetton(master, account.network);
    return {
      messages: mayWantMoreGas ? await Promise.all(messages.map((message) => withGas(account, message))) : messages,
      validUntil,
    };
  }
  const { value: tolerance } = slippage;

  return (
    <>
      <TradeScreen
        account={account}
        title={msg('ui.swap.title')}
        subject={[pair.from, pair.to, field.text, slippage.text, preferred].join()}
        prepare={shown && field.payable && tolerance ? () => prepare(shown.quote, tolerance) : undefined}
      >
        <PaySide
          title={msg('ui.trading.youPay')}
          field={field}
          unit={from.unit}
          balance={balance}
          worth={inCurrency(paid)}
          badge={from.token && <TrustBadge token={from.token} />}
          asset={<AssetButton side={from} label={msg('ui.swap.chooseFrom')} onClick={() => setChoosing('from')} />}
        />
        <IconButton className="swap-flip" icon="swap" label={t(msg('ui.swap.flip'))} onClick={flip} />
        <GetSide
          title={msg('ui.trading.youGet')}
          amount={shown?.quote.amountOut}
          loading={field.text !== '' && !shown && !failed && (field.amount !== undefined || !from.unit)}
          unit={to.unit}
          worth={inCurrency(received)}
          badge={to.token && <TrustBadge token={to.token} />}
          asset={<AssetButton side={to} label={msg('ui.swap.chooseTo')} onClick={() => setChoosing('to')} />}
        />
        <ReadFailure title={msg('ui.swap.noQuote')} queries={queries} />
        {failed && !isUnread && <NoQuote exchanges={exchanges} />}
        <Cautions
          account={account}
          from={from}
          to={to}
          quote={shown?.quote}
          worth={paid !== undefined && received !== undefined ? { paid, received } : undefined}
          slippage={tolerance}
        />
        <ExchangeChoice
          exchanges={exchanges}
          offers={offers}
          chosen={offer}
          unit={to.unit}
          hasAmount={field.amount !== undefined}
          onChoose={setPreferred}
        />
        <QuoteDetails shown={shown} slippage={slippage} />
        {between && <p className="trade-note">{t(msg('ui.swap.mayStopHalfway', { symbol: between.symbol }))}</p>}
        <p className="trade-note">
          {t(msg('ui.swap.onlyThese', { venues: new Intl.ListFormat(locale).format(venues.map(({ name }) => name)) }))}
        </p>
      </TradeScreen>
      {choosing && (
        <TokenPicker
          account={account}
          onChoose={(asset) => choose(choosing, asset)}
          onClose={() => setChoosing(undefined)}
        />
      )}
    </>
  );
}

function NoQuote({ exchanges }: { exchanges: Exchange[] }): ReactNode {
  const t = useT();
  return (
    <RetryBanner
      role="alert"
      title={t(msg('ui.swap.noQuote'))}
      busy={exchanges.some(({ market }) => market.isFetching)}
      onRetry={() => exchanges.map(({ market }) => market.refetch())}
    >
      {t(msg('ui.swap.noneQuoted'))}
    </RetryBanner>
  );
}

function AssetButton({ side, label, onClick }: { side: SwapToken; label: Text; onClick: () => void }): ReactNode {
  const t = useT();
  const symbol = (side.token ?? side.unit)?.symbol;
  return (
    <button type="button" className="trade-asset" aria-haspopup="dialog" onClick={onClick}>
      <span className="visually-hidden">{t(label)}</span>
      {symbol === undefined ? <Skeleton width={28} height={28} round /> : <TokenLogo token={side.token} size={28} />}
      <bdi className="truncate">{symbol ?? '…'}</bdi>
      <Icon name="chevronDown" size={16} />
    </button>
  );
}
