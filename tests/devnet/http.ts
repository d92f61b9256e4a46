import { stringify } from 'lossless-json';

export interface DevnetRequest {
  host: string;
  /** With the query. */
  path: string;
  body: string;
  method: string;
  url: URL;
  /** Names are lower case. */
  headers: Record<string, string>;
}

export interface Reply {
  status: number;
  body: string | Uint8Array | ReadableStream<Uint8Array>;
  headers?: Record<string, string>;
}

export type Handler = (request: DevnetRequest) => Promise<Reply | undefined> | Reply | undefined;

export class HttpError extends Error {
  readonly status: number;
  /** tonapi's `error_code`. */
  readonly errorCode?: number;

  constructor(status: number, message: string, errorCode?: number) {
    super(message);
    this.status = status;
    this.errorCode = errorCode;
  }
}

/** A `bigint` becomes a bare number, as tonapi writes amounts. */
export function json(value: unknown, status = 200): Reply {
  return { status, body: stringify(value) ?? '', headers: { 'content-type': 'application/json' } };
}

export function content(type: string, body: string | Uint8Array): Reply {
  return { status: 200, body, headers: { 'content-type': type } };
}

export function found<Value>(value: Value | undefined, message = 'entity not found'): Value {
  if (value === undefined) throw new HttpError(404, message);
  return value;
}

/** Turns a failure to read the client's input into an HTTP error. */
export function parsed<Value>(read: () => Value, status = 400): Value {
  try {
    return read();
  } catch (error) {
    throw new HttpError(status, (error as Error).message);
  }
}

export interface Call {
  query: URLSearchParams;
  body: any;
}

/** Keyed by `METHOD /path/*`; each `*` is one segment, passed after the call. The first match wins. */
export type Routes = Record<string, (call: Call, ...segments: string[]) => unknown>;

export async function dispatch(routes: Routes, request: DevnetRequest): Promise<unknown> {
  for (const [pattern, answer] of Object.entries(routes)) {
    const match = `${request.method} ${request.url.pathname}`.match(`^${pattern.replaceAll('*', '([^/]+)')}$`);
    if (!match) continue;
    const body = request.method === 'POST' ? parsed(() => JSON.parse(request.body)) : {};
    const segments = parsed(() => match.slice(1).map(decodeURIComponent));
    return answer({ query: request.url.searchParams, body }, ...segments);
  }
  throw new HttpError(404, 'not found');
}

export function page<Item>(items: Item[], query: URLSearchParams, defaultLimit: number): Item[] {
  const limit = Number(query.get('limit') ?? defaultLimit);
  const offset = Number(query.get('offset') ?? 0);
  if (!(limit >= 1 && limit <= 1000 && offset >= 0)) throw new HttpError(400, 'limit or offset is out of range');
  return items.slice(offset, offset + limit);
}
