import { type ReactNode, useMemo, useRef, useState } from 'react';
import { msg, type Text } from '../../i18n';
import { createNftSearch, isNarrowed, type Nft, type NftSearch } from '../../portfolio';
import type { Account } from '../../wallet';
import { MorePages, Outdated, type Paged } from '../chain-data';
import { Button, ErrorState, Skeleton, useLocale, useT } from '../kit';
import { AllPages } from './AllPages';
import { type GridSection, isSelectable, NftGrid, type Picking } from './NftGrid';
import { NftSearchForm } from './NftSearchForm';
import { SelectionBar } from './SelectionBar';
import type { Selecting } from './use-selection';

export interface Browsing {
  search: NftSearch;
  onSearch: (search: NftSearch) => void;
  /** Absent where nothing can be selected. */
  selecting?: Selecting;
}

interface NftListProps {
  account: Account;
  list: Paged<Nft>;
  /** Those of the list that belong on this screen. Undefined while they are not known. */
  items?: Nft[];
  browsing: Browsing;
  /** For the list's own order. Only an overview may leave items out. */
  grouped?: (items: Nft[], isOverview: boolean) => GridSection[];
  areHidden?: boolean;
  empty: ReactNode;
}

const PLACEHOLDERS = [1, 2, 3, 4, 5, 6];

/** A grid with its loading, error and empty states. */
export function NftList(props: NftListProps): ReactNode {
  const t = useT();
  const { list, items } = props;
  if (list.isLoadingError)
    return <ErrorState title={t(msg('ui.nfts.notLoaded'))} error={list.error} onRetry={list.refetch} />;
  if (!items || (items.length === 0 && list.isFetching && !list.isFetchedAfterMount)) {
    return (
      <div className="nft-placeholders" role="status" aria-label={t(msg('ui.kit.loading'))}>
        {PLACEHOLDERS.map((key) => (
          <Skeleton key={key} height="auto" />
        ))}
      </div>
    );
  }
  return <LoadedList {...props} items={items} />;
}

function LoadedList(props: NftListProps & { items: Nft[] }): ReactNode {
  const { account, list, items, browsing, grouped, areHidden = false, empty } = props;
  const { search, onSearch, selecting } = browsing;
  const t = useT();
  const locale = useLocale();
  const toggle = useRef<HTMLButtonElement>(null);
  const [done, setDone] = useState<{ text: Text; search: NftSearch }>();
  const selection = selecting?.selection;
  const narrowed = isNarrowed(search);
  // A search, an order and "all" each say something about the whole list.
  const needsAll = narrowed || search.order !== 'listed' || selection !== undefined;

  const find = useMemo(() => createNftSearch(items, locale), [items, locale]);
  const found = useMemo(() => find(search), [find, search]);
  const sections = useMemo(
    () => (grouped && search.order === 'listed' ? grouped(found, !needsAll) : [{ key: 'all', items: found }]),
    [grouped, found, search.order, needsAll],
  );
  const selected = useMemo(() => selection && new Set(selection.addresses), [selection]);
  const picking = selected && selecting && { selected, onPick: selecting.pick };

  function toggleSelecting(): void {
    setDone(undefined);
    if (selection) selecting?.end();
    else selecting?.start();
  }

  function finish(text: Text): void {
    selecting?.end();
    setDone({ text, search });
    toggle.current?.focus({ preventScroll: true });
  }

  const isSure = list.isWhole && !list.error;
  const count = narrowed && isSure ? msg('ui.nfts.found', { count: found.length }) : undefined;
  const status = done?.search === search ? done.text : count;
  return (
    <>
      {(items.length > 0 || needsAll || done) && (
        <div className="stack nft-tools">
          <NftSearchForm search={search} onChange={onSearch}>
            {selecting && (
              <Button ref={toggle} small className="nft-select" onClick={toggleSelecting}>
                {t(selection ? msg('ui.kit.cancel') : msg('ui.nfts.select'))}
              </Button>
            )}
          </NftSearchForm>
          <div className="cluster nft-status">
            <p className="small muted grow" role="status">
              {status && t(status)}
            </p>
            {picking && <SelectAll shown={found} {...picking} />}
          </div>
        </div>
      )}
      {selected && (
        <SelectionBar
          account={account}
          selected={selected}
          known={items}
          shown={found}
          areHidden={areHidden}
          onDone={finish}
        />
      )}
      {needsAll && !list.isWhole ? (
        <AllPages list={list} />
      ) : (
        !list.isFetchNextPageError && <Outdated queries={[list]} />
      )}
      {found.length > 0 ? <NftGrid sections={sections} picking={picking} /> : !narrowed && list.isWhole && empty}
      {!needsAll && <MorePages list={list} automatic />}
    </>
  );
}

function SelectAll({ shown, selected, onPick }: Picking & { shown: Nft[] }): ReactNode {
  const t = useT();
  const addresses = shown.filter(isSelectable).map(({ address }) => address);
  if (addresses.length === 0) return null;
  const hasAll = addresses.every((address) => selected.has(address));
  return (
    <Button small variant="ghost" onClick={() => onPick(addresses, !hasAll)}>
      {t(msg(hasAll ? 'ui.nfts.deselectAll' : 'ui.nfts.selectAll', { count: addresses.length }))}
    </Button>
  );
}
