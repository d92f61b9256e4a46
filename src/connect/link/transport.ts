import { decodeEmbeddedRequestParam, SessionCrypto } from '@tonconnect/protocol';
import type { Job, Outcome } from '../../approvals';
import { LoupeError } from '../../i18n';
import { hostOf, signingDomain } from '../domain';
import { LIMITS } from '../limits';
import { fetchManifest } from '../manifest';
import { wireError } from '../protocol-error';
import { connectError, DECLINED, disconnectEvent, type Reply } from '../replies';
import { type Desk, grantedSession, jobId, type LinkOffer, type Ticket } from '../request-handler';
import { readConnectRequest } from '../requests/connect';
import type { LinkSession } from '../sites';
import { text } from '../text';
import { without } from './bridge-queue';
import { findBridge } from './find-bridge';
import { createInbox, wrapped } from './message-handler';
import { parseConnectLink } from './parse-link';
import { type LinkPorts, linkSessions } from './ports';
import { createPostman, TTL_SECONDS } from './reply-sender';
import { cryptoOf, encryptReply, secretName } from './session-keys';
import { createSubscriptions } from './subscriptions';

export interface LinkTransport {
  connect(pasted: string): Promise<void>;
  deliver(job: Job<Ticket>, outcome: Outcome): Promise<void>;
  disconnect(session: LinkSession): Promise<void>;
  /** Brings streams, unread messages and unsent replies up to date. Call it after any change, and at start. */
  sync(): Promise<void>;
  /** Ids of requests that can be shown only after unlocking. */
  sealed(): Promise<string[]>;
  /** Whether a message is on its way from the mailbox to the queue. */
  isReading(): Promise<boolean>;
  declineSealed(ids: string[]): Promise<void>;
}

// An embedded request has no id of its own, and the app's first real one will be 0.
const EMBEDDED_ID = '-1';

