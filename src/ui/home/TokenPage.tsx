import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { accountInExplorer, type JettonHolding, valueOfHolding } from '../../portfolio';
import { friendlyAddress, type RawAddress } from '../../ton';
import { type Account, canSend } from '../../wallet';
import {
  CopyableAddress,
  Detail,
  Details,
  ExplorerLink,
  formatFiat,
  HideButton,
  Outdated,
  TokenLogo,
  TokenWarning,
  UnitAmount,
  Updating,
  useCurrency,
  useHidden,
  useJettons,
} from '../chain-data';
import { Banner, ButtonRow, Card, EmptyState, ErrorState, Icon, LoadingState, Screen, useLocale, useT } from '../kit';
import { Link, navigate } from '../session';

export function TokenPage({ account, master }: { account: Account; master: RawAddress }): ReactNode {
  const t = useT();
  const jettons = useJettons(account);
  const holding = jettons.data?.find(({ token }) => token.master === master);
  return (
    <Screen
      title={holding ? <bdi>{holding.token.name}</bdi> : t(msg('ui.home.token'))}
      onBack={() => navigate('/')}
      actions={<Updating queries={[jettons]} />}
    >
      {jettons.isPending && <LoadingState />}
      {jettons.isLoadingError && <ErrorState error={jettons.error} onRetry={jettons.refetch} />}
      <Outdated queries={[jettons]} />
      {holding ? (
        <Holding account={account} holding={holding} />
      ) : (
        jettons.data && <EmptyState icon="coin" title={t(msg('ui.home.notHeld'))} />
      )}
    </Screen>
  );
}

function Holding({ account, holding }: { account: Account; holding: JettonHolding }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const currency = useCurrency(account);
  const { token } = holding;
  const hidden = useHidden()?.has(token.master) ?? false;
  const value = valueOfHolding(holding);
  return (
    <>
      <div className="stack tight token-heading">
        <TokenLogo token={token} size={56} />
        <p className="token-balance">
          <UnitAmount amount={holding.balance} unit={token} />
        </p>
        {value !== undefined && currency && <p className="muted">{formatFiat(value, currency, locale)}</p>}
      </div>
      <TokenWarning token={token} />
      {holding.mintless && <Banner>{t(msg('ui.home.mintless'))}</Banner>}
      <ButtonRow>
        {canSend(account) && (
          <Link to={`/send?jetton=${token.master}`} className="button button-primary">
            <Icon name="send" size={18} />
            {t(msg('ui.chainData.send'))}
          </Link>
        )}
        {account.key && account.network === 'mainnet' && (
          <Link to={`/swap?jetton=${token.master}`} className="button button-secondary">
            <Icon name="swap" size={18} />
            {t(msg('ui.swap.title'))}
          </Link>
        )}
        <HideButton addresses={[token.master]} hidden={hidden} />
      </ButtonRow>
      <Card>
        <Details>
          {holding.price !== undefined && currency && (
            <Detail label={t(msg('ui.home.price'))}>{formatFiat(holding.price, currency, locale)}</Detail>
          )}
          <Detail label={t(msg('ui.home.tokenAddress'))} wide>
            <CopyableAddress value={friendlyAddress(token.master, account.network, true)} />
          </Detail>
        </Details>
      </Card>
      <ExplorerLink href={accountInExplorer(token.master, account.network)} />
    </>
  );
}
