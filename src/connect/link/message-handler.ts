import { hasCode, msg } from '../../i18n';
import { bytesIn, createKeyedMutex, roomFor } from '../../storage';
import { badField, ProtocolError, wireError } from '../protocol-error';
import { DECLINED, type Reply, response } from '../replies';
import type { RequestHandler } from '../request-handler';
import { methodOf, requestIdOf } from '../requests/call';
import { hostsOfSession, type LinkSession, sessionHost } from '../sites';
import { type Incoming, without } from './bridge-queue';
import { type LinkPorts, linkSessions } from './ports';
import { TTL_SECONDS } from './reply-sender';
import { cryptoOf, decryptMessage, encryptReply, secretName } from './session-keys';
import { withUsedLink } from './used-links';

export interface MessageHandler {
  /** Opens, checks and queues what has arrived. Does nothing while locked. */
  read(): Promise<void>;
  /** The one answer to a stored request. */
  answer(id: string, reply: Reply): Promise<void>;
  end(session: LinkSession): Promise<void>;
}

/** An embedded request's answer rides in the connect event. */
export function wrapped({ connectEvent }: Pick<Incoming, 'connectEvent'>, reply: Reply): Reply {
  return connectEvent ? { ...(JSON.parse(connectEvent) as Reply), response: reply } : reply;
}

function parseJson(json: string | undefined): unknown {
  try {
    return JSON.parse(json ?? '');
  } catch {
    return undefined;
  }
}

export function createMessageHandler(handler: RequestHandler, ports: LinkPorts): MessageHandler {
  const { bridgeQueue, vault, queue } = ports;
  const inOrder = createKeyedMutex();
  const reading = new Set<string>();

  const stored = async (id: string): Promise<Incoming | undefined> =>
    (await bridgeQueue.read()).incoming.find((other) => other.id === id);
  const sessionOf = async (id?: string): Promise<LinkSession | undefined> =>
    (await linkSessions(ports)).find((other) => other.id === id);

  async function drop(id: string): Promise<undefined> {
    await bridgeQueue.update((current) => ({ ...current, incoming: without(current.incoming, id) }));
  }

  async function accept(message: Incoming, session: LinkSession): Promise<Incoming | undefined> {
    const crypto = await cryptoOf(vault, session);
    const content = decryptMessage(crypto, session.appKey, message.content);
    const requestId = requestIdOf(parseJson(content));
    if (content === undefined || !/^\d{1,30}$/.test(String(requestId))) return drop(message.id);
    const number = BigInt(requestId);
    const mailbox = await bridgeQueue.read();
    if (number <= (mailbox.lastRequestIds[session.id] ?? -1n)) return drop(message.id);
    // Escaped for storing, a request can take more room than its ciphertext did.
    const growth = bytesIn('mailbox', content) - bytesIn('mailbox', message.content);
    if (growth > 0 && bytesIn('mailbox', mailbox) + growth > roomFor('mailbox')) {
      await answer(message.id, { id: requestId, error: wireError(badField('request', 'is too large to keep')) });
      return undefined;
    }
    const refusal = encryptReply(crypto, session.appKey, { id: requestId, error: DECLINED });
    const { incoming } = await bridgeQueue.update((current) => ({
      ...current,
      lastRequestIds: { ...current.lastRequestIds, [session.id]: number },
      incoming: current.incoming.map((other) =>
        other.id === message.id ? { ...other, accepted: true, content, refusal } : other,
      ),
    }));
    return incoming.find((other) => other.id === message.id);
  }

  async function handle(message: Incoming, session: LinkSession): Promise<void> {
    const request = parseJson(message.content);
    const id = requestIdOf(request);
    if (methodOf(request) === 'disconnect') {
      await answer(message.id, { id, result: {} });
      return end(session);
    }
    const signed = await ports.signedFor(message.id);
    if (signed) {
      return answer(
        message.id,
        response(id, signed.intent, { status: 'granted', granted: { kind: 'transfer', boc: signed.boc } }),
      );
    }
    if (message.declined) return answer(message.id, { id, error: DECLINED });
    try {
      await handler.admit(sessionHost(session), hostsOfSession(session));
      await handler.askToSign(message.id, session, request, { frames: session.frames });
    } catch (error) {
      // The user opened the link for this very request, and is waiting for it.
      if (message.connectEvent && !(error instanceof ProtocolError && error.forUser))
        await ports.notices.add(sessionHost(session), msg('connect.embeddedRefused'));
      await answer(message.id, { id, error: wireError(error) });
    }
  }

  async function readOne(id: string): Promise<void> {
    // In this order: a request leaves the bridge queue before it leaves the approval queue.
    if ((await queue.jobs()).some((job) => job.id === id)) return;
    const message = await stored(id);
    if (!message) return;
    const session = await sessionOf(message.sessionId);
    if (!session) return drop(id);
    const accepted = message.accepted ? message : await accept(message, session);
    if (accepted) await handle(accepted, session);
  }

  async function answer(id: string, reply: Reply): Promise<void> {
    const message = await stored(id);
    const session = await sessionOf(message?.sessionId);
    if (!message || !session) return drop(id);
    const content = await cryptoOf(vault, session).then(
      (crypto) => encryptReply(crypto, session.appKey, wrapped(message, reply)),
      (error: unknown) => {
        if (hasCode(error, 'locked') && 'error' in reply && message.refusal) return message.refusal;
        throw error;
      },
    );
    const { bridgeUrl, ownKey: from, appKey: to } = session;
    const envelope = {
      id,
      bridgeUrl,
      from,
      to,
      traceId: message.traceId,
      content,
      deadline: ports.now() + TTL_SECONDS * 1000,
    };
    await bridgeQueue.update((current) => ({
      ...current,
      incoming: without(current.incoming, id),
      outgoing: [...without(current.outgoing, id), envelope],
    }));
    if (message.returnUrl) await ports.openUrl(message.returnUrl);
  }

  async function end(session: LinkSession): Promise<void> {
    await bridgeQueue.update((current) => withUsedLink(current, session.appKey));
    await handler.endSession(session.id);
    const { untold } = await bridgeQueue.read();
    if (!untold.some(({ id }) => id === session.id)) await vault.remove(secretName(session.ownKey));
    await bridgeQueue.update(({ lastRequestIds: { [session.id]: _ended, ...lastRequestIds }, incoming, ...rest }) => ({
      ...rest,
      lastRequestIds,
      incoming: incoming.filter(({ sessionId }) => sessionId !== session.id),
    }));
  }

  return {
    answer,
    end,
    async read() {
      if ((await vault.lockDeadline()) === undefined) return;
      const queued = new Set((await queue.jobs()).map(({ id }) => id));
      const unread = (await bridgeQueue.read()).incoming.filter(({ id }) => !queued.has(id) && !reading.has(id));
      await Promise.all(
        unread.map(({ id, sessionId }) => {
          reading.add(id);
          return inOrder(sessionId, () => readOne(id)).finally(() => reading.delete(id));
        }),
      );
    },
  };
}
