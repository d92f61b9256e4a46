import * as v from 'valibot';
import type { Job, Outcome } from '../../approvals';
import { type Area, createKeyedMutex, newestThatFit, sessionRecord } from '../../storage';
import { NETWORK_IDS } from '../../ton';
import type { Fetch } from '../../web';
import { hostsOf } from '../blocking';
import { checkOrigin, isLocalOrigin } from '../domain';
import { LIMITS } from '../limits';
import { fetchManifest } from '../manifest';
import { badField, CODES, ProtocolError, wireError } from '../protocol-error';
import { connectError, connectEvent, disconnectEvent, NOT_CONNECTED, type Reply } from '../replies';
import {
  type Frames,
  grantedSession,
  jobId,
  type ReplyRoute,
  type RequestHandler,
  type RequestHandlerPorts,
} from '../request-handler';
import { methodOf, requestIdOf } from '../requests/call';
import { readConnectRequest } from '../requests/connect';
import type { PageSession } from '../sites';
import { PROTOCOL_VERSION } from '../wallet-info';

/** One call from one frame. Everything but `message` is the browser's word, or the relay's. */
export interface PageCall {
  origin?: string;
  embeddedIn?: string;
  frames?: Frames;
  /** Tells the frame from others of its origin. */
  frame: string;
  message: unknown;
  answer(json: string): void;
  onGone(listener: () => void): void;
}

export interface PageTransport {
  serve(call: PageCall): Promise<void>;
  deliver(job: Job<ReplyRoute>, outcome: Outcome): Promise<void>;
  disconnect(session: PageSession): Promise<void>;
  /** After a restart: withdraws the requests whose pages have not called again. */
  withdrawOrphans(): Promise<void>;
}

export interface PagePorts extends RequestHandlerPorts {
  session: Area;
  fetch: Fetch;
  emitToOrigin(origin: string, event: string): Promise<void>;
  report(error: unknown): void;
}

const PortCallSchema = v.object({ id: v.pipe(v.string(), v.maxLength(64)), call: v.string() });
const CallSchema = v.object({
  method: v.picklist(['connect', 'restoreConnection', 'send', 'disconnect']),
  args: v.array(v.unknown()),
});
type Call = v.InferOutput<typeof CallSchema>;

/** Where a call comes from. */
interface Place {
  origin: string;
  embeddedIn?: string;
  frames?: Frames;
}

const KEPT_ANSWERS = 32;

const hostsAt = ({ origin, embeddedIn, frames = [] }: Place): string[] => hostsOf([origin, embeddedIn, ...frames]);

