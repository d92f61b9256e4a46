import * as v from 'valibot';
import { msg } from '../../i18n';
import { type Disk, diskRecord, type StoredRecord } from '../../storage';

const IncomingSchema = v.object({
  /** Also its id in the approval queue and the outbox. */
  id: v.string(),
  sessionId: v.string(),
  traceId: v.optional(v.string()),
  /** Encrypted until `accepted`, then the request's JSON. */
  content: v.string(),
  /** Decrypted, and its request id was new. It stays here until it is answered, even across a browser restart. */
  accepted: v.optional(v.boolean()),
  /** The user closed the unlock window on it. */
  declined: v.optional(v.boolean()),
  /** A refusal, encrypted ahead so that Reject works while locked. */
  refusal: v.optional(v.string()),
  /** For an embedded request: the JSON of the connect event that its answer rides in. */
  connectEvent: v.optional(v.string()),
  returnUrl: v.optional(v.string()),
});

const OutgoingSchema = v.object({
  id: v.string(),
  bridgeUrl: v.string(),
  from: v.string(),
  to: v.string(),
  traceId: v.optional(v.string()),
  /** Encrypted, so it can be posted while locked. */
  content: v.string(),
  /** Milliseconds. */
  deadline: v.number(),
});

/** A session that ended while Loupe was locked. Its key stays in the vault until its app has been told. */
const UntoldSchema = v.object({ id: v.string(), bridgeUrl: v.string(), appKey: v.string(), ownKey: v.string() });

const BridgeQueueSchema = v.object({
  cursors: v.record(v.string(), v.string()),
  lastRequestIds: v.record(v.string(), v.bigint()),
  /** Ids of recent messages, since a bridge replays what was already read. */
  seen: v.array(v.string()),
  incoming: v.array(IncomingSchema),
  outgoing: v.array(OutgoingSchema),
  untold: v.optional(v.array(UntoldSchema), []),
  /** Marks of the links that the user has answered, oldest first. */
  usedLinks: v.optional(v.array(v.string()), []),
});

export type Incoming = v.InferOutput<typeof IncomingSchema>;
export type Outgoing = v.InferOutput<typeof OutgoingSchema>;
export type BridgeQueue = v.InferOutput<typeof BridgeQueueSchema>;

/** One record, so that moving the cursor and keeping a message, or answering and forgetting one, is one write. */
export function bridgeQueueRecord(disk: Disk): StoredRecord<BridgeQueue> {
  const initial = { cursors: {}, lastRequestIds: {}, seen: [], incoming: [], outgoing: [], untold: [], usedLinks: [] };
  return diskRecord<BridgeQueue>(disk, {
    key: 'mailbox',
    title: msg('connect.bridgeQueueTitle'),
    schema: BridgeQueueSchema,
    initial,
    // Format 1 did not remember used links.
    migrations: [(mailbox) => mailbox],
    sealed: true,
  });
}

export function without<Entry extends { id: string }>(entries: Entry[], id: string): Entry[] {
  return entries.filter((entry) => entry.id !== id);
}
