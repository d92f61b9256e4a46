import type { ReactNode } from 'react';
import { accountInExplorer, type JettonHolding, valueOfHolding } from '../../portfolio';
import { imitatedToken } from '../../tokens';
import { friendlyAddress, type RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import {
  CopyableAddress,
  Detail,
  Details,
  ExplorerLink,
  formatFiat,
  HideButton,
  Outdated,
  portfolioText,
  TokenLogo,
  UnitAmount,
  Updating,
  useCurrency,
  useHidden,
  useJettons,
} from '../chain-data';
import { Banner, ButtonRow, Card, EmptyState, ErrorState, Icon, LoadingState, Screen, useLocale, useT } from '../kit';
import { Link, navigate } from '../session';
import { text } from './text';

export function TokenPage({ account, master }: { account: Account; master: RawAddress }): ReactNode {
  const t = useT();
  const jettons = useJettons(account);
  const holding = jettons.data?.find(({ token }) => token.master === master);
  return (
    <Screen
      title={holding?.token.name ?? t(text.token)}
      onBack={() => navigate('/')}
      actions={<Updating queries={[jettons]} />}
    >
      {jettons.isPending && <LoadingState />}
      {jettons.isLoadingError && <ErrorState error={jettons.error} onRetry={jettons.refetch} />}
      <Outdated queries={[jettons]} />
      {holding ? (
        <Holding account={account} holding={holding} />
      ) : (
        jettons.data && <EmptyState icon="coin" title={t(text.notHeld)} />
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
  const imitated = token.trust === 'verified' ? undefined : imitatedToken(token.symbol, token.master, account.network);
  return (
    <>
      <div className="stack tight token-heading">
        <TokenLogo token={token} size={56} />
        <p className="token-balance">
          <UnitAmount amount={holding.balance} unit={token} />
        </p>
        {value !== undefined && currency && <p className="muted">{formatFiat(value, currency, locale)}</p>}
      </div>
      {imitated && <Banner tone="danger">{t(text.imitation(imitated))}</Banner>}
      {!imitated && token.trust === 'scam' && <Banner tone="danger">{t(text.scamToken)}</Banner>}
      {!imitated && token.trust === 'unverified' && <Banner tone="warning">{t(text.unverifiedToken)}</Banner>}
      {holding.mintless && <Banner>{t(text.mintless)}</Banner>}
      <ButtonRow>
        {account.key && (
          <Link to={`/send?jetton=${token.master}`} className="button button-primary">
            <Icon name="send" size={18} />
            {t(portfolioText.send)}
          </Link>
        )}
        <HideButton addresses={[token.master]} hidden={hidden} />
      </ButtonRow>
      <Card>
        <Details>
          {holding.price !== undefined && currency && (
            <Detail label={t(text.price)}>{formatFiat(holding.price, currency, locale)}</Detail>
          )}
          <Detail label={t(text.tokenAddress)} wide>
            <CopyableAddress value={friendlyAddress(token.master, account.network, true)} />
          </Detail>
        </Details>
      </Card>
      <ExplorerLink href={accountInExplorer(token.master, account.network)} />
    </>
  );
}
