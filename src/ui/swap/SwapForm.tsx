import { type ReactNode, useState } from 'react';
import { chainOf } from '../../extension/platform';
import { errorText, msg, type Text } from '../../i18n';
import { fiatValue } from '../../portfolio';
import { wellKnownJetton } from '../../registry';
import {
  DEFAULT_SLIPPAGE,
  type Pair,
  parseSlippage,
  type Quote,
  type SwapAsset,
  swapTransfer,
  type Venue,
} from '../../swap';
import type { Account } from '../../wallet';
import { formatFiat, TokenLogo, TrustBadge, useBalance, useCurrency } from '../chain-data';
import { withGas } from '../forms';
import { Icon, IconButton, Skeleton, useLocale, useT } from '../kit';
import {
  GetSide,
  PaySide,
  ReadFailure,
  TradeScreen,
  type TradeTransfer,
  useJettonBalance,
  useTradeAmount,
} from '../trading';
import { Cautions } from './Cautions';
import { QuoteDetails, type SlippageField } from './QuoteDetails';
import { TokenPicker } from './TokenPicker';
import { useMarket, useQuote } from './use-quote';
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
  const slippage = useSlippage();
  const from = useSwapToken(account, pair.from);
  const to = useSwapToken(account, pair.to);
  const market = useMarket(venues, pair);
  const coins = useBalance(account);
  const master = pair.from === 'coin' ? undefined : pair.from;
  const jettons = useJettonBalance(account, master);
  const balance = (master ? jettons : coins).data?.balance;
  const funds =
    coins.data && market.data && balance !== undefined
      ? { coins: coins.data.balance, jettons: jettons.data?.balance, gas: market.data.gas }
      : undefined;
  const field = useTradeAmount(from.unit, funds);
  const quoted = useQuote(market, pair, field.amount);
  const shown = quoted.data && from.unit && to.unit && { quote: quoted.data, from: from.unit, to: to.unit };
  const queries = [market, from.query, to.query, jettons, ...(coins.data ? [] : [coins])];
  const failed = quoted.isError || queries.some(({ isError }) => isError);
  const [paid, received] = [worthOf(field.amount, from), worthOf(shown?.quote.amountOut, to)];
  const inCurrency = (value?: number): string | undefined =>
    value !== undefined && currency ? formatFiat(value, currency, locale) : undefined;

  function change(next: Pair): void {
    // The same figure in another token is another sum altogether.
    if (next.from !== pair.from) field.type('');
    setPair(next);
    setChoosing(undefined);
  }
  const flip = (): void => change({ from: pair.to, to: pair.from });
  const choose = (side: keyof Pair, asset: SwapAsset): void =>
    asset === pair[side === 'from' ? 'to' : 'from'] ? flip() : change({ ...pair, [side]: asset });

  async function prepare(quote: Quote, slippage: number): Promise<TradeTransfer> {
    const reopened = await market.refetch({ throwOnError: true });
    if (!reopened.data) throw reopened.error;
    const { messages, validUntil } = swapTransfer({
      account,
      jettonWallet: jettons.data?.wallet,
      slippage,
      shown: quote,
      fresh: await reopened.data.quote(quote.amountIn),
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
        subject={[pair.from, pair.to, field.text, slippage.text].join()}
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
        <Cautions
          account={account}
          from={from}
          to={to}
          quote={shown?.quote}
          refusal={quoted.error ? errorText(quoted.error) : undefined}
          worth={paid !== undefined && received !== undefined ? { paid, received } : undefined}
          slippage={tolerance}
        />
        <QuoteDetails shown={shown} slippage={slippage} />
        {shown && shown.quote.steps.length > 1 && <p className="trade-note">{t(msg('ui.swap.mayStopHalfway'))}</p>}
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
