import type { ReactNode } from 'react';
import type { AssetView, Provenance } from '../../review';
import { Badge, Icon, type IconName, RemoteImage, type Tone } from '../kit';
import { useT } from '../session';
import { provenanceText } from './text';

const PROVENANCE: Record<Provenance, { tone: Tone; icon: IconName }> = {
  verified: { tone: 'success', icon: 'verified' },
  failed: { tone: 'danger', icon: 'danger' },
  unchecked: { tone: 'warning', icon: 'warning' },
  checking: { tone: 'neutral', icon: 'clock' },
};

interface AssetLineProps {
  asset?: AssetView;
  size: number;
  /** The line's first words. */
  children: ReactNode;
}

/** A picture, a line about it, and what is known of where the asset comes from. */
export function AssetLine({ asset, size, children }: AssetLineProps): ReactNode {
  const t = useT();
  const nft = asset?.kind === 'nft' ? asset : undefined;
  const icon = nft ? 'image' : asset ? 'coin' : 'code';
  return (
    <div className="asset-line">
      <RemoteImage url={asset?.imageUrl} size={size} round={!nft} fallback={<Icon name={icon} size={size / 2} />} />
      <div className="stack tight grow">
        {children}
        {asset?.provenance && (
          <p className="asset-origin small muted">
            {nft?.collection && <bdi>{nft.collection}</bdi>}
            <Badge {...PROVENANCE[asset.provenance]}>{t(provenanceText[asset.provenance])}</Badge>
          </p>
        )}
      </div>
    </div>
  );
}
