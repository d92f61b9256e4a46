import { type ReactNode, useEffect, useRef } from 'react';
import { errorText, msg } from '../../i18n';
import { Button, ErrorBanner, useT } from '../kit';
import type { Paged } from './paged';

/** Goes under a list. With `automatic`, the next page is asked for as the end comes near. */
export function MorePages({ list, automatic }: { list: Paged<unknown>; automatic?: boolean }): ReactNode {
  const t = useT();
  const end = useRef<HTMLDivElement>(null);
  const { hasNextPage, isFetching, isError, fetchNextPage } = list;
  useEffect(() => {
    if (!automatic || !hasNextPage || isFetching || isError || !end.current) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && fetchNextPage({ cancelRefetch: false }),
      { rootMargin: '2000px' },
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [automatic, hasNextPage, isFetching, isError, fetchNextPage]);

  if (!hasNextPage) return null;
  return (
    <div ref={end} className="stack">
      {list.isFetchNextPageError && <ErrorBanner error={errorText(list.error)} />}
      <Button busy={list.isFetchingNextPage} onClick={() => fetchNextPage()}>
        {t(msg('ui.chainData.more'))}
      </Button>
    </div>
  );
}
