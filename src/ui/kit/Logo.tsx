import type { ReactNode } from 'react';
import logoUrl from './logo.svg';

export function Logo({ size = 28, withName = false }: { size?: number; withName?: boolean }): ReactNode {
  return (
    <span className="logo">
      <img src={logoUrl} width={size} height={size} alt={withName ? '' : 'Loupe'} />
      {withName && 'Loupe'}
    </span>
  );
}
