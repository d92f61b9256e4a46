import type { ReactNode } from 'react';
import type { Account } from '../../wallet';
import { useRoute } from '../session';
import { Collection } from './Collection';
import { Gallery, Loose, SetAside } from './Gallery';
import { Item } from './Item';
import './nfts.css';

export function NftsScreen({ account }: { account: Account }): ReactNode {
  const { segments, query } = useRoute();
  const [, page, address, view] = segments;
  if (page === 'item' && address)
    return <Item key={address} account={account} address={address} from={query.get('from') ?? '/nfts'} />;
  if (page === 'collection' && address)
    return <Collection key={address} account={account} address={address} whole={view === 'all'} />;
  if (page === 'other') return <Loose account={account} />;
  if (page === 'hidden') return <SetAside account={account} />;
  return <Gallery account={account} />;
}
