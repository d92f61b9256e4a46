import { type ReactNode, useEffect, useState } from 'react';
import { errorText, msg } from '../../i18n';
import type { Paged } from '../chain-data';
import { Banner, Button, RetryBanner, useT } from '../kit';

/** A collection can have a million items, which would take an hour and all the memory. */
const READ_UNASKED = 20_000;

/** Reads the rest of a list that is not whole, and says how much of it is there. */
export function AllPages({ list }: { list: Paged<unknown> }): ReactNode {
  const t = useT();
  const [limit, setLimit] = useState(READ_UNASKED);
  const { data, error, hasNextPage, isFetching, fetchNextPage, refetch } = list;
  const count = data?.length ?? 0;
  const goesOn = hasNextPage && !isFetching && !error && count < limit;
  // A page can come and go between two renders, and then only the data has changed.
  useEffect(() => {
    if (goesOn && data) void fetchNextPage({ cancelRefetch: false });
  }, [goesOn, data, fetchNextPage]);

  const partial = t(msg('ui.nfts.partlyRead', { count }));
  if (error) {
    return (
      <RetryBanner role="alert" title={partial} busy={isFetching} onRetry={hasNextPage ? fetchNextPage : refetch}>
        {t(errorText(error))}
      </RetryBanner>
    );
  }
  if (count >= limit) {
    const more = (
      <Button small onClick={() => setLimit(count + READ_UNASKED)}>
        {t(msg('ui.chainData.more'))}
      </Button>
    );
    return <Banner role="status" title={partial} action={more} />;
  }
  return (
    <p className="cluster small muted" role="status">
      <span className="spinner" />
      <span className="grow">{t(msg('ui.nfts.reading', { count }))}</span>
    </p>
  );
}
