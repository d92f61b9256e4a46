import { lazy, type ReactNode, Suspense } from 'react';
import { msg } from '../../i18n';
import { accountInExplorer, COIN_UNIT, fiatValue, type JettonHolding, type Rate, type Token } from '../../portfolio';
import type { Share } from '../../position';
import { COIN, friendlyAddress, type RawAddress } from '../../ton';
import { type Account, canSend } from '../../wallet';
import { AssetHistory } from '../activity';
import {
  CopyableAddress,
  currentRate,
  Detail,
  Details,
  Discreet,
  ExplorerLink,
  formatFiat,
  Outdated,
  TokenLogo,
  TokenWarning,
  UnitAmount,
  Updating,
  useBalance,
  useCoinRate,
  useCurrency,
  useJettons,
} from '../chain-data';
import {
  Banner,
  ButtonRow,
  Card,
  EmptyState,
  ErrorState,
  LoadingState,
  RetryBanner,
  Screen,
  useLocale,
  useT,
} from '../kit';
import { Shares } from '../position/Invested';
import { useShare } from '../position/use-share';
import { navigate } from '../session';
import { ActionLink } from './ActionLink';
import { COIN_ROUTE } from './route';
import { RemoveButton, TokenChoices } from './TokenChoices';
import './asset.css';

const PriceCard = lazy(async () => ({ default: (await import('./PriceCard')).PriceCard }));

const goHome = (): void => navigate('/');

/** `asset` is a token's master, or `COIN_ROUTE`. */
export function AssetPage({ account, asset }: { account: Account; asset: string }): ReactNode {
  return asset === COIN_ROUTE ? <CoinPage account={account} /> : <TokenPage account={account} master={asset} />;
}

function CoinPage({ account }: { account: Account }): ReactNode {
  const balance = useBalance(account);
  const currency = useCurrency(account);
  const rate = currentRate(useCoinRate(account));
  return (
    <Screen title={COIN} onBack={goHome} actions={<Updating queries={[balance]} />}>
      {balance.isPending && <LoadingState />}
      {balance.isLoadingError && <ErrorState error={balance.error} onRetry={balance.refetch} />}
      <Outdated queries={[balance]} />
      {balance.data && <Heading balance={balance.data.balance} price={rate?.price} currency={currency} />}
      <Actions account={account} />
      <Prices account={account} asset="coin" rate={rate} />
      <AssetHistory account={account} asset="coin" />
    </Screen>
  );
}

function TokenPage({ account, master }: { account: Account; master: RawAddress }): ReactNode {
  const t = useT();
  const jettons = useJettons(account);
  const holding = jettons.data?.find(({ token }) => token.master === master);
  const share = useShare(account, master, jettons.data);
  const unread = jettons.unread.find((token) => token.master === master);
  return (
    <Screen
      title={holding ? <bdi>{holding.token.name}</bdi> : t(msg('ui.home.token'))}
      onBack={goHome}
      actions={<Updating queries={[jettons]} />}
    >
      {(jettons.isPending || (unread && !unread.problem)) && <LoadingState />}
      {jettons.isLoadingError && <ErrorState error={jettons.error} onRetry={jettons.refetch} />}
      {!unread && <Outdated queries={[jettons]} />}
      {holding && <Holding account={account} holding={holding} share={share} />}
      {unread?.problem && (
        <>
          <RetryBanner
            role="alert"
            title={t(msg('ui.asset.unread'))}
            busy={jettons.isFetching}
            onRetry={jettons.refetch}
          >
            {t(unread.problem)}
          </RetryBanner>
          <TokenAddress account={account} master={master} />
          <RemoveButton network={account.network} master={master} />
        </>
      )}
      {jettons.data && !holding && !unread && <EmptyState icon="coin" title={t(msg('ui.home.notHeld'))} />}
    </Screen>
  );
}

function Holding({ account, holding, share }: { account: Account; holding: JettonHolding; share?: Share }): ReactNode {
  const t = useT();
  const currency = useCurrency(account);
  const { token, balance, price } = holding;
  return (
    <>
      <Heading token={token} balance={balance} price={share ? undefined : price} currency={currency} />
      {share ? <Shares shares={[share]} currency={currency} /> : <TokenWarning token={token} />}
      {holding.mintless && <Banner>{t(msg('ui.home.mintless'))}</Banner>}
      <Actions account={account} master={token.master} />
      {token.trust === 'verified' && !share && <Prices account={account} asset={token.master} rate={holding} />}
      <TokenAddress account={account} master={token.master} />
      <TokenChoices network={account.network} holding={holding} />
      <AssetHistory account={account} asset={token.master} />
    </>
  );
}

function Heading(props: { token?: Token; balance: bigint; price?: number; currency?: string }): ReactNode {
  const { token, balance, price, currency } = props;
  const locale = useLocale();
  const unit = token ?? COIN_UNIT;
  return (
    <div className="stack tight token-heading">
      <TokenLogo token={token} size={48} />
      <p className="token-balance">
        <Discreet>
          <UnitAmount amount={balance} unit={unit} />
        </Discreet>
      </p>
      {price !== undefined && currency && (
        <p className="muted">
          <Discreet>{formatFiat(fiatValue(balance, unit, price), currency, locale)}</Discreet>
        </p>
      )}
    </div>
  );
}

function Actions({ account, master }: { account: Account; master?: RawAddress }): ReactNode {
  const query = master ? `?jetton=${master}` : '';
  return (
    <div className="asset-actions">
      <ButtonRow>
        {canSend(account) && (
          <ActionLink to={`/send${query || '?coin'}`} icon="send" label={msg('ui.chainData.send')} variant="primary" />
        )}
        <ActionLink to="/receive" icon="receive" label={msg('ui.chainData.receive')} />
        {account.key && account.network === 'mainnet' && (
          <ActionLink to={`/swap${query}`} icon="swap" label={msg('ui.swap.title')} />
        )}
      </ButtonRow>
    </div>
  );
}

function Prices({ account, ...rest }: { account: Account; asset: RawAddress; rate?: Partial<Rate> }): ReactNode {
  const currency = useCurrency(account);
  return <Suspense>{currency && <PriceCard currency={currency} {...rest} />}</Suspense>;
}

function TokenAddress({ account: { network }, master }: { account: Account; master: RawAddress }): ReactNode {
  return (
    <Card className="stack tight">
      <Details>
        <Detail label={useT()(msg('ui.home.tokenAddress'))} wide>
          <CopyableAddress value={friendlyAddress(master, network, true)} />
        </Detail>
      </Details>
      <ExplorerLink href={accountInExplorer(master, network)} />
    </Card>
  );
}
