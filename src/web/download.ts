import { LoupeError, msg } from '../i18n';
import { isLoopback, isPublicUrl, parseUrl } from './public-url';

export type Fetch = (url: string, init?: RequestInit) => Promise<Response>;

export interface DownloadOptions {
  maxBytes: number;
  timeoutMs: number;
  /** Only for a page that is itself on localhost. */
  allowLoopback?: boolean;
}

export interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  contentType: string;
  /** Where the redirects ended. */
  url: string;
}

/** Fetches a URL that a site or a token chose: no credentials, no private hosts, bounded in size and time. */
export async function download(fetch: Fetch, given: string, options: DownloadOptions): Promise<Download> {
  const url = allowedUrl(given, options);
  const signal = AbortSignal.timeout(options.timeoutMs);
  try {
    const response = await fetch(url.href, { credentials: 'omit', referrerPolicy: 'no-referrer', signal });
    if (response.redirected) allowedUrl(response.url, options);
    if (!response.ok)
      throw new LoupeError('download-status', msg('web.badStatus', { host: url.host, status: response.status }));
    return {
      bytes: await readBounded(response, options.maxBytes),
      contentType: response.headers.get('content-type') ?? '',
      url: response.redirected ? response.url : url.href,
    };
  } catch (cause) {
    if (cause instanceof LoupeError) throw cause;
    throw new LoupeError(
      'download-failed',
      signal.aborted ? msg('web.timedOut', { host: url.host }) : msg('web.unreachable', { host: url.host }),
      {
        cause,
      },
    );
  }
}

function allowedUrl(given: string, { allowLoopback }: DownloadOptions): URL {
  const url = parseUrl(given);
  if (isPublicUrl(url) || (allowLoopback && isLoopback(url) && /^https?:$/.test(url.protocol))) return url;
  throw new LoupeError('url-private', msg('web.notPublic'));
}

export async function readBounded(response: Response, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    if (size > maxBytes) {
      await reader?.cancel();
      throw new LoupeError('download-size', msg('web.tooLarge', { kilobytes: Math.round(maxBytes / 1024) }));
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
