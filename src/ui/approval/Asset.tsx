import { type ReactNode, use } from 'react';
import { msg } from '../../i18n';
import type { AssetView, Provenance } from '../../review';
import { COIN } from '../../ton';
import { Amount, CoinLogo, Icon, type IconName, RemoteImage, shortAddress, type Tone } from '../kit';
import { useT } from '../session';
import type { PartKind } from './must-see';
import { MayReassure } from './reassurance';

const PROVENANCE: Record<Provenance | 'known', { tone: Tone; icon: IconName }> = {
  verified: { tone: 'success', icon: 'verified' },
  known: { tone: 'neutral', icon: 'info' },
  unlisted: { tone: 'neutral', icon: 'info' },
  failed: { tone: 'danger', icon: 'danger' },
  unchecked: { tone: 'warning', icon: 'warning' },
  checking: { tone: 'neutral', icon: 'clock' },
};

/** A jetton can copy the coin's symbol, but then it has a master. */
export function isCoin(asset: AssetView): boolean {
  return asset.kind === 'fungible' && asset.master === undefined && asset.amount.symbol === COIN;
}

export function partKindOf(asset: AssetView): PartKind {
  if (asset.kind === 'nft') return 'nft';
  return isCoin(asset) ? 'coin' : 'token';
}

export function AssetPicture({ asset, size }: { asset?: AssetView; size: number }): ReactNode {
  if (asset && isCoin(asset)) return <CoinLogo size={size} />;
  const isNft = asset?.kind === 'nft';
  const icon = isNft ? 'image' : asset ? 'coin' : 'code';
  return (
    <RemoteImage url={asset?.imageUrl} size={size} round={!isNft} fallback={<Icon name={icon} size={size / 2} />} />
  );
}

function NftTag(): ReactNode {
  return <span className="nft-tag">{useT()(msg('ui.approval.nft'))}</span>;
}

/** Anyone can name an NFT “5,000 USD₮”, so it takes no sign, and its name is tagged and quoted. */
export function AssetName({ asset, sign }: { asset: AssetView; sign?: '+' }): ReactNode {
  const t = useT();
  if (asset.kind === 'fungible') return <Amount {...asset.amount} sign={sign} />;
  return (
    <span className="one-line" title={asset.name}>
      <NftTag />{' '}
      <bdi className="truncate">
        {asset.name ? t(msg('review.quoted', { name: asset.name })) : shortAddress(asset.address)}
      </bdi>
    </span>
  );
}

/** An NFT's collection. `tagged` where nothing else says that it is an NFT. */
export function Collection({ asset, tagged }: { asset?: AssetView; tagged?: boolean }): ReactNode {
  if (asset?.kind !== 'nft' || !(asset.collection || tagged)) return null;
  return (
    <p className="asset-collection one-line" title={asset.collection}>
      {tagged && <NftTag />} <bdi className="truncate">{asset.collection}</bdi>
    </p>
  );
}

interface AssetLineProps {
  asset?: AssetView;
  size: number;
  /** Its first words are an `AssetName`. */
  named?: boolean;
  /** The line's first words. */
  children: ReactNode;
}

/** A picture, a line about it, and what is known of where the asset comes from. */
export function AssetLine({ asset, size, named, children }: AssetLineProps): ReactNode {
  return (
    <div className="asset-line">
      <AssetPicture asset={asset} size={size} />
      <div className="grow">
        {children}
        <Collection asset={asset} tagged={!named} />
        {asset?.provenance && <Origin provenance={asset.provenance} imitates={asset.imitates} />}
      </div>
    </div>
  );
}

export function Origin({ provenance, imitates }: { provenance: Provenance; imitates?: string }): ReactNode {
  const t = useT();
  const calm = use(MayReassure);
  const shown = provenance === 'verified' && !calm ? 'known' : provenance;
  const { tone, icon } = PROVENANCE[shown];
  return (
    <p className={`asset-origin tone-${tone}`}>
      <Icon name={icon} size={14} />
      {t(
        imitates
          ? msg('ui.approval.provenance.imitates', { original: imitates })
          : msg(`ui.approval.provenance.${shown}`),
      )}
    </p>
  );
}
