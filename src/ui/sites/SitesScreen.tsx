import type { ReactNode } from 'react';
import { useRoute } from '../session';
import { BlockedSites } from './BlockedSites';
import { ConnectByLink } from './ConnectByLink';
import { ConnectedSites } from './ConnectedSites';
import './sites.css';

/** `/sites`, `/sites/connect` and `/sites/blocked`. */
export function SitesScreen(): ReactNode {
  const [, page] = useRoute().segments;
  if (page === 'connect') return <ConnectByLink />;
  return page === 'blocked' ? <BlockedSites /> : <ConnectedSites />;
}
