import type { ReactNode } from 'react';
import type { AssetView } from '../../review';
import { Icon, RemoteImage } from '../kit';
import { useT } from '../session';
import { AssetName, AssetPicture } from './Asset';
import { inOrder } from './Rows';
import { provenanceText, text } from './text';

const NAMED_NFTS = 3;
const PICTURE = 24;

/** Everything that several messages send, so that none can hide far down the list. */
export function Totals({ assets }: { assets: AssetView[] }): ReactNode {
  const t = useT();
  const nfts = assets.filter(({ kind }) => kind === 'nft').length;
  const counted = nfts > NAMED_NFTS;
  return (
    <div className="totals action section">
      <p className="small muted">{t(text.inAll)}</p>
      <ul className="section">
        {counted && (
          <li className="cluster">
            <RemoteImage size={PICTURE} fallback={<Icon name="image" size={PICTURE / 2} />} />
            {t(text.nfts(nfts))}
          </li>
        )}
        {inOrder(counted ? assets.filter(({ kind }) => kind !== 'nft') : assets, (asset) => (
          <li className="cluster">
            <AssetPicture asset={asset} size={PICTURE} />
            <span className="grow">
              <AssetName asset={asset} />
              {asset.provenance === 'failed' && (
                <span className="asset-origin tone-danger">{t(provenanceText.failed)}</span>
              )}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
