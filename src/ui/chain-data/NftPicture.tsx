import { type ReactNode, useMemo } from 'react';
import type { Nft } from '../../portfolio';
import { pictureUrl } from '../../tokens';
import { Icon, RemoteImage } from '../kit';
import { useWalletState } from '../session';

export function NftPicture({ nft, large, size }: { nft?: Nft | null; large?: boolean; size?: number }): ReactNode {
  const { ipfsGateway } = useWalletState().settings;
  const given = large ? nft?.imageUrl : nft?.thumbnailUrl;
  const original = nft?.originalImageUrl;
  const [url, secondUrl] = useMemo(
    () => [given, original].flatMap((each) => (each && pictureUrl(each, ipfsGateway)) || []),
    [given, original, ipfsGateway],
  );
  const fallback = <Icon name={nft?.trust === 'scam' ? 'warning' : 'image'} size={large ? 40 : 20} />;
  return <RemoteImage url={url} secondUrl={secondUrl} size={size} fallback={fallback} />;
}
