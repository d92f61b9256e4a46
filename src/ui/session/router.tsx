import { type ComponentProps, type ReactNode, useMemo, useSyncExternalStore } from 'react';

export interface Route {
  /** `/nfts/0:ab` for `#/nfts/0:ab?tab=all`. */
  path: string;
  /** The path's parts, decoded. */
  segments: string[];
  query: URLSearchParams;
}

// `popstate` comes within the click. `hashchange` comes later, and until then the old screen would still take input.
function subscribe(onChange: () => void): () => void {
  addEventListener('popstate', onChange);
  addEventListener('hashchange', onChange);
  return () => {
    removeEventListener('popstate', onChange);
    removeEventListener('hashchange', onChange);
  };
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A stray % in a hand-edited address stands for itself.
    return segment;
  }
}

function parseRoute(hash: string): Route {
  const [path = '', ...query] = hash.slice(1).split('?');
  return {
    path: path || '/',
    segments: path.split('/').filter(Boolean).map(decoded),
    query: new URLSearchParams(query.join('?')),
  };
}

export function currentPath(): string {
  return parseRoute(location.hash).path;
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}

export function navigate(to: string, { replace = false } = {}): void {
  if (replace) location.replace(`#${to}`);
  else location.hash = to;
}

export function Link({ to, ...rest }: Omit<ComponentProps<'a'>, 'href'> & { to: string }): ReactNode {
  return <a href={`#${to}`} {...rest} />;
}
