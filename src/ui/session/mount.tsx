import { QueryClientProvider } from '@tanstack/react-query';
import { Component, type ReactNode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { wallet } from '../../extension/platform';
import { guardDoubleClicks } from '../kit';
import { lockIfClockGoesBack } from './clock-watch';
import { Failure } from './Failure';
import { InLanguage, preloadWording } from './language';
import '../kit/kit.css';
import './session.css';
import { followAnnouncements, queryClient } from './queries';
import { preloadState, useStateQuery } from './state';

const TOUCH_EVERY_MS = 15_000;

function putOffAutoLock(): () => void {
  let last = Number.NEGATIVE_INFINITY;
  const listening = new AbortController();
  function touch(event: Event): void {
    if (!event.isTrusted || event.timeStamp - last < TOUCH_EVERY_MS) return;
    last = event.timeStamp;
    void wallet.touch();
  }
  for (const type of ['pointerdown', 'keydown', 'wheel']) {
    addEventListener(type, touch, { capture: true, passive: true, signal: listening.signal });
  }
  return () => listening.abort();
}

class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <main className="screen">
        <Failure error={this.state.error} onRetry={() => location.reload()} />
      </main>
    );
  }
}

function Session({ children }: { children: ReactNode }): ReactNode {
  const { data: state } = useStateQuery();
  const unlocked = state?.status === 'unlocked';
  useEffect(() => (unlocked ? putOffAutoLock() : undefined), [unlocked]);
  useEffect(() => (unlocked ? lockIfClockGoesBack() : undefined), [unlocked]);
  return (
    <InLanguage>
      <Boundary>{children}</Boundary>
    </InLanguage>
  );
}

/**
 * Renders a page into its `#root`, with the kit's styles, the user's language and live queries. `preloading` puts the
 * wallet's state among the queries, and whatever else the first render shows.
 */
export function mount(page: ReactNode, preloading: Promise<unknown> = preloadState()): void {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no #root');
  followAnnouncements();
  guardDoubleClicks();
  const loaded = preloadWording(preloading);
  const tree = createRoot(root);
  // Once, with its data: a blank frame first would only hold up the real one.
  void loaded.then(() =>
    flushSync(() =>
      tree.render(
        <QueryClientProvider client={queryClient}>
          <Session>{page}</Session>
        </QueryClientProvider>,
      ),
    ),
  );
}
