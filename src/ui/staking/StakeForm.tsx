import { type ReactNode, useId, useState } from 'react';
import { errorText, msg, type Text } from '../../i18n';
import { COIN_UNIT, fiatValue, type Token } from '../../portfolio';
import { STAKE_GAS } from '../../registry';
import {
  obstacleTo,
  quoteStaking,
  readPool,
  type StakingAction,
  type StakingPool,
  type StakingQuote,
  stakingTransfer,
  TSTON,
  UNSTAKE_GAS,
} from '../../staking';
import { COIN } from '../../ton';
import type { Account } from '../../wallet';
import {
  Detail,
  Details,
  formatFiat,
  TokenLogo,
  useBalance,
  useCoinPrice,
  useCurrency,
  useJettons,
} from '../chain-data';
import { Banner, Card, Radio, useLocale, useT } from '../kit';
import {
  GasDetail,
  GetSide,
  PaySide,
  ReadFailure,
  rateText,
  TradeScreen,
  type TradeTransfer,
  useChainQuery,
  useJettonBalance,
  useTradeAmount,
} from '../trading';
import { Position } from './Position';

function attempt(action: StakingAction, amount?: bigint, pool?: StakingPool): { quote?: StakingQuote; refusal?: Text } {
  if (!pool) return {};
  if (!amount) return { refusal: obstacleTo(action, pool) };
  try {
    return { quote: quoteStaking(action, amount, pool) };
  } catch (error) {
    return { refusal: errorText(error) };
  }
}

export function StakeForm({ account }: { account: Account }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const group = useId();
  const [action, setAction] = useState<StakingAction>('stake');
  const staking = action === 'stake';
  const poolQuery = useChainQuery(['pool'], readPool);
  const pool = poolQuery.isError ? undefined : poolQuery.data;
  const coins = useBalance(account);
  const staked = useJettonBalance(account, TSTON.master);
  const currency = useCurrency(account);
  const coinPrice = useCoinPrice(account);
  const token = useJettons(account, false).data?.find(({ token }) => token.master === TSTON.master)?.token ?? TSTON;

  const [from, to] = staking ? [COIN_UNIT, TSTON] : [TSTON, COIN_UNIT];
  const gas = staking ? STAKE_GAS : UNSTAKE_GAS;
  const balance = (staking ? coins : staked).data?.balance;
  const funds =
    coins.data && balance !== undefined
      ? { coins: coins.data.balance, jettons: staking ? undefined : balance, gas }
      : undefined;
  const field = useTradeAmount(from, funds);
  const { amount } = field;
  const { quote, refusal } = attempt(action, amount, pool);
  const inCurrency = (value?: bigint): string | undefined =>
    value !== undefined && currency && coinPrice
      ? formatFiat(fiatValue(value, COIN_UNIT, coinPrice), currency, locale)
      : undefined;

  function turnTo(next: StakingAction): void {
    field.type('');
    setAction(next);
  }

  async function prepare(amount: bigint, shown: StakingQuote): Promise<TradeTransfer> {
    const fresh = await poolQuery.refetch({ throwOnError: true });
    if (!fresh.data) throw fresh.error;
    return stakingTransfer({ account, action, amount, shown, pool: fresh.data, jettonWallet: staked.data?.wallet });
  }

  return (
    <TradeScreen
      account={account}
      title={msg('ui.staking.title')}
      subject={[action, field.text].join()}
      prepare={amount && quote && field.payable ? () => prepare(amount, quote) : undefined}
    >
      <Position account={account} token={token} pool={pool} staked={staked.data?.balance} failed={staked.isError} />
      <ReadFailure title={msg('ui.staking.noPool')} queries={[poolQuery, staked, ...(coins.data ? [] : [coins])]} />
      <div className="stake-tabs">
        <button type="button" aria-pressed={staking} onClick={() => staking || turnTo('stake')}>
          {t(msg('ui.staking.stake'))}
        </button>
        <button type="button" aria-pressed={!staking} onClick={() => staking && turnTo('unstake-now')}>
          {t(msg('ui.staking.unstake'))}
        </button>
      </div>
      {!staking && (
        <fieldset className="stake-timing" aria-label={t(msg('ui.staking.when'))}>
          {(['unstake-now', 'unstake-later'] as const).map((timing) => (
            <Radio
              key={timing}
              name={group}
              boxed
              label={t(msg(`ui.staking.${timing}`))}
              checked={action === timing}
              onChange={() => setAction(timing)}
            />
          ))}
        </fieldset>
      )}
      {refusal && (
        <Banner tone="warning" role="alert">
          {t(refusal)}
        </Banner>
      )}
      <PaySide
        title={staking ? msg('ui.staking.youStake') : msg('ui.staking.youUnstake')}
        field={field}
        unit={from}
        balance={balance}
        worth={inCurrency(staking ? amount : undefined)}
        asset={<AssetLabel token={staking ? undefined : token} />}
      />
      <GetSide
        title={quote?.deferred ? msg('ui.staking.youGetLater') : msg('ui.trading.youGet')}
        amount={quote?.amountOut}
        loading={amount !== undefined && poolQuery.isPending}
        unit={to}
        worth={inCurrency(staking ? undefined : quote?.amountOut)}
        asset={<AssetLabel token={staking ? token : undefined} />}
      />
      {quote?.deferred && <Banner icon="clock">{t(msg('ui.staking.deferred'))}</Banner>}
      {amount && quote && (
        <Card>
          <Details>
            <Detail label={t(msg('ui.trading.rate'))}>
              {t(rateText({ amount, unit: from }, { amount: quote.amountOut, unit: to }))}
            </Detail>
            <GasDetail gas={gas} />
          </Details>
        </Card>
      )}
      <p className="trade-note">{t(msg('ui.staking.about'))}</p>
    </TradeScreen>
  );
}

function AssetLabel({ token }: { token?: Token }): ReactNode {
  return (
    <span className="trade-asset">
      <TokenLogo token={token} size={28} />
      {token ? TSTON.symbol : COIN}
    </span>
  );
}
