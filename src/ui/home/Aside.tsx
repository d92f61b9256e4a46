import { lazy, type ReactNode, Suspense, useSyncExternalStore } from 'react';
import type { Account } from '../../wallet';

const FirstNfts = lazy(async () => ({ default: (await import('../nfts')).FirstNfts }));
const RecentActivity = lazy(async () => ({ default: (await import('../activity')).RecentActivity }));

// The width from which home.css has two columns.
const wide = matchMedia('(min-width: 1040px)');

function onResize(listener: () => void): () => void {
  wide.addEventListener('change', listener);
  return () => wide.removeEventListener('change', listener);
}

/** What a wide tab has room for beside the balance. Elsewhere it is neither loaded nor asked for. */
export function Aside({ account }: { account: Account }): ReactNode {
  const hasRoom = useSyncExternalStore(onResize, () => wide.matches) && document.querySelector('.in-tab') !== null;
  if (!hasRoom) return null;
  return (
    <div className="stack home-aside">
      <Suspense>
        <FirstNfts account={account} />
        <RecentActivity account={account} />
      </Suspense>
    </div>
  );
}
