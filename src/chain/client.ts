import { stringify } from 'lossless-json';
import * as v from 'valibot';
import { asLabel, hasCode, LoupeError, msg, type Text } from '../i18n';
import { type Fetch, readBounded } from '../web';
import type { Priority } from './chain';
import type { Endpoint } from './endpoint';
import { AILMENT, createHealth, type Health } from './health';
import type { TurnOptions } from './limiter';
import type { Limiters } from './limiters';
import { parseLossless } from './wire';

type QueryValue = string | number | bigint | boolean;

export interface ServiceRequest {
  /** From the host on, with anything variable in it already escaped. */
  path: string;
  query?: Record<string, QueryValue | QueryValue[] | undefined>;
  /** Makes it a POST. */
  body?: object;
}

/**
 * One validated request; a 404 throws `service-not-found`. Given as a function, the request is
 * made up only when its turn comes.
 */
export type Ask = <Schema extends v.GenericSchema>(
  request: ServiceRequest | (() => ServiceRequest),
  schema: Schema,
) => Promise<v.InferOutput<Schema>>;

/** A service answered, and the answer was no. */
export class ServiceError extends LoupeError {
  readonly status: number;
  /** The service's own words; empty if the reply was not its usual JSON, as from a proxy. */
  readonly detail: string;
  /** tonapi's own number for the error. */
  readonly errorCode?: number;

  constructor(code: string, words: Text, status: number, detail: string, errorCode?: number) {
    super(code, words);
    this.status = status;
    this.detail = detail;
    this.errorCode = errorCode;
  }
}

export interface Client {
  ask(priority: Priority, options?: TurnOptions): Ask;
  health: Health;
}

interface Reply {
  status: number;
  body: string;
}

const TIMEOUT_MS = 8_000;
const MAX_REPLY_BYTES = 24 * 1024 * 1024;
const RETRIES_AFTER_429: Record<Priority, number> = { urgent: 1, normal: 2 };
const LATE_MS = 1_200;
const SILENT_MS = 3_000;

export function createClient(
  fetch: Fetch,
  currentEndpoint: () => Promise<Endpoint>,
  limiters: Limiters,
  onServerTime?: (milliseconds: number) => void,
  health = createHealth(),
): Client {
  async function watched(endpoint: Endpoint, request: ServiceRequest): Promise<Reply> {
    const late = setTimeout(health.report, LATE_MS, AILMENT.late);
    const silent = setTimeout(health.report, SILENT_MS, AILMENT.silent);
    try {
      return await inTime(endpoint.host, (signal) => exchange(endpoint, request, signal, () => clearTimeout(late)));
    } finally {
      clearTimeout(late);
      clearTimeout(silent);
    }
  }

  async function exchange(
    endpoint: Endpoint,
    request: ServiceRequest,
    signal: AbortSignal,
    onBegun: () => void,
  ): Promise<Reply> {
    const response = await fetch(urlOf(endpoint, request), {
      method: request.body ? 'POST' : 'GET',
      headers: { ...endpoint.headers, ...(request.body && { 'Content-Type': 'application/json' }) },
      body: request.body && stringify(request.body),
      // A redirect would carry the key's header to another host.
      redirect: 'error',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      cache: 'no-store',
      signal,
    });
    onBegun();
    const date = Date.parse(response.headers.get('date') ?? '');
    if (Number.isFinite(date)) onServerTime?.(date);
    return { status: response.status, body: new TextDecoder().decode(await readBounded(response, MAX_REPLY_BYTES)) };
  }

  return {
    health,
    ask: (priority, options) => async (request, schema) => {
      const endpoint = await currentEndpoint();
      const limiter = await limiters(endpoint);
      for (let retries = options?.trial ? 0 : RETRIES_AFTER_429[priority]; ; retries--) {
        const endTurn = await limiter.turn(priority, options);
        let reply: Reply | undefined;
        try {
          reply = await watched(endpoint, typeof request === 'function' ? request() : request);
          if (reply.status === 429 && retries > 0) continue;
          const result = readReply(endpoint, reply, schema);
          health.report(AILMENT.none);
          return result;
        } catch (error) {
          health.report(isAboutTheRequest(error) ? AILMENT.none : AILMENT.failed);
          throw error;
        } finally {
          endTurn(reply?.status);
        }
      }
    },
  };
}

