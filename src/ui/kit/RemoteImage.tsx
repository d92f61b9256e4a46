import { type ReactNode, useEffect, useRef, useState } from 'react';
import { classes } from './classes';
import { Icon } from './Icon';

interface RemoteImageProps {
  url?: string;
  /** Tried if `url` gives no picture. */
  secondUrl?: string;
  /** Pixels. Without it, a square as wide as its container. */
  size?: number;
  round?: boolean;
  alt?: string;
  /** Shown until the picture arrives, and if it never does. */
  fallback?: ReactNode;
}

/** A picture from a site or a token, downloaded once it is near the viewport. */
export function RemoteImage({
  url: firstUrl,
  secondUrl,
  size,
  round,
  alt = '',
  fallback,
}: RemoteImageProps): ReactNode {
  const [failed, setFailed] = useState<string>();
  const url = secondUrl && failed === firstUrl ? secondUrl : firstUrl;
  const frame = useRef<HTMLSpanElement>(null);
  const [loaded, setLoaded] = useState<{ url: string; source: string }>();

  useEffect(() => {
    if (!url || !frame.current) return;
    const wanted = new AbortController();
    const settle = (source?: string): void => {
      if (wanted.signal.aborted) return;
      setLoaded(source ? { url, source } : undefined);
      if (!source) setFailed(firstUrl);
    };
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        // No picture is part of a first paint, so neither is the code that fetches them.
        import('./images').then(({ imageSource }) => imageSource(url, wanted.signal)).then(settle, () => settle());
      },
      { rootMargin: '200px' },
    );
    observer.observe(frame.current);
    return () => {
      observer.disconnect();
      wanted.abort();
      setLoaded(undefined);
    };
  }, [url, firstUrl]);

  return (
    <span
      ref={frame}
      className={classes('remote-image', round && 'remote-image-round')}
      style={{ width: size ?? '100%' }}
    >
      {loaded && loaded.url === url ? (
        <img
          src={loaded.source}
          alt={alt}
          decoding="async"
          onError={() => {
            setLoaded(undefined);
            setFailed(firstUrl);
          }}
        />
      ) : (
        (fallback ?? <Icon name="image" />)
      )}
    </span>
  );
}
