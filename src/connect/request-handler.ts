import type { Job, Notices, Outcome, Queue } from '../approvals';
import type { Chain } from '../chain';
import { msg } from '../i18n';
import type { StoredRecord } from '../storage';
import type { Network } from '../ton';
import { sha256 } from '../ton';
import { type Account, askingHost, type SiteRequester } from '../wallet';
import { blockOn, hostsBehind } from './blocking';
import { signingDomain, signingHost } from './domain';
import { LIMITS } from './limits';
import { CODES, ProtocolError } from './protocol-error';
import { connectError, connectEvent, errorOf, NOT_CONNECTED, proofItem, type Reply, response } from './replies';
import { readCall, requestIdOf } from './requests/call';
import type { ConnectRequest } from './requests/connect';
import type { Fields } from './requests/fields';
import { requesterOf, type Session, type Sites, sessionHost } from './sites';

/** What a link carries beside its connect request. */
export interface LinkOffer {
  bridgeUrl: string;
  appKey: string;
  traceId?: string;
  returnUrl?: string;
  /** The `e` parameter, as given. */
  embedded?: string;
}

/** The origins of the pages around the one that asks. */
export type Frames = string[];

/** Where a request's answer goes, and what the answer needs beside the outcome. */
export type ReplyRoute =
  | { for: 'wallet' }
  | { for: 'connect'; unknownItems: string[]; offer?: LinkOffer; frames?: Frames }
  | { for: 'call'; sessionId: string; requestId: string | number; echo?: Fields; frames?: Frames };

export interface RequestHandlerPorts {
  queue: Queue<ReplyRoute>;
  notices: Notices;
  sites: StoredRecord<Sites>;
  accountOf(id: string): Promise<Account | undefined>;
  chainOf(network: Network): Chain;
  /** Milliseconds, by the device. */
  now(): number;
  serviceTime(network: Network): Promise<number>;
  nextEventId(): Promise<number>;
  report(error: unknown): void;
}

/** The handlers that both transports feed: requests in, replies out. */
export interface RequestHandler {
  isBlocked(hosts: string[]): Promise<boolean>;
  refuseBlocked(hosts: string[]): Promise<void>;
  /** Counts one request from a host, and throws if it floods, or if one of the hosts `behind` it is blocked. */
  admit(host: string, behind: string[]): Promise<void>;
  askToConnect(
    id: string,
    requester: SiteRequester,
    request: ConnectRequest,
    from: { offer?: LinkOffer; frames?: Frames },
  ): Promise<void>;
  askToSign(
    id: string,
    session: Session,
    request: unknown,
    from?: { embeddedIn?: string; frames?: Frames },
  ): Promise<void>;
  accountOf(session: Session): Promise<Account>;
  /** Gets ready for the account's first review, without waiting. */
  prefetchFor(account: Account): void;
  replyTo(job: Job<ReplyRoute>, outcome: Outcome): Promise<Reply>;
  /** Forgets a session, and withdraws what it has queued. */
  endSession(id: string): Promise<void>;
}

const MINUTE_MS = 60_000;

