import * as v from 'valibot';
import { msg } from '../i18n';
import { type Disk, diskRecord, type StoredRecord } from '../storage';
import { askingHost, type SiteRequester } from '../wallet';
import { hostsBehind } from './blocking';

const common = {
  id: v.string(),
  accountId: v.string(),
  manifest: v.object({ source: v.string(), url: v.string(), name: v.string(), iconUrl: v.string() }),
  connectedAt: v.number(),
};

const PageSessionSchema = v.object({ ...common, via: v.literal('page'), origin: v.string() });
/** `appKey` and `ownKey` are the two public keys; the secret one is in the vault. */
const LinkSessionSchema = v.object({
  ...common,
  via: v.literal('link'),
  clickedOn: v.optional(v.string()),
  /** The origins of the pages around the one on which it was clicked. */
  frames: v.optional(v.array(v.string())),
  bridgeUrl: v.string(),
  appKey: v.string(),
  ownKey: v.string(),
});

const SitesSchema = v.object({
  sessions: v.array(v.variant('via', [PageSessionSchema, LinkSessionSchema])),
  blockedHosts: v.array(v.string()),
});

export type PageSession = v.InferOutput<typeof PageSessionSchema>;
export type LinkSession = v.InferOutput<typeof LinkSessionSchema>;
export type Session = PageSession | LinkSession;
export type Sites = v.InferOutput<typeof SitesSchema>;

export function sitesRecord(disk: Disk): StoredRecord<Sites> {
  const initial = { sessions: [], blockedHosts: [] };
  return diskRecord<Sites>(disk, {
    key: 'sites',
    title: msg('connect.sitesTitle'),
    schema: SitesSchema,
    initial,
    // Format 1 did not record where a link was clicked, nor format 2 in which frames.
    migrations: [(sites) => sites, (sites) => sites],
    sealed: true,
  });
}

export function requesterOf(session: Session, embeddedIn?: string): SiteRequester {
  const { manifest } = session;
  return session.via === 'page'
    ? { via: 'page', origin: session.origin, embeddedIn, manifest }
    : { via: 'link', clickedOn: session.clickedOn, manifest };
}

export function sessionHost(session: Session): string {
  return askingHost(requesterOf(session));
}

export function hostsOfSession(session: Session): string[] {
  return hostsBehind(requesterOf(session), session.via === 'link' ? session.frames : []);
}

/** The host names that sessions sign for, oldest first. */
export function connectedHosts({ sessions }: Sites): string[] {
  return sessions
    .toSorted((first, second) => first.connectedAt - second.connectedAt)
    .map((session) => new URL(session.via === 'page' ? session.origin : session.manifest.url).hostname);
}

export function eventIdRecord(disk: Disk): StoredRecord<number> {
  return diskRecord<number>(disk, {
    key: 'event-id',
    title: msg('connect.eventsTitle'),
    schema: v.number(),
    initial: 0,
  });
}

/** Event ids only rise: past the last one given, and past the clock in case that record was lost. */
export function eventCounter(record: StoredRecord<number>, now: () => number): () => Promise<number> {
  let last = 0;
  const after = (stored: number): number => {
    last = Math.max(stored + 1, last + 1, now());
    return last;
  };
  // A failed write must not fail `restoreConnection`: the dApp would erase its session.
  return () => record.update(after).catch(() => after(0));
}
