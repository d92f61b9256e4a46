import type { StoredRecord } from '../../storage';
import type { Fetch } from '../../web';
import { type BridgeQueue, type Outgoing, without } from './bridge-queue';

/** The most that a bridge accepts, and so how long a reply is worth retrying. */
export const TTL_SECONDS = 300;

const TIMEOUT_MS = 10_000;
const FIRST_BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 10_000;

export interface ReplySenderPorts {
  bridgeQueue: StoredRecord<BridgeQueue>;
  fetch: Fetch;
  now(): number;
  pause(milliseconds: number): Promise<void>;
}

/** Returns the function that posts every stored reply, each until a bridge takes it or its deadline passes. */
export function createReplySender({ bridgeQueue, fetch, now, pause }: ReplySenderPorts): () => Promise<void> {
  const underWay = new Set<string>();

  async function post({ bridgeUrl, from, to, traceId, content }: Outgoing): Promise<boolean> {
    const query = new URLSearchParams({
      client_id: from,
      to,
      ttl: String(TTL_SECONDS),
      ...(traceId && { trace_id: traceId }),
    });
    const request = {
      method: 'POST',
      body: content,
      credentials: 'omit',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    } as const;
    return fetch(`${bridgeUrl}/message?${query}`, request).then(
      ({ ok }) => ok,
      () => false,
    );
  }

  async function deliver(envelope: Outgoing): Promise<void> {
    let backoff = FIRST_BACKOFF_MS;
    while (now() < envelope.deadline && !(await post(envelope))) {
      await pause(backoff);
      backoff = Math.min(backoff * 2, LONGEST_BACKOFF_MS);
    }
    await bridgeQueue.update((current) => ({ ...current, outgoing: without(current.outgoing, envelope.id) }));
  }

  return async () => {
    const fresh = (await bridgeQueue.read()).outgoing.filter(({ id }) => !underWay.has(id));
    await Promise.all(
      fresh.map((envelope) => {
        underWay.add(envelope.id);
        return deliver(envelope).finally(() => underWay.delete(envelope.id));
      }),
    );
  };
}