export function createRequestHandler(ports: RequestHandlerPorts): RequestHandler {
  const { queue, notices, sites, now } = ports;
  const recentRequests = new Map<string, number[]>();

  async function accountOf({ accountId }: Session): Promise<Account> {
    const account = await ports.accountOf(accountId);
    if (!account?.key) throw new ProtocolError(NOT_CONNECTED.code, NOT_CONNECTED.message);
    return account;
  }

  const withdraw = (sessionId: string): Promise<void> =>
    queue.dismiss(({ replyRoute }) => replyRoute.for === 'call' && replyRoute.sessionId === sessionId, {
      status: 'withdrawn',
    });

  /** A chain that cannot be asked refuses nothing: the review makes the same checks, and says when it could not. */
  async function refuseUnless(confirm: () => Promise<void>, id: string): Promise<void> {
    await confirm().catch(async (error: unknown) => {
      if (!(error instanceof ProtocolError)) return;
      const reason = error.forUser ?? msg('connect.refusedBecause', { cause: msg('connect.falseToken') });
      await queue.dismiss((job) => job.id === id, { status: 'invalid', message: error.message, reason });
    });
  }

  const blockAmong = async (hosts: string[]): Promise<string | undefined> =>
    blockOn((await sites.read()).blockedHosts, hosts);

  async function refuseBlocked(hosts: string[]): Promise<void> {
    const host = await blockAmong(hosts);
    if (host !== undefined)
      throw new ProtocolError(CODES.declined, 'The user has blocked this site', msg('connect.siteBlocked', { host }));
  }

  /** The user may have blocked the site while its request waited on the network. */
  async function declineIfBlocked(id: string, hosts: string[]): Promise<void> {
    if ((await blockAmong(hosts)) !== undefined) await queue.dismiss((job) => job.id === id, { status: 'declined' });
  }

  const prefetchFor = ({ network, address }: Account): void => void ports.chainOf(network).prefetch(address);

  return {
    accountOf,
    prefetchFor,

    refuseBlocked,
    isBlocked: async (hosts) => (await blockAmong(hosts)) !== undefined,

    async admit(host, behind) {
      // First, so that a blocked page cannot use up the allowance of a site that it frames.
      await refuseBlocked(behind);
      const recent = (recentRequests.get(host) ?? []).filter((at) => Math.abs(now() - at) < MINUTE_MS);
      if (recent.length >= LIMITS.requestsPerMinute) {
        throw new ProtocolError(
          CODES.badRequest,
          `Too many requests: the limit is ${LIMITS.requestsPerMinute} a minute`,
          msg('connect.tooManyRequests', { host }),
        );
      }
      recentRequests.set(host, [...recent, now()]);
      await queue.checkRoom(host);
    },

    async askToConnect(id, requester, { proofPayload, networkId, unknownItems }, { offer, frames }) {
      const host = askingHost(requester);
      const domain = proofPayload === undefined ? signingHost(requester) : signingDomain(requester);
      const intent = { kind: 'connect', domain, proofPayload, networkId } as const;
      await queue.add({ id, host, requester, intent, replyRoute: { for: 'connect', unknownItems, offer, frames } });
      await declineIfBlocked(id, hostsBehind(requester, frames));
    },

    async askToSign(id, session, request, { embeddedIn, frames } = {}) {
      const account = await accountOf(session);
      const requester = requesterOf(session, embeddedIn);
      const host = sessionHost(session);
      const { intent, echo, confirm } = await readCall(request, account, requester, {
        chain: ports.chainOf(account.network),
        deviceTime: () => now() / 1000,
        serviceTime: () => ports.serviceTime(account.network),
      }).catch(async (error: unknown) => {
        if (error instanceof ProtocolError && error.forUser) await notices.add(host, error.forUser);
        throw error;
      });
      await queue.add({
        id,
        host,
        requester,
        intent,
        replyRoute: { for: 'call', sessionId: session.id, requestId: requestIdOf(request), echo, frames },
      });
      await declineIfBlocked(id, hostsBehind(requester, frames));
      if (confirm) refuseUnless(confirm, id).catch(ports.report);
      // Reading may have waited on the network while the user disconnected the site.
      if (!(await sites.read()).sessions.some((other) => other.id === session.id)) await withdraw(session.id);
    },

    async replyTo({ intent, replyRoute }, outcome) {
      if (replyRoute.for === 'call') return response(replyRoute.requestId, intent, outcome, replyRoute.echo);
      const eventId = await ports.nextEventId();
      if (outcome.status !== 'granted') return connectError(eventId, errorOf(outcome));
      const { granted } = outcome;
      if (replyRoute.for !== 'connect' || intent.kind !== 'connect' || granted.kind !== 'connect')
        throw new Error('Not a connect');
      prefetchFor(granted.account);
      return connectEvent(
        eventId,
        granted.account,
        replyRoute.unknownItems,
        granted.proof && proofItem(intent, granted.proof),
      );
    },

    async endSession(id) {
      await sites.update((current) => ({
        ...current,
        sessions: current.sessions.filter((session) => session.id !== id),
      }));
      await withdraw(id);
    },
  };
}

/** The session that an approved connect makes, without its transport's own fields. */
export function grantedSession(
  { id, requester }: Job<ReplyRoute>,
  outcome: Outcome,
  now: number,
): Pick<Session, 'id' | 'accountId' | 'manifest' | 'connectedAt'> | undefined {
  if (outcome.status !== 'granted' || outcome.granted.kind !== 'connect' || requester.via === 'wallet')
    return undefined;
  return {
    id,
    accountId: outcome.granted.account.id,
    manifest: requester.manifest,
    connectedAt: Math.floor(now / 1000),
  };
}

/** A request's id in the queue and the outbox: the same after a restart, and telling nothing about the site. */
export function jobId(...parts: (string | number)[]): string {
  return sha256(JSON.stringify(parts)).toString('hex').slice(0, 32);
}
