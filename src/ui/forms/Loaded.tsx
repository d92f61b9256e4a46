import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ErrorState, LoadingState } from '../kit';

/** A query's data, or its loading or error state. */
export function Loaded<Data>(props: { query: UseQueryResult<Data>; children: (data: Data) => ReactNode }): ReactNode {
  const { data, error, refetch } = props.query;
  if (error) return <ErrorState error={error} onRetry={refetch} />;
  return data === undefined ? <LoadingState /> : props.children(data);
}
