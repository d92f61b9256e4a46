import { lazy, type ReactNode, useState } from 'react';
import { EVERY_NFT, type NftSearch } from '../../portfolio';
import type { Account } from '../../wallet';
import { useRoute } from '../session';
import { Collection } from './Collection';
import { Gallery, Loose, SetAside } from './Gallery';
import { Item } from './Item';
import type { Browsing } from './NftList';
import { useSelection } from './use-selection';
import './nfts.css';

const SendNftsScreen = lazy(async () => ({ default: (await import('./SendNftsScreen')).SendNftsScreen }));

/** Holds each list's search and the selections, so that they outlive a visit to an item. */
export function NftsScreen({ account }: { account: Account }): ReactNode {
  const { segments, query } = useRoute();
  const [, page, address, view] = segments;
  const [searches, setSearches] = useState<Record<string, NftSearch>>({});
  const shown = useSelection(account, 'shown');
  const hidden = useSelection(account, 'hidden');
  const list = `${page} ${address}`;
  const browsing: Browsing = {
    search: searches[list] ?? EVERY_NFT,
    onSearch: (search) => setSearches({ ...searches, [list]: search }),
    selecting: page === 'hidden' ? hidden : shown,
  };
  const from = query.get('from') ?? '/nfts';

  if (page === 'item' && address) return <Item key={address} account={account} address={address} from={from} />;
  if (page === 'send') return <SendNftsScreen account={account} selecting={shown} from={from} />;
  if (page === 'collection' && address)
    return <Collection key={address} account={account} address={address} whole={view === 'all'} browsing={browsing} />;
  if (page === 'other') return <Loose account={account} browsing={browsing} />;
  if (page === 'hidden') return <SetAside account={account} browsing={browsing} />;
  return <Gallery account={account} browsing={browsing} />;
}
