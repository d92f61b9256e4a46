import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Entry, GivenEntry } from '../../review';
import { formatFiat } from '../chain-data/format';
import { Amount } from '../kit';
import { useLocale, useT } from '../session';
import { AssetName } from './Asset';

export const ESTIMATE_DECIMALS = 4;

export function EntryName({ entry: { asset, approximate }, sign }: { entry: Entry; sign?: '+' }): ReactNode {
  if (!approximate || asset.kind !== 'fungible') return <AssetName asset={asset} sign={sign} />;
  return (
    <>
      {!sign && '≈ '}
      <Amount {...asset.amount} sign={sign} maxDecimals={ESTIMATE_DECIMALS} />
    </>
  );
}

/** In the user's currency, and as a share of the holding where that is large. */
export function Worth({ entry, currency }: { entry: Entry | GivenEntry; currency?: string }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const share = 'share' in entry ? entry.share : undefined;
  if (share === undefined && (entry.worth === undefined || !currency)) return null;
  return (
    <span className="worth">
      {entry.worth !== undefined && currency && <bdi>{formatFiat(entry.worth, currency, locale)}</bdi>}
      {share !== undefined && (
        <strong>
          {t(
            share === 1
              ? msg('ui.approval.allOfHolding')
              : msg('ui.approval.shareOfHolding', { share: Math.floor(share * 100) / 100 }),
          )}
        </strong>
      )}
    </span>
  );
}
