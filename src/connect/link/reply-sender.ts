import { msg, textKey } from '../../i18n';
import { sessionHost } from '../sites';
import { type Outgoing, without } from './bridge-queue';
import { type LinkPorts, linkSessions } from './ports';

/** The most that a bridge accepts, and so how long a reply is worth retrying. */
export const TTL_SECONDS = 300;

const TIMEOUT_MS = 10_000;
const FIRST_BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 10_000;
/** More than a hiccup. */
const FAILURES_BEFORE_NOTICE = 4;

/** Returns the function that posts every stored reply, each until a bridge takes it or its deadline passes. */
export function createReplySender(ports: LinkPorts): () => Promise<void> {
  const { bridgeQueue, notices, fetch, now, pause } = ports;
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

  /** Returns the function that takes the notice back. An app without a session is waiting for nothing that matters. */
  async function tellOfDelay({ from, bridgeUrl }: Outgoing): Promise<(() => Promise<void>) | undefined> {
    const session = (await linkSessions(ports)).find(({ ownKey }) => ownKey === from);
    if (!session) return undefined;
    const [host, text] = [sessionHost(session), msg('connect.bridgeDown', { bridge: new URL(bridgeUrl).host })];
    await notices.add(host, text, { heading: 'undelivered' });
    return () => notices.dismiss((notice) => notice.host === host && textKey(notice.text) === textKey(text));
  }

  async function deliver(envelope: Outgoing): Promise<void> {
    let takeBack: Awaited<ReturnType<typeof tellOfDelay>>;
    for (let failures = 0; now() < envelope.deadline; ) {
      if (await post(envelope)) {
        await takeBack?.();
        break;
      }
      const backoff = Math.min(FIRST_BACKOFF_MS * 2 ** failures, LONGEST_BACKOFF_MS);
      if (++failures === FAILURES_BEFORE_NOTICE) takeBack = await tellOfDelay(envelope);
      await pause(backoff);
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
