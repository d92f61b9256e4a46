import { useMemo } from 'react';
import { arrangeGallery, distinctNfts, type Gallery, type Nft } from '../../portfolio';
import type { Account } from '../../wallet';
import { type Paged, useHidden, useOwnedNfts } from '../chain-data';

export function useGallery(account: Account): { list: Paged<Nft>; gallery?: Gallery } {
  const list = useOwnedNfts(account);
  const hidden = useHidden();
  const gallery = useMemo(
    () => list.data && hidden && arrangeGallery(distinctNfts(list.data), hidden),
    [list.data, hidden],
  );
  return { list, gallery };
}
