import { type ReactNode, useContext } from 'react';
import { type AssetBalance, assetKey, type MovedAsset, unitOf } from '../../history';
import { msg } from '../../i18n';
import { Detail, Details, Discreet, TrustBadge, UnitAmount } from '../chain-data';
import { Banner, RetryBanner, useT } from '../kit';
import { NamingContext } from './naming';

/** The file has them all. */
const SHOWN = 6;

function Figure({ amount, asset }: { amount: bigint; asset: MovedAsset }): ReactNode {
  const unit = unitOf(asset) ?? { symbol: asset.kind === 'nft' ? 'NFT' : '', decimals: 0 };
  return (
    <Discreet>
      <UnitAmount amount={amount < 0n ? -amount : amount} unit={unit} sign={amount < 0n ? '−' : undefined} />
    </Discreet>
  );
}

function Verdict({ balances, busy, onRetry }: BalancesProps): ReactNode {
  const t = useT();
  if (balances.some(({ difference }) => difference !== 0n)) {
    return (
      <RetryBanner role="alert" title={t(msg('ui.activity.differs'))} busy={busy} onRetry={onRetry}>
        {t(msg('ui.activity.differsWhy'))}
      </RetryBanner>
    );
  }
  const isChecked = balances.every(({ checked }) => checked);
  return (
    <Banner tone={isChecked ? 'success' : 'info'}>
      {t(isChecked ? msg('ui.activity.addsUp') : msg('ui.activity.partlyChecked'))}
    </Banner>
  );
}

interface BalancesProps {
  balances: AssetBalance[];
  busy: boolean;
  onRetry: () => void;
}

/** What does not agree comes first. NFTs that agree are left to the file. */
export function Balances(props: BalancesProps): ReactNode {
  const t = useT();
  const { nfts } = useContext(NamingContext);
  const { balances } = props;
  const rank = ({ difference, asset }: AssetBalance): number =>
    difference !== 0n ? 0 : asset.kind === 'jetton' && asset.token.trust !== 'verified' ? 2 : 1;
  const shown = balances
    .filter(({ asset, difference }) => asset.kind !== 'nft' || difference !== 0n)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, SHOWN);
  return (
    <>
      <Verdict {...props} />
      {shown.map(({ asset, opening, closing, difference }) => (
        <div key={assetKey(asset)} className="stack tight transaction-part small" data-testid="statement-asset">
          <h3 className="cluster statement-asset">
            <bdi className="truncate">
              {asset.kind === 'nft' ? (nfts.get(asset.address)?.name ?? 'NFT') : unitOf(asset)?.symbol}
            </bdi>
            {asset.kind === 'jetton' && <TrustBadge token={asset.token} />}
          </h3>
          <Details>
            <Detail label={t(msg('statement.opening'))}>
              <Figure amount={opening} asset={asset} />
            </Detail>
            <Detail label={t(msg('statement.closing'))}>
              <Figure amount={closing} asset={asset} />
            </Detail>
            {difference !== 0n && (
              <Detail label={t(msg('ui.activity.unexplained'))}>
                <Figure amount={difference} asset={asset} />
              </Detail>
            )}
          </Details>
        </div>
      ))}
      {balances.length > shown.length && (
        <p className="small muted">{t(msg('ui.activity.moreInFile', { count: balances.length - shown.length }))}</p>
      )}
    </>
  );
}
