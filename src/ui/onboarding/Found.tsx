import type { ReactNode } from 'react';
import type { FoundWallet } from '../../extension/api';
import { msg, type Text } from '../../i18n';
import { Badge, Coins, RetryBanner, useAction } from '../kit';
import { useT } from '../session';

export function WalletSummary({ name, wallet: { added, funds } }: { name: string; wallet: FoundWallet }): ReactNode {
  const t = useT();
  return (
    <span className="cluster">
      <strong>{name}</strong>
      {added && <Badge>{t(msg('ui.onboarding.added'))}</Badge>}
      {!added && funds?.tokens && <Badge tone="info">{t(msg('ui.onboarding.hasTokens'))}</Badge>}
      {!added && funds?.deployed && !funds.tokens && <Badge>{t(msg('ui.onboarding.used'))}</Badge>}
      <span className="candidate-funds">
        {funds ? (
          <Coins value={funds.balance} maxDecimals={4} />
        ) : (
          <span className="muted">{t(msg('ui.onboarding.unknownBalance'))}</span>
        )}
      </span>
    </span>
  );
}

export function SearchFailure({ failure, onRetry }: { failure: Text; onRetry: () => Promise<void> }): ReactNode {
  const t = useT();
  const search = useAction(onRetry);
  return (
    <RetryBanner
      title={t(msg('ui.onboarding.searchIncomplete'))}
      buttonIcon="refresh"
      busy={search.busy}
      onRetry={() => search.run()}
    >
      {t(search.error ?? failure)}
    </RetryBanner>
  );
}

export interface Progress {
  checked: number;
  found: number;
}

export function SearchProgress({ progress }: { progress?: Progress }): ReactNode {
  const t = useT();
  return (
    progress && (
      <p className="cluster small muted" role="status">
        <span className="spinner" />
        {t(progress.checked > 0 ? msg('ui.onboarding.progress', { ...progress }) : msg('ui.onboarding.firstAccounts'))}
      </p>
    )
  );
}
