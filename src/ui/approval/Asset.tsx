import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { AssetView, Provenance } from '../../review';
import { COIN } from '../../ton';
import { Amount, CoinLogo, Icon, type IconName, RemoteImage, type Tone } from '../kit';
import { useT } from '../session';

const PROVENANCE: Record<Provenance, { tone: Tone; icon: IconName }> = {
  verified: { tone: 'success', icon: 'verified' },
  unlisted: { tone: 'neutral', icon: 'info' },
  failed: { tone: 'danger', icon: 'danger' },
  unchecked: { tone: 'warning', icon: 'warning' },
  checking: { tone: 'neutral', icon: 'clock' },
};

/** A jetton can copy the coin's symbol, but then it has a master. */
function isCoin(asset: AssetView): boolean {
  return asset.kind === 'fungible' && asset.master === undefined && asset.amount.symbol === COIN;
}

export function AssetPicture({ asset, size }: { asset?: AssetView; size: number }): ReactNode {
  if (asset && isCoin(asset)) return <CoinLogo size={size} />;
  const isNft = asset?.kind === 'nft';
  const icon = isNft ? 'image' : asset ? 'coin' : 'code';
  return (
    <RemoteImage url={asset?.imageUrl} size={size} round={!isNft} fallback={<Icon name={icon} size={size / 2} />} />
  );
}

export function AssetName({ asset, sign }: { asset: AssetView; sign?: '+' | '−' }): ReactNode {
  const t = useT();
  if (asset.kind === 'fungible') return <Amount {...asset.amount} sign={sign} />;
  return (
    <>
      {sign && `${sign} `}
      <bdi>{asset.name ?? t(msg('ui.approval.nft'))}</bdi>
    </>
  );
}

interface AssetLineProps {
  asset?: AssetView;
  size: number;
  /** The line's first words. */
  children: ReactNode;
}

/** A picture, a line about it, and what is known of where the asset comes from. */
export function AssetLine({ asset, size, children }: AssetLineProps): ReactNode {
  return (
    <div className="asset-line">
      <AssetPicture asset={asset} size={size} />
      <div className="grow">
        {children}
        {asset?.kind === 'nft' && asset.collection && <bdi className="asset-collection">{asset.collection}</bdi>}
        {asset?.provenance && <Origin provenance={asset.provenance} imitates={asset.imitates} />}
      </div>
    </div>
  );
}

export function Origin({ provenance, imitates }: { provenance: Provenance; imitates?: string }): ReactNode {
  const t = useT();
  const { tone, icon } = PROVENANCE[provenance];
  return (
    <p className={`asset-origin tone-${tone}`}>
      <Icon name={icon} size={14} />
      {t(
        imitates
          ? msg('ui.approval.provenance.imitates', { original: imitates })
          : msg(`ui.approval.provenance.${provenance}`),
      )}
    </p>
  );
}
