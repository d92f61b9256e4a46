import { bytesIn, createMutex, roomFor } from '../../storage';
import { LIMITS } from '../limits';
import { jobId } from '../request-handler';
import { validTraceId } from './parse-link';
import { type LinkPorts, linkSessions } from './ports';
import { type Envelope, listen } from './stream';

const REMEMBERED_MESSAGES = 256;
// Base64 of the largest request, escaped.
const MAX_MESSAGE_CHARACTERS = 3 * LIMITS.requestCharacters;

/** Returns the function that keeps one stream open for each bridge in use, and none otherwise. */
export function createSubscriptions(ports: LinkPorts): () => Promise<void> {
  const { bridgeQueue } = ports;
  const streams = new Map<string, { keys: string; stop: AbortController }>();
  const mutex = createMutex();

  // Needs no key, so a message is safely stored, and the cursor moved past it, even while locked.
  async function receive(bridgeUrl: string, eventId: string | undefined, envelope?: Envelope): Promise<void> {
    const sessions = await linkSessions(ports);
    const session = sessions.find((other) => other.bridgeUrl === bridgeUrl && other.appKey === envelope?.from);
    await bridgeQueue.update((current) => {
      const cursors = Object.entries({ ...current.cursors, ...(eventId && { [bridgeUrl]: eventId }) }).filter(([url]) =>
        sessions.some((other) => other.bridgeUrl === url),
      );
      const moved = { ...current, cursors: Object.fromEntries(cursors) };
      if (!session || !envelope || envelope.message.length > MAX_MESSAGE_CHARACTERS) return moved;
      const id = jobId('link', session.id, envelope.message);
      const unread = current.incoming.filter(({ sessionId, accepted }) => sessionId === session.id && !accepted);
      if (current.seen.includes(id) || unread.length >= LIMITS.unreadBridgeMessages) return moved;
      const message = {
        id,
        sessionId: session.id,
        traceId: validTraceId(envelope.trace_id),
        content: envelope.message,
      };
      // Unsent answers count too, so a bridge that takes none cannot make them pile up.
      if (bytesIn('mailbox', moved) + bytesIn('mailbox', message) > roomFor('mailbox')) return moved;
      return {
        ...moved,
        seen: [...current.seen, id].slice(-REMEMBERED_MESSAGES),
        incoming: [...current.incoming, message],
      };
    });
  }

  function open(bridgeUrl: string, keys: string[]): void {
    const stop = new AbortController();
    streams.set(bridgeUrl, { keys: keys.join(), stop });
    const streamPorts = {
      fetch: ports.fetch,
      pause: ports.pause,
      onActivity: ports.keepAwake,
      cursor: async () => (await bridgeQueue.read()).cursors[bridgeUrl],
      receive: (eventId: string | undefined, envelope?: Envelope) => receive(bridgeUrl, eventId, envelope),
    };
    listen(bridgeUrl, keys, streamPorts, stop.signal).catch(ports.report);
  }

  return () =>
    mutex(async () => {
      const wanted = new Map<string, string[]>();
      for (const { bridgeUrl, ownKey } of await linkSessions(ports))
        wanted.set(bridgeUrl, [...(wanted.get(bridgeUrl) ?? []), ownKey]);
      for (const [bridgeUrl, { keys, stop }] of streams) {
        if (wanted.get(bridgeUrl)?.join() === keys) continue;
        stop.abort();
        streams.delete(bridgeUrl);
      }
      for (const [bridgeUrl, keys] of wanted) if (!streams.has(bridgeUrl)) open(bridgeUrl, keys);
      await ports.setStandby(wanted.size > 0 || (await bridgeQueue.read()).outgoing.length > 0);
    });
}
