import * as v from 'valibot';
import { type Disk, diskRecord, type StoredRecord } from '../storage';
import { hostOf } from './domain';
import type { SiteRequester } from './requests/call';
import { text } from './text';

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
  return diskRecord<Sites>(disk, { key: 'sites', title: text.sitesTitle, schema: SitesSchema, initial, sealed: true });
}

export function requesterOf(session: Session, embeddedIn?: string): SiteRequester {
  const { manifest } = session;
  return session.via === 'page'
    ? { via: 'page', origin: session.origin, embeddedIn, manifest }
    : { via: 'link', manifest };
}

export function sessionHost(session: Session): string {
  return hostOf(requesterOf(session));
}

export function eventIdRecord(disk: Disk): StoredRecord<number> {
  return diskRecord<number>(disk, { key: 'event-id', title: text.eventsTitle, schema: v.number(), initial: 0 });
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
