import { lazy, type ReactNode, Suspense } from 'react';
import { ErrorState } from '../kit';

// If even this cannot be loaded, the error must still be shown.
const PhraseRescue = lazy(async () => ({
  default: await import('./PhraseRescue').then(
    (loaded) => loaded.PhraseRescue,
    () => () => null,
  ),
}));

/** Stands in for a whole page that cannot be shown. */
export function Failure({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  return (
    <div className="gate">
      <ErrorState error={error} onRetry={onRetry} />
      <Suspense>
        <PhraseRescue />
      </Suspense>
    </div>
  );
}
