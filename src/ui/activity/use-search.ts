import { skipToken, useQuery } from '@tanstack/react-query';
import { useDeferredValue, useMemo } from 'react';
import { type ActivityItem, createSearch, isSearching, type Search } from '../../history';
import { DNS_NAME } from '../../ton';
import { indexerOf } from '../chain-data';
import { periodOf } from './PeriodFields';
import type { Filters } from './SearchForm';
import type { Activity } from './use-activity';

/** Undefined while nothing is searched for. */
export function useSearch(
  { items, names }: Activity,
  typed: Filters,
): { search: Search; found: ActivityItem[] } | undefined {
  const filters = useDeferredValue(typed);
  const name = filters.text.trim().toLowerCase();
  const named = useQuery({
    queryKey: ['searched-name', names.network, name],
    queryFn: DNS_NAME.test(name) ? () => indexerOf(names.network).resolveName(name) : skipToken,
  }).data;
  const search = useMemo((): Search => {
    const { text, asset, direction, kind } = filters;
    return {
      text,
      named,
      asset: asset || undefined,
      direction: direction || undefined,
      kind: kind || undefined,
      ...periodOf(filters),
    };
  }, [filters, named]);
  const testFor = useMemo(() => createSearch(names), [names]);
  return useMemo(
    () => (isSearching(search) ? { search, found: (items ?? []).filter(testFor(search)) } : undefined),
    [items, search, testFor],
  );
}
