import type { ReactNode } from 'react';
import { Icon } from './Icon';
import logoUrl from './logo.svg';

/** Stands for the network's own coin, and for no token. */
export function CoinLogo({ size }: { size: number }): ReactNode {
  return (
    <span className="medallion coin-logo" style={{ width: size, height: size }}>
      <Icon name="gem" size={size * 0.55} />
    </span>
  );
}

export function Logo({ size = 28, withName = false }: { size?: number; withName?: boolean }): ReactNode {
  return (
    <span className="logo">
      <img src={logoUrl} width={size} height={size} alt={withName ? '' : 'Loupe'} />
      {withName && 'Loupe'}
    </span>
  );
}
