import { setTimeout as delay } from 'node:timers/promises';
import type { DevnetRequest, Reply } from './http';

/** `'drop'` cuts the connection without an answer. */
export type Outcome = Reply | 'drop';

/**
 * Returns nothing to let a request through, or a promise that never settles for silence.
 * `real()` runs the request on the devnet, for a reply to alter or to lose.
 */
export type Interceptor = (
  request: DevnetRequest,
  real: () => Promise<Reply>,
) => Outcome | undefined | Promise<Outcome | undefined>;

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*, authorization',
  'access-control-allow-methods': '*',
};

/** What every request passes through, from a socket or from `fetch`. */
export function createGateway(route: (request: DevnetRequest) => Promise<Reply>, now: () => number) {
  const requests: DevnetRequest[] = [];
  let interceptor: Interceptor | undefined;
  let latencyMs = 0;

  async function answer(request: DevnetRequest): Promise<Outcome> {
    if (request.method === 'OPTIONS') return { status: 204, body: '', headers: CORS };
    requests.push(request);
    let realReply: Promise<Reply> | undefined;
    const real = () => (realReply ??= route(request));
    const outcome = (await interceptor?.(request, real)) ?? (await real());
    if (latencyMs > 0) await delay(latencyMs);
    if (outcome === 'drop') return outcome;
    return { ...outcome, headers: { ...CORS, date: new Date(now() * 1000).toUTCString(), ...outcome.headers } };
  }

  async function fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const request = new Request(input, init);
    // A Request's own signal stops following the caller's once the Request is collected.
    const signal = init?.signal ?? request.signal;
    const url = new URL(request.url);
    const body = await request.text();
    signal.throwIfAborted();
    const headers = Object.fromEntries(request.headers);
    const outcome = await new Promise<Outcome>((resolve, reject) => {
      const abort = () => reject(signal.reason);
      signal.addEventListener('abort', abort);
      answer({ host: url.host, path: url.pathname + url.search, body, method: request.method, url, headers })
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', abort));
    });
    if (outcome === 'drop') throw new TypeError('fetch failed');
    const content =
      outcome.body instanceof ReadableStream
        ? outcome.body.pipeThrough(new TransformStream(), { signal })
        : (outcome.body as BodyInit);
    const response = new Response(outcome.status === 204 ? null : content, outcome);
    return Object.defineProperty(response, 'url', { value: url.href });
  }

  const controls = {
    /** Routes by host inside this process, with no socket. */
    fetch,
    /** Everything asked so far, oldest first. Empty it with `requests.length = 0`. */
    requests,
    /** Replaces the interceptor; with no argument, removes it. */
    intercept(next?: Interceptor): void {
      interceptor = next;
    },
    setLatency(milliseconds: number): void {
      latencyMs = milliseconds;
    },
  };
  return { answer, controls };
}