/**
 * Whether the account itself rejected a message. Only the words tell: a node that is not ready or is overloaded
 * starts its error in the same way, and the services give both the same status.
 */
export function isRefusedMessage(error: unknown): error is ServiceError {
  if (!(error instanceof ServiceError)) return false;
  if (/inbound external message rejected by/i.test(error.detail)) return true;
  const isAboutAdmission = error.status === 406 || /external message/i.test(error.detail);
  return isAboutAdmission && exitCodeIn(error) !== undefined;
}

export function exitCodeIn({ detail }: ServiceError): number | undefined {
  const digits = /exit_?code\W{1,3}?(-?\d{1,10})/i.exec(detail)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether a wallet's exit code says that a message has another seqno than its own. */
export function isSeqnoMismatch(exitCode: number | undefined): boolean {
  return exitCode === 33 || exitCode === 133;
}

function isAboutTheRequest(error: unknown): boolean {
  return isRefusedMessage(error) || (error instanceof ServiceError && [400, 404, 413].includes(error.status));
}

/** For a lookup where "no such thing" is an answer. */
export function unlessNotFound(error: unknown): undefined {
  if (hasCode(error, 'service-not-found')) return undefined;
  throw error;
}

function urlOf({ base }: Endpoint, { path, query = {} }: ServiceRequest): string {
  const pairs = Object.entries(query).flatMap(([name, given]) =>
    [given ?? []].flat().map((value) => [name, String(value)]),
  );
  return base + path + (pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '');
}

async function inTime(host: string, run: (signal: AbortSignal) => Promise<Reply>): Promise<Reply> {
  const controller = new AbortController();
  const expired = new Promise<never>((_, reject) => controller.signal.addEventListener('abort', reject));
  const timer = setTimeout(() => controller.abort(), TIMEOUT_MS);
  try {
    return await Promise.race([run(controller.signal), expired]);
  } catch (cause) {
    if (controller.signal.aborted) throw new LoupeError('service-timeout', msg('chain.timedOut', { host }));
    if (hasCode(cause, 'download-size')) throw new LoupeError('service-reply', msg('chain.replyTooLarge', { host }));
    throw new LoupeError('service-unreachable', msg('chain.unreachable', { host }), { cause });
  } finally {
    clearTimeout(timer);
  }
}

function readReply<Schema extends v.GenericSchema>(
  endpoint: Endpoint,
  { status, body }: Reply,
  schema: Schema,
): v.InferOutput<Schema> {
  if (status < 200 || status > 299) throw refusal(endpoint, status, body);
  try {
    return v.parse(schema, body === '' ? undefined : parseLossless(body), { abortEarly: true });
  } catch (cause) {
    throw new LoupeError('service-reply', msg('chain.badReply', { host: endpoint.host }), { cause });
  }
}

const errorReply = v.pipe(
  v.string(),
  v.parseJson(),
  v.union([
    v.object({ error: v.string(), error_code: v.fallback(v.optional(v.number()), undefined) }),
    v.object({ Error: v.string() }),
  ]),
  v.transform((reply) =>
    'error' in reply ? { said: reply.error, errorCode: reply.error_code } : { said: reply.Error },
  ),
);

function refusal({ host, key }: Endpoint, status: number, body: string): ServiceError {
  const parsed = v.safeParse(errorReply, body);
  const { said, errorCode } = parsed.success ? parsed.output : { said: '' };
  const detail = key ? said.replaceAll(key, '…') : said;
  const failure = (code: string, words: Text): ServiceError => new ServiceError(code, words, status, detail, errorCode);
  if (status === 429) return failure('service-limited', msg('chain.limited', { host }));
  if (status === 401 || status === 403)
    return failure('service-key', msg(key ? 'chain.keyRefused' : 'chain.accessRefused', { host }));
  // A proxy's own 404 page says nothing about the thing that was asked for.
  const code = status === 404 && detail ? 'service-not-found' : 'service-status';
  return failure(code, msg('chain.failed', { host, status, detail: detail && ` (${asLabel(detail, 120)})` }));
}
