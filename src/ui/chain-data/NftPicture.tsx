import type { ReactNode } from 'react';
import type { Nft } from '../../portfolio';
import { publicUrl } from '../../tokens';
import { Icon, RemoteImage } from '../kit';
import { useWalletState } from '../session';

export function NftPicture({ nft, large, size }: { nft?: Nft | null; large?: boolean; size?: number }): ReactNode {
  const { ipfsGateway } = useWalletState().settings;
  const given = large ? nft?.imageUrl : nft?.thumbnailUrl;
  const fallback = <Icon name={nft?.trust === 'scam' ? 'warning' : 'image'} size={large ? 40 : 20} />;
  return <RemoteImage url={given && publicUrl(given, ipfsGateway)} size={size} fallback={fallback} />;
}