export function createPageTransport(handler: RequestHandler, ports: PagePorts): PageTransport {
  const { queue, sites, nextEventId } = ports;
  // Kept until the page has hung up, because the worker may die between deciding and answering.
  const answers = sessionRecord<[id: string, json: string][]>(ports.session, 'answers', []);
  const waiting = new Map<string, PageCall>();
  const inOrder = createKeyedMutex();

  const sessionOf = async (origin: string): Promise<PageSession | undefined> =>
    (await sites.read()).sessions.find(
      (session): session is PageSession => session.via === 'page' && session.origin === origin,
    );

  /** In a blocked site's frame, a connected site has no session. */
  async function connected(place: Place): Promise<PageSession> {
    const session = await sessionOf(place.origin);
    if (!session || (await handler.isBlocked(hostsAt(place))))
      throw new ProtocolError(NOT_CONNECTED.code, NOT_CONNECTED.message);
    return session;
  }

  async function connect(id: string, place: Place, [version, given]: unknown[]): Promise<Reply | undefined> {
    const { origin, embeddedIn, frames } = place;
    await handler.refuseBlocked(hostsAt(place));
    if (version !== PROTOCOL_VERSION) throw badField('protocolVersion', `must be ${PROTOCOL_VERSION}`);
    const request = readConnectRequest(given);
    const session = request.proofPayload === undefined ? await sessionOf(origin) : undefined;
    const account = session && (await ports.accountOf(session.accountId));
    if (account?.key && (request.networkId ?? NETWORK_IDS[account.network]) === NETWORK_IDS[account.network]) {
      handler.prefetchFor(account);
      return connectEvent(await nextEventId(), account, request.unknownItems);
    }
    await handler.admit(new URL(origin).host, hostsAt(place));
    const manifestUrl = URL.canParse(request.manifestUrl, origin)
      ? new URL(request.manifestUrl, origin).href
      : request.manifestUrl;
    const manifest = await fetchManifest(ports.fetch, manifestUrl, isLocalOrigin(origin));
    await handler.askToConnect(id, { via: 'page', origin, embeddedIn, manifest }, request, { frames });
    return undefined;
  }

  /** Undefined when the request is now the user's to answer. */
  async function handle(
    id: string,
    { origin: claimed, embeddedIn, frames }: PageCall,
    { method, args }: Call,
  ): Promise<Reply | undefined> {
    const origin = checkOrigin(claimed);
    const place = { origin, embeddedIn, frames };
    if (method === 'restoreConnection') {
      const account = await handler.accountOf(await connected(place));
      handler.prefetchFor(account);
      return connectEvent(await nextEventId(), account);
    }
    if (method === 'connect') return connect(id, place, args);
    return inOrder(origin, async () => {
      if (method === 'disconnect' || methodOf(args[0]) === 'disconnect') {
        await handler.endSession((await connected(place)).id);
        return { id: requestIdOf(args[0]), result: {} };
      }
      await handler.admit(new URL(origin).host, hostsAt(place));
      await handler.askToSign(id, await connected(place), args[0], place);
      return undefined;
    });
  }

  async function replyNow(id: string, page: PageCall, json: string): Promise<Reply | undefined> {
    const call = parseCall(json);
    try {
      if (!call) throw new ProtocolError(CODES.badRequest, 'The call cannot be read');
      // The margin is for the escaping of `params`, which has its own exact limit.
      if (json.length > 2 * LIMITS.requestCharacters)
        throw badField('request', `must be at most ${LIMITS.requestCharacters} characters`);
      return await handle(id, page, call);
    } catch (error) {
      return call?.method === 'connect' || call?.method === 'restoreConnection'
        ? connectError(await nextEventId(), wireError(error))
        : { id: requestIdOf(call?.args[0]), error: wireError(error) };
    }
  }

  async function forget(id: string): Promise<void> {
    await queue.dismiss((job) => job.id === id, { status: 'withdrawn' });
    await answers.update((kept) =>
      kept.some(([other]) => other === id) ? kept.filter(([other]) => other !== id) : kept,
    );
  }

  return {
    async serve(page) {
      const { id: callId, call } = v.parse(PortCallSchema, page.message);
      const id = jobId('page', page.origin ?? '', page.frame, callId);
      waiting.set(id, page);
      page.onGone(() => {
        if (waiting.get(id) !== page) return;
        waiting.delete(id);
        forget(id).catch(ports.report);
      });
      // In this order: an answer is stored before its request leaves the queue.
      const queued = (await queue.jobs()).some((job) => job.id === id);
      const stored = (await answers.read()).find(([other]) => other === id);
      if (stored) return page.answer(stored[1]);
      if (queued) return;
      const reply = await replyNow(id, page, call);
      if (reply) page.answer(JSON.stringify(reply));
      else if (!waiting.has(id)) await forget(id);
    },

    async deliver(job, outcome) {
      const granted = grantedSession(job, outcome, ports.now());
      if (granted && job.requester.via === 'page') {
        const { origin } = job.requester;
        const earlier = await sessionOf(origin);
        // Signing in again with the same account must not withdraw what other tabs have queued.
        if (earlier && earlier.accountId !== granted.accountId) await handler.endSession(earlier.id);
        const id = earlier?.accountId === granted.accountId ? earlier.id : granted.id;
        await sites.update((current) => ({
          ...current,
          sessions: [
            ...current.sessions.filter((other) => other.via !== 'page' || other.origin !== origin),
            { ...granted, id, via: 'page', origin, connectedAt: earlier?.connectedAt ?? granted.connectedAt },
          ],
        }));
      }
      const json = JSON.stringify(await handler.replyTo(job, outcome));
      await answers.update((kept) => {
        const all = [...kept.filter(([id]) => id !== job.id), [job.id, json] as [string, string]];
        return newestThatFit('answers', all.slice(-KEPT_ANSWERS), ([id]) => id === job.id);
      });
      waiting.get(job.id)?.answer(json);
    },

    async disconnect({ id, origin }) {
      await handler.endSession(id);
      await ports.emitToOrigin(origin, JSON.stringify(disconnectEvent(await nextEventId())));
    },

    withdrawOrphans: () =>
      queue.dismiss(({ id, requester }) => requester.via === 'page' && !waiting.has(id), { status: 'withdrawn' }),
  };
}

function parseCall(json: string): Call | undefined {
  try {
    return v.parse(CallSchema, JSON.parse(json));
  } catch {
    return undefined;
  }
}
