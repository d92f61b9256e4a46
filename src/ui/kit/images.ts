import { download } from '../../web';

const LIMITS = { maxBytes: 5 * 1024 * 1024, timeoutMs: 20_000 };
const CACHE_BYTES = 64 * 1024 * 1024;
const AT_ONCE = 6;

/** Least recently used first. */
const cache = new Map<string, Blob>();
const underWay = new Map<string, Promise<Blob>>();
let cachedBytes = 0;

function remember(url: string, image: Blob): void {
  cache.set(url, image);
  cachedBytes += image.size;
  for (const [oldest, { size }] of cache) {
    if (cachedBytes <= CACHE_BYTES) return;
    cache.delete(oldest);
    cachedBytes -= size;
  }
}

async function fetchImage(url: string): Promise<Blob> {
  const { bytes, contentType } = await download((to, init) => fetch(to, init), url, LIMITS);
  // The browser recognises raster formats by their bytes, and any other declared type could be opened as a page.
  const image = new Blob([bytes], { type: /^image\/svg/i.test(contentType) ? 'image/svg+xml' : 'image/png' });
  remember(url, image);
  return image;
}

async function imageAt(url: string, signal: AbortSignal): Promise<Blob> {
  while (!cache.has(url) && !underWay.has(url) && underWay.size >= AT_ONCE) {
    await Promise.race([...underWay.values()].map((image) => Promise.allSettled([image])));
    signal.throwIfAborted();
  }
  const known = cache.get(url);
  if (known) {
    cache.delete(url);
    cache.set(url, known);
    return known;
  }
  const image = underWay.get(url) ?? fetchImage(url).finally(() => underWay.delete(url));
  underWay.set(url, image);
  return image;
}

/** A source for `<img>`, valid until `signal` aborts. Images nobody waits for any more are never fetched. */
export async function imageSource(url: string, signal: AbortSignal): Promise<string> {
  if (url.startsWith('data:image/') && url.length <= LIMITS.maxBytes) return url;
  signal.throwIfAborted();
  const image = await imageAt(url, signal);
  // Opened in a tab, an SVG blob would share the extension's origin. A data URL has none.
  if (image.type === 'image/svg+xml') return `data:image/svg+xml,${encodeURIComponent(await image.text())}`;
  signal.throwIfAborted();
  const source = URL.createObjectURL(image);
  signal.addEventListener('abort', () => URL.revokeObjectURL(source));
  return source;
}
