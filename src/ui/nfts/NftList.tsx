import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Nft } from '../../portfolio';
import { MorePages, Outdated, type Paged } from '../chain-data';
import { ErrorState, Skeleton, useT } from '../kit';
import { type GridSection, NftGrid } from './NftGrid';

interface NftListProps {
  list: Paged<Nft>;
  /** Undefined while they are not known. */
  sections?: GridSection[];
  empty: ReactNode;
}

const PLACEHOLDERS = [1, 2, 3, 4, 5, 6];

/** A grid with its loading, error and empty states, which asks for more as it is scrolled. */
export function NftList({ list, sections, empty }: NftListProps): ReactNode {
  const t = useT();
  if (list.isLoadingError)
    return <ErrorState title={t(msg('ui.nfts.notLoaded'))} error={list.error} onRetry={list.refetch} />;
  const any = sections?.some(({ items }) => items.length > 0);
  if (!sections || (!any && list.isFetching && !list.isFetchedAfterMount)) {
    return (
      <div className="nft-placeholders" role="status" aria-label={t(msg('ui.kit.loading'))}>
        {PLACEHOLDERS.map((key) => (
          <Skeleton key={key} height="auto" />
        ))}
      </div>
    );
  }
  return (
    <>
      {!list.isFetchNextPageError && <Outdated queries={[list]} />}
      {any ? <NftGrid sections={sections} /> : !list.hasNextPage && empty}
      <MorePages list={list} automatic />
    </>
  );
}
