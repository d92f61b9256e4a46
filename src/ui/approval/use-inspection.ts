import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { HeldDangers } from '../../evidence';
import type { ApprovalQueue } from '../../extension/api';
import { chainOf } from '../../extension/platform';
import { errorText, type Text } from '../../i18n';
import type { Review } from '../../review';
import type { Settings } from '../../settings';

type Current = NonNullable<ApprovalQueue['current']>;

export interface Inspection {
  /** The fullest review so far. */
  review: Review;
  /** Why the checks could not start. The review then never completes. */
  failure?: Text;
  retry: () => void;
}

const HIDDEN_WINDOW_MS = 200;
const REFRESH_AFTER_MS = 30_000;

/** By request. They last as long as the window, so that locking the wallet clears none. */
const dangersShown = new Map<string, HeldDangers>();

/** Resolves after the next paint, or shortly in a window that is not being painted. */
function painted(): Promise<void> {
  return new Promise((resolve) => {
    // A frame reaches the screen only as the next one begins.
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
    setTimeout(resolve, HIDDEN_WINDOW_MS);
  });
}

/** Checks the current request, and again while it stays open. `settings` is absent while locked. */
export function useInspection(current: Current | undefined, settings: Settings | undefined): Inspection | undefined {
  const subject = current && settings && `${current.approval.id} ${current.approval.intentHash}`;
  const [latest, setLatest] = useState<{ subject: string; review?: Review; failure?: Text }>();
  const running = useRef<{ retry: () => void }>(undefined);

  const start = useEffectEvent(async (subject: string, signal: AbortSignal) => {
    if (!current || !settings || current.review.complete) return;
    const { approval, knowledge } = current;
    const { intent, requester } = approval;
    await painted();
    // A connect has no account yet, and asks the chain nothing.
    const chain = chainOf(intent.kind === 'connect' ? 'mainnet' : intent.account.network, 'urgent');
    // If it is not cached, its turn at the service passes while the checks load. They ask again, and report a failure.
    if (intent.kind === 'transfer') chain.config().catch(() => {});
    const [{ holdDangers, inspect }, { cachedPrices, fetchPrices }] = await Promise.all([
      import('../../evidence'),
      import('../chain-data/review-prices'),
    ]);
    if (signal.aborted) return;
    const forTransfer = intent.kind === 'transfer' && {
      prices: () => cachedPrices(intent.account, settings.currency, intent.holder?.accountId),
      refreshAfterMs: REFRESH_AFTER_MS,
    };
    const heldDangers = dangersShown.get(subject) ?? holdDangers();
    dangersShown.set(subject, heldDangers);
    let onComplete: (review: Review) => void;
    const completed = new Promise<Review>((resolve) => {
      onComplete = resolve;
    });
    const inspection = inspect(
      { intent, requester },
      { chain, fetch: (url, init) => fetch(url, init), knowledge, settings, heldDangers, ...forTransfer },
      (review) => {
        if (!signal.aborted) setLatest({ subject, review });
        if (review.complete) onComplete(review);
      },
    );
    // A review stands without prices.
    fetchPrices({ intent, settings, completed, signal }, inspection.reprice).catch(() => {});
    running.current = inspection;
    signal.addEventListener('abort', () => inspection.stop());
  });

  useEffect(() => {
    if (!subject) return;
    const wanted = new AbortController();
    start(subject, wanted.signal).catch((error: unknown) => {
      if (!wanted.signal.aborted) setLatest({ subject, failure: errorText(error) });
    });
    return () => {
      wanted.abort();
      running.current = undefined;
      setLatest(undefined);
    };
  }, [subject]);

  if (!current || !subject) return undefined;
  const own = latest?.subject === subject ? latest : undefined;
  return {
    review: own?.review ?? current.review,
    failure: own?.failure,
    // A browser remembers a failed import for as long as the page lives.
    retry: () => (own?.failure ? location.reload() : running.current?.retry()),
  };
}
