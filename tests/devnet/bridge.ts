import { randomUUID } from 'node:crypto';
import { type DevnetRequest, json, type Reply } from './http';

const BRIDGE_URLS = [
  'https://bridge.tonapi.io/bridge',
  'https://connect.ton.org/bridge',
  'https://tonconnectbridge.mytonwallet.org/bridge',
  'https://walletbot.me/tonconnect-bridge/bridge',
  'https://connect.tonhubapi.com/tonconnect',
];
const MAX_TTL = 300;
const CLIENT_ID = /^[0-9a-f]{64}$/i;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export interface BridgeMessage {
  id: number;
  /** Each operator's bridge is separate. */
  bridge: string;
  from: string;
  to: string;
  /** Base64 ciphertext. */
  message: string;
  traceId: string;
  topic?: string;
  expiresAt: number;
}

interface Stream {
  bridge: string;
  clientIds: string[];
  heartbeat: string;
  controller: ReadableStreamDefaultController<Uint8Array>;
}

type Injected = Pick<BridgeMessage, 'from' | 'to' | 'message'> & Partial<BridgeMessage>;

const failure = (message: string) => json({ message, statusCode: 400 }, 400);

/** The TON Connect HTTP bridge of every known operator. */
export function createBridge(now: () => number) {
  const messages: BridgeMessage[] = [];
  const streams = new Set<Stream>();
  let lastId = 0;
  let lineEnd = '\n';

  function write(stream: Stream, lines: string): void {
    stream.controller.enqueue(Buffer.from(`${lines}\n\n`.replaceAll('\n', lineEnd)));
  }

  function offer(stream: Stream, { bridge, to, id, from, message, traceId }: BridgeMessage): void {
    if (stream.bridge !== bridge || !stream.clientIds.includes(to)) return;
    write(stream, `event: message\nid: ${id}\ndata: ${JSON.stringify({ from, message, trace_id: traceId })}`);
  }

  function inject(given: Injected): BridgeMessage {
    lastId = Math.max(lastId + 1, Date.now() * 1000);
    const message = {
      id: lastId,
      bridge: BRIDGE_URLS[0]!,
      traceId: randomUUID(),
      expiresAt: now() + MAX_TTL,
      ...given,
    };
    messages.push(message);
    for (const stream of streams) offer(stream, message);
    return message;
  }

  function subscribe(bridge: string, { url, headers }: DevnetRequest): Reply {
    const clientIds = (url.searchParams.get('client_id') ?? '').split(',');
    const cursor = Number(headers['last-event-id'] ?? url.searchParams.get('last_event_id') ?? 0);
    const eventStream = { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' };
    // The real server has already sent 200 when it reads the parameters.
    if (!clientIds.every((id) => CLIENT_ID.test(id)) || Number.isNaN(cursor)) {
      return { ...failure('invalid client_id or last_event_id'), status: 200, headers: eventStream };
    }
    const heartbeat =
      url.searchParams.get('heartbeat') === 'message' ? 'event: message\ndata: heartbeat' : 'event: heartbeat';
    let stream: Stream;
    const body = new ReadableStream<Uint8Array>({
      start(controller) {
        stream = { bridge, clientIds, heartbeat, controller };
        streams.add(stream);
        controller.enqueue(Buffer.from(lineEnd));
        for (const message of messages) if (message.id > cursor && message.expiresAt > now()) offer(stream, message);
      },
      cancel: () => void streams.delete(stream),
    });
    return { status: 200, body, headers: eventStream };
  }

  function post(bridge: string, { url: { searchParams: query }, body }: DevnetRequest): Reply {
    const missing = ['client_id', 'to', 'ttl'].find((name) => !query.get(name));
    if (missing) return failure(`param "${missing}" not present`);
    const [from, to, ttl] = [query.get('client_id')!, query.get('to')!, Number(query.get('ttl'))];
    if (!CLIENT_ID.test(from) || !CLIENT_ID.test(to)) return failure('invalid public address');
    if (!Number.isInteger(ttl) || ttl > MAX_TTL) return failure('param "ttl" too high');
    const traceId = UUID.test(query.get('trace_id') ?? '') ? query.get('trace_id')! : randomUUID();
    inject({
      bridge,
      from,
      to,
      message: body,
      traceId,
      topic: query.get('topic') ?? undefined,
      expiresAt: now() + ttl,
    });
    return json({ message: 'OK', statusCode: 200 });
  }

  function answer(request: DevnetRequest): Reply | undefined {
    const [, bridge, endpoint] = (request.url.origin + request.url.pathname).match(/^(.*)\/(events|message)$/) ?? [];
    if (!bridge || !BRIDGE_URLS.includes(bridge)) return undefined;
    if (endpoint === 'events') return subscribe(bridge, request);
    return request.method === 'POST' ? post(bridge, request) : json({ message: 'Method Not Allowed' }, 405);
  }

  function heartbeat(): void {
    for (const stream of streams) write(stream, stream.heartbeat);
  }

  function dropStreams(clientId?: string): void {
    for (const stream of streams) {
      if (clientId && !stream.clientIds.includes(clientId)) continue;
      streams.delete(stream);
      stream.controller.close();
    }
  }

  const timer = setInterval(heartbeat, 10_000).unref();
  const controls = {
    /** Everything posted or injected, oldest first. */
    messages,
    /** Delivers a message under a new event id, on bridge.tonapi.io unless `bridge` is given. */
    inject,
    /** Delivers the same ciphertext again: under a new event id, or with `sameId` as a bridge repeating itself. */
    replay({ id, ...message }: BridgeMessage, { sameId = false } = {}): void {
      if (sameId) for (const stream of streams) offer(stream, { id, ...message });
      else inject(message);
    },
    /** The streams now open, on either side. */
    streams: () => [...streams].map(({ bridge, clientIds }) => ({ bridge, clientIds })),
    /** Ends every stream, or those that listen for one client. */
    dropStreams,
    /** Sends a heartbeat now, besides the one every 10 s. */
    heartbeat,
    setLineEnd(ending: '\n' | '\r\n'): void {
      lineEnd = ending;
    },
  };
  function close(): void {
    clearInterval(timer);
    dropStreams();
  }
  return { answer, controls, close };
}
