import { QueryClientProvider } from '@tanstack/react-query';
import { Component, type ReactNode, useEffect, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { wallet } from '../../extension/platform';
import { ErrorState, LocaleContext, languageOf } from '../kit';
import '../kit/kit.css';
import './session.css';
import { followAnnouncements, preload, queryClient } from './queries';
import { type ReadableState, useStateQuery } from './state';

const TOUCH_EVERY_MS = 15_000;

/** The browser's own regional form of the chosen language, where it has one. */
function localeFor(setting: ReadableState['settings']['language']): string {
  const spoken = navigator.languages.filter((tag) => /^(en|ru)(-[a-z]{2})?$/i.test(tag));
  if (setting === 'auto') return spoken[0] ?? 'en';
  return spoken.find((tag) => languageOf(tag) === setting) ?? setting;
}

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
        <ErrorState error={this.state.error} onRetry={() => location.reload()} />
      </main>
    );
  }
}

function Session({ children }: { children: ReactNode }): ReactNode {
  const { data: state } = useStateQuery();
  const locale = localeFor(state && state.status !== 'unreadable' ? state.settings.language : 'auto');
  const unlocked = state?.status === 'unlocked';
  useLayoutEffect(() => {
    document.documentElement.lang = languageOf(locale);
  }, [locale]);
  useEffect(() => (unlocked ? putOffAutoLock() : undefined), [unlocked]);
  return (
    <LocaleContext value={locale}>
      <Boundary>{children}</Boundary>
    </LocaleContext>
  );
}

/** Renders a page into its `#root`, with the kit's styles, the user's language and live queries. */
export function mount(page: ReactNode, preloading?: Promise<void>): void {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no #root');
  followAnnouncements();
  const loaded = Promise.all([preload('state', wallet.state), preloading]);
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
