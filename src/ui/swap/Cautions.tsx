import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { HIGH_SLIPPAGE, type Quote, type Worth, warningsOf } from '../../swap';
import { friendlyAddress } from '../../ton';
import { type Account, signerOf } from '../../wallet';
import { CopyableAddress, Detail, Details, TokenWarning } from '../chain-data';
import { Banner, Card, useLocale, useT } from '../kit';
import { formatPercent } from '../trading';
import type { SwapToken } from './use-swap-token';

interface CautionsProps {
  account: Account;
  from: SwapToken;
  to: SwapToken;
  quote?: Quote;
  worth?: Worth;
  slippage?: number;
}

export function Cautions({ account, from, to, quote, worth, slippage = 0 }: CautionsProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const ofSigner = account.key && signerOf(account).swapCaution;
  return (
    <>
      {to.token && to.token.trust !== 'verified' && (
        <>
          <TokenWarning token={to.token} />
          <Card>
            <Details>
              <Detail label={t(msg('ui.home.tokenAddress'))} wide>
                <CopyableAddress value={friendlyAddress(to.token.master, account.network, true)} />
              </Detail>
            </Details>
          </Card>
        </>
      )}
      {from.unclaimed && <Banner>{t(msg('ui.swap.unclaimed'))}</Banner>}
      {quote &&
        warningsOf(quote, worth).map(({ kind, loss, severe }) => (
          <Banner key={kind} tone={severe ? 'danger' : 'warning'} data-warning={kind}>
            {t(msg(`ui.swap.${kind}`, { percent: formatPercent(loss, locale) }))}
          </Banner>
        ))}
      {slippage > HIGH_SLIPPAGE && (
        <Banner tone="warning" data-warning="slippage">
          {t(msg('ui.swap.highSlippage', { percent: formatPercent(slippage / 10_000, locale) }))}
        </Banner>
      )}
      {ofSigner && <Banner>{t(ofSigner)}</Banner>}
    </>
  );
}
