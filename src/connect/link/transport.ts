import type { SessionCrypto } from '@tonconnect/protocol';
import type { Job, Outcome } from '../../approvals';
import { hasCode, LoupeError, msg } from '../../i18n';
import { createMutex } from '../../storage';
import { askingHost } from '../../wallet';
import { hostsBehind, hostsOf } from '../blocking';
import { signingDomain } from '../domain';
import { LIMITS } from '../limits';
import { fetchManifest } from '../manifest';
import { wireError } from '../protocol-error';
import { connectError, DECLINED, disconnectEvent, type Reply } from '../replies';
import {
  type Frames,
  grantedSession,
  jobId,
  type LinkOffer,
  type ReplyRoute,
  type RequestHandler,
} from '../request-handler';
import { readConnectRequest } from '../requests/connect';
import type { LinkSession } from '../sites';
import { without } from './bridge-queue';
import { findBridge } from './find-bridge';
import { createMessageHandler, wrapped } from './message-handler';
import { parseConnectLink } from './parse-link';
import { type LinkPorts, linkSessions } from './ports';
import { linkRefusal, withOtherWayIn } from './refusal';
import { createReplySender, TTL_SECONDS } from './reply-sender';
import { cryptoOf, encryptReply, secretName, sessionCrypto } from './session-keys';
import { createSubscriptions } from './subscriptions';
import { wasUsed, withUsedLink } from './used-links';

export interface LinkTransport {
  /** `clickedOn` is the origin that the browser reports for a link in a page. */
  connect(pasted: string, clickedOn?: string, frames?: Frames): Promise<void>;
  /** Throws if a link clicked there must not be opened, whatever its kind. */
  checkClickedOn(origins: string[]): Promise<void>;
  deliver(job: Job<ReplyRoute>, outcome: Outcome): Promise<void>;
  disconnect(session: LinkSession): Promise<void>;
  /** Brings streams, unread messages and unsent replies up to date. Call it after any change, and at start. */
  sync(): Promise<void>;
  /** Ids of requests that can be shown only after unlocking. */
  sealed(): Promise<string[]>;
  /** Whether a message is on its way from the bridge queue to the approval queue. */
  isReading(): Promise<boolean>;
  declineSealed(ids: string[]): Promise<void>;
}

// An embedded request has no id of its own, and the app's first real one will be 0.
const EMBEDDED_ID = '-1';

