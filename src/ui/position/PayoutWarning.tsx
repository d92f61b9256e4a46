import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { errorText, msg } from '../../i18n';
import type { PendingPayout } from '../../staking';
import { Banner, Card, RetryBanner, useT } from '../kit';
import { PayoutRow } from './PayoutRow';

interface PayoutWarningProps {
  query: UseQueryResult<PendingPayout[]>;
  /** What may be done with them. */
  fate: 'sent' | 'burnt';
}

/** Nothing for ordinary NFTs. */
export function PayoutWarning({ query, fate }: PayoutWarningProps): ReactNode {
  const t = useT();
  const { data: payouts = [], error, refetch } = query;
  return (
    <>
      {payouts.length > 0 && (
        <div className="stack" data-testid="payouts">
          <Banner tone={fate === 'burnt' ? 'danger' : 'warning'} role="status">
            {t(msg(fate === 'burnt' ? 'staking.payoutBurnt' : 'staking.payoutSent'))}
          </Banner>
          <Card flush>
            {payouts.map((payout) => (
              <PayoutRow key={payout.address} payout={payout} />
            ))}
          </Card>
        </div>
      )}
      {/* Any NFT's check can fail, and the review makes it again. */}
      {error && payouts.length > 0 && (
        <RetryBanner role="status" title={t(msg('ui.staking.noPayouts'))} onRetry={() => refetch()}>
          {t(errorText(error))}
        </RetryBanner>
      )}
    </>
  );
}