export function createLinkTransport(desk: Desk, ports: LinkPorts): LinkTransport {
  const { mailbox, vault, sites, queue, nextEventId } = ports;
  const inbox = createInbox(desk, ports);
  const subscribe = createSubscriptions(ports);
  const postAll = createPostman(ports);

  const isLocked = async (): Promise<boolean> => (await vault.lockDeadline()) === undefined;

  async function unqueued(): Promise<string[]> {
    const queued = new Set((await queue.jobs()).map(({ id }) => id));
    return (await mailbox.read()).incoming
      .filter(({ id, declined }) => !declined && !queued.has(id))
      .map(({ id }) => id);
  }

  async function send(
    id: string,
    crypto: SessionCrypto,
    { bridgeUrl, appKey, traceId }: LinkOffer,
    reply: Reply,
  ): Promise<void> {
    const content = encryptReply(crypto, appKey, reply);
    const letter = {
      id,
      bridgeUrl,
      from: crypto.sessionId,
      to: appKey,
      traceId,
      content,
      deadline: ports.now() + TTL_SECONDS * 1000,
    };
    await mailbox.update((current) => ({ ...current, outgoing: [...without(current.outgoing, id), letter] }));
  }

  async function startSession(
    granted: NonNullable<ReturnType<typeof grantedSession>>,
    { bridgeUrl, appKey }: LinkOffer,
  ): Promise<SessionCrypto> {
    const started = (await linkSessions(ports)).find(({ id }) => id === granted.id);
    if (started) return cryptoOf(vault, started);
    const crypto = new SessionCrypto();
    await vault.put(secretName(crypto.sessionId), crypto.stringifyKeypair().secretKey);
    const session = { ...granted, via: 'link', bridgeUrl, appKey, ownKey: crypto.sessionId } as const;
    await sites.update((current) => ({ ...current, sessions: [...current.sessions, session] }));
    // Before the app hears of the session, or the old stream's cursor could pass its first request.
    await subscribe();
    return crypto;
  }

  async function finishConnect(job: Job<Ticket>, offer: LinkOffer, outcome: Outcome): Promise<void> {
    const reply = await desk.replyTo(job, outcome);
    const granted = grantedSession(job, outcome, ports.now());
    if (!granted) return send(job.id, new SessionCrypto(), offer, reply);
    const crypto = await startSession(granted, offer);
    const { embedded, returnUrl, traceId, appKey } = offer;
    if (embedded === undefined) {
      await send(job.id, crypto, offer, reply);
      return returnUrl ? ports.openUrl(returnUrl) : undefined;
    }
    const id = jobId('embedded', job.id);
    const connectEvent = JSON.stringify(reply);
    const refusal = encryptReply(crypto, appKey, wrapped({ connectEvent }, { id: EMBEDDED_ID, error: DECLINED }));
    const message = {
      id,
      sessionId: job.id,
      traceId,
      content: expandEmbedded(embedded),
      accepted: true,
      refusal,
      connectEvent,
      returnUrl,
    };
    await mailbox.update((current) => ({ ...current, incoming: [...without(current.incoming, id), message] }));
    // Queued before the connect leaves, so the window goes straight from one to the other.
    await inbox.read();
  }

  return {
    async connect(pasted) {
      const { url, request: given, ...link } = parseConnectLink(pasted);
      const id = jobId('connect', link.appKey);
      if ((await queue.jobs()).some((job) => job.id === id)) return;
      const sessions = await linkSessions(ports);
      if (sessions.some(({ appKey }) => appKey === link.appKey)) throw new LoupeError('link-used', text.linkUsed);
      if (sessions.length >= LIMITS.linkSessions)
        throw new LoupeError('link-limit', text.tooManyLinks(LIMITS.linkSessions));
      const offer = { ...link, bridgeUrl: await findBridge(ports.fetch, url, await ports.configuredBridge()) };
      try {
        const request = readConnectRequest(given);
        const requester = {
          via: 'link',
          manifest: await fetchManifest(ports.fetch, request.manifestUrl, false),
        } as const;
        signingDomain(requester);
        await desk.admit(hostOf(requester));
        await desk.askToConnect(id, requester, request, offer);
      } catch (cause) {
        const error = wireError(cause);
        await send(id, new SessionCrypto(), offer, connectError(await nextEventId(), error));
        throw new LoupeError('link-refused', text.linkRefused(error.message), { cause });
      }
    },

    async deliver(job, outcome) {
      const offer = job.ticket.for === 'connect' ? job.ticket.offer : undefined;
      await (offer ? finishConnect(job, offer, outcome) : inbox.answer(job.id, await desk.replyTo(job, outcome)));
    },

    async disconnect(session) {
      // Locked or damaged, the key cannot say goodbye; the session ends all the same.
      const crypto = await cryptoOf(vault, session).catch(() => undefined);
      if (crypto) await send(jobId('disconnect', session.id), crypto, session, disconnectEvent(await nextEventId()));
      await inbox.end(session);
    },

    async sync() {
      await Promise.all([subscribe(), inbox.read(), postAll()]);
    },

    sealed: async () => ((await isLocked()) ? unqueued() : []),
    isReading: async () => !(await isLocked()) && (await unqueued()).length > 0,

    async declineSealed(ids) {
      await mailbox.update((current) =>
        current.incoming.some(({ id }) => ids.includes(id))
          ? {
              ...current,
              incoming: current.incoming.map((message) =>
                ids.includes(message.id) ? { ...message, declined: true } : message,
              ),
            }
          : current,
      );
    },
  };
}

/** A parameter that cannot be read becomes a request without a method, which is answered as a bad one. */
function expandEmbedded(embedded: string): string {
  try {
    return JSON.stringify({ ...decodeEmbeddedRequestParam(embedded), id: EMBEDDED_ID });
  } catch {
    return JSON.stringify({ id: EMBEDDED_ID });
  }
}