export function createLinkTransport(handler: RequestHandler, ports: LinkPorts): LinkTransport {
  const { bridgeQueue, vault, sites, queue, nextEventId } = ports;
  const messageHandler = createMessageHandler(handler, ports);
  const subscribe = createSubscriptions(ports);
  const postAll = createReplySender(ports);
  const telling = createMutex();

  const isLocked = async (): Promise<boolean> => (await vault.lockDeadline()) === undefined;

  async function unqueued(): Promise<string[]> {
    const queued = new Set((await queue.jobs()).map(({ id }) => id));
    return (await bridgeQueue.read()).incoming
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
    const envelope = {
      id,
      bridgeUrl,
      from: crypto.sessionId,
      to: appKey,
      traceId,
      content,
      deadline: ports.now() + TTL_SECONDS * 1000,
    };
    await bridgeQueue.update((current) => ({ ...current, outgoing: [...without(current.outgoing, id), envelope] }));
  }

  /** The event is encrypted with the session's key, so it waits for the wallet to be unlocked. */
  function tellOfDisconnects(): Promise<void> {
    return telling(async () => {
      for (const ended of (await bridgeQueue.read()).untold) {
        // A worker that stopped halfway has left the session behind.
        const session = (await linkSessions(ports)).find(({ id }) => id === ended.id);
        if (session) await messageHandler.end(session);
        const crypto = await cryptoOf(vault, ended).catch((error: unknown) =>
          hasCode(error, 'locked') ? 'locked' : undefined,
        );
        if (crypto === 'locked') continue;
        if (crypto) await send(jobId('disconnect', ended.id), crypto, ended, disconnectEvent(await nextEventId()));
        await vault.remove(secretName(ended.ownKey));
        await bridgeQueue.update((current) => ({ ...current, untold: without(current.untold, ended.id) }));
      }
    });
  }

  async function startSession(
    granted: NonNullable<ReturnType<typeof grantedSession>>,
    { bridgeUrl, appKey }: LinkOffer,
    clicked: Pick<LinkSession, 'clickedOn' | 'frames'>,
  ): Promise<SessionCrypto> {
    const started = (await linkSessions(ports)).find(({ id }) => id === granted.id);
    if (started) return cryptoOf(vault, started);
    const crypto = await sessionCrypto();
    await vault.put(secretName(crypto.sessionId), crypto.stringifyKeypair().secretKey);
    const session = { ...granted, ...clicked, via: 'link', bridgeUrl, appKey, ownKey: crypto.sessionId } as const;
    await sites.update((current) => ({ ...current, sessions: [...current.sessions, session] }));
    // Before the app hears of the session, or the old stream's cursor could pass its first request.
    await subscribe();
    return crypto;
  }

  async function finishConnect(job: Job<ReplyRoute>, offer: LinkOffer, outcome: Outcome): Promise<void> {
    await bridgeQueue.update((current) => withUsedLink(current, offer.appKey));
    const reply = await handler.replyTo(job, outcome);
    const granted = grantedSession(job, outcome, ports.now());
    if (!granted) return send(job.id, await sessionCrypto(), offer, reply);
    const crypto = await startSession(granted, offer, {
      clickedOn: job.requester.via === 'link' ? job.requester.clickedOn : undefined,
      frames: job.replyRoute.for === 'connect' ? job.replyRoute.frames : undefined,
    });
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
      content: await expandEmbedded(embedded),
      accepted: true,
      refusal,
      connectEvent,
      returnUrl,
    };
    await bridgeQueue.update((current) => ({ ...current, incoming: [...without(current.incoming, id), message] }));
    // Queued before the connect leaves, so the window goes straight from one to the other.
    await messageHandler.read();
  }

  return {
    checkClickedOn: (origins) =>
      handler.refuseBlocked(hostsOf(origins)).catch((cause: unknown) => {
        throw linkRefusal(cause);
      }),

    async connect(pasted, clickedOn, frames = []) {
      if (clickedOn !== undefined && !/^https?:\/\//.test(clickedOn))
        throw new LoupeError('link-origin', withOtherWayIn(msg('connect.linkInHiddenFrame')));
      const { url, request: given, ...link } = parseConnectLink(pasted);
      const id = jobId('connect', link.appKey);
      const queued = (await queue.jobs()).find((job) => job.id === id);
      if (queued && !queued.outcome) return;
      const sessions = await linkSessions(ports);
      const hasSession = sessions.some(({ appKey }) => appKey === link.appKey);
      if (queued || hasSession || wasUsed(await bridgeQueue.read(), link.appKey))
        throw new LoupeError('link-used', msg('connect.linkUsed'));
      if (sessions.length >= LIMITS.linkSessions)
        throw new LoupeError('link-limit', msg('connect.tooManyLinks', { limit: LIMITS.linkSessions }));
      const offer = { ...link, bridgeUrl: await findBridge(ports.fetch, url, await ports.configuredBridge()) };
      try {
        await handler.refuseBlocked(hostsOf([clickedOn, ...frames]));
        const request = readConnectRequest(given);
        const requester = {
          via: 'link',
          clickedOn,
          manifest: await fetchManifest(ports.fetch, request.manifestUrl, false),
        } as const;
        await handler.admit(askingHost(requester), [signingDomain(requester), ...hostsBehind(requester, frames)]);
        await handler.askToConnect(id, requester, request, { offer, frames });
      } catch (cause) {
        // The link is not used up: once the cause is gone, the user can open it again.
        const refusal = connectError(await nextEventId(), wireError(cause));
        await send(jobId('refused', id), await sessionCrypto(), offer, refusal).catch(ports.report);
        throw linkRefusal(cause);
      }
    },

    async deliver(job, outcome) {
      const offer = job.replyRoute.for === 'connect' ? job.replyRoute.offer : undefined;
      await (offer
        ? finishConnect(job, offer, outcome)
        : messageHandler.answer(job.id, await handler.replyTo(job, outcome)));
    },

    async disconnect(session) {
      const { id, bridgeUrl, appKey, ownKey } = session;
      await bridgeQueue.update((current) => ({
        ...current,
        untold: [...without(current.untold, id), { id, bridgeUrl, appKey, ownKey }],
      }));
      // That write has decided it: the next sync finishes whatever fails here.
      await messageHandler.end(session).then(tellOfDisconnects).catch(ports.report);
    },

    async sync() {
      await Promise.all([subscribe(), messageHandler.read(), postAll(), tellOfDisconnects()]);
    },

    sealed: async () => ((await isLocked()) ? unqueued() : []),
    isReading: async () => !(await isLocked()) && (await unqueued()).length > 0,

    async declineSealed(ids) {
      await bridgeQueue.update((current) =>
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
async function expandEmbedded(embedded: string): Promise<string> {
  const { decodeEmbeddedRequestParam } = await import('@tonconnect/protocol');
  try {
    return JSON.stringify({ ...decodeEmbeddedRequestParam(embedded), id: EMBEDDED_ID });
  } catch {
    return JSON.stringify({ id: EMBEDDED_ID });
  }
}
