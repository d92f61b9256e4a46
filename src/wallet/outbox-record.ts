import * as v from 'valibot';
import { msg, verbatim } from '../i18n';
import { type Disk, diskRecord, RawAddressSchema, type StoredRecord, TextSchema } from '../storage';
import type { OutboxEntry } from './outbox-entry';
import { AccountSchema } from './records';
import type { UnsentTransfer } from './unsent';

const MessageSchema = v.object({
  to: RawAddressSchema,
  givenAddress: v.string(),
  bounce: v.union([v.boolean(), v.literal('if-active')]),
  amount: v.bigint(),
  wholeBalance: v.optional(v.literal(true)),
  body: v.optional(v.string()),
  stateInit: v.optional(v.string()),
  extraCurrencies: v.optional(v.record(v.string(), v.bigint())),
  givenRecipient: v.optional(v.string()),
  recipientName: v.optional(v.string()),
});

const IntentSchema = v.object({
  kind: v.literal('transfer'),
  account: AccountSchema,
  delivery: v.picklist(['broadcast', 'relay']),
  gasless: v.optional(v.object({ relay: RawAddressSchema, fee: v.bigint() })),
  messages: v.array(MessageSchema),
  removeSpender: v.optional(RawAddressSchema),
  validUntil: v.optional(v.number()),
  holder: v.optional(v.object({ accountId: v.string(), asked: v.string() })),
  part: v.optional(v.object({ before: v.number(), count: v.number(), total: v.number() })),
  batch: v.optional(v.object({ id: v.string(), rows: v.array(v.object({ key: v.string(), twins: v.number() })) })),
});

const RefundSchema = v.object({
  messageIndex: v.number(),
  asset: v.variant('kind', [
    v.object({ kind: v.literal('coin') }),
    v.object({ kind: v.literal('jetton'), wallet: RawAddressSchema }),
    v.object({ kind: v.literal('nft'), address: RawAddressSchema }),
  ]),
  amount: v.bigint(),
  reason: TextSchema,
});

const EntrySchema = v.object({
  id: v.string(),
  intent: IntentSchema,
  form: v.optional(v.string()),
  boc: v.string(),
  hash: v.string(),
  seqno: v.number(),
  afterLt: v.optional(v.bigint()),
  signedAt: v.number(),
  validUntil: v.number(),
  status: v.picklist(['pending', 'confirmed', 'refunded', 'failed', 'refused', 'expired', 'replaced', 'unverified']),
  followed: v.optional(v.boolean()),
  result: v.optional(
    v.object({
      transactionHash: v.string(),
      traceHash: v.optional(v.string()),
      fee: v.bigint(),
      failure: v.optional(TextSchema),
      refunds: v.optional(v.array(RefundSchema)),
      undelivered: v.optional(v.array(v.object({ messageIndex: v.number(), reason: v.optional(TextSchema) }))),
    }),
  ),
});

const Format1Entry = v.looseObject({
  result: v.optional(v.looseObject({ failure: v.optional(v.object({ en: v.string(), ru: v.string() })) })),
});

/** Format 1 stored a failure as finished sentences, which stay as they were written. */
function keepSentences(entries: unknown): unknown {
  return v.parse(v.array(Format1Entry), entries).map((entry) => {
    const failure = entry.result?.failure;
    return failure ? { ...entry, result: { ...entry.result, failure: verbatim(failure) } } : entry;
  });
}

/** Every account's entries, oldest first. */
export function outboxRecord(disk: Disk): StoredRecord<OutboxEntry[]> {
  return diskRecord<OutboxEntry[]>(disk, {
    key: 'outbox',
    title: msg('wallet.outboxTitle'),
    damageReport: msg('wallet.outboxDamaged'),
    schema: v.array(EntrySchema),
    initial: [],
    // Format 3 only adds, but an older Loupe would call a `refunded` entry damaged.
    migrations: [keepSentences, (entries) => entries],
  });
}

const UnsentSchema = v.object({
  id: v.string(),
  intent: IntentSchema,
  host: v.optional(v.string()),
  approvedAt: v.number(),
  end: v.optional(v.object({ status: v.picklist(['cancelled', 'expired', 'refused']), reason: TextSchema })),
});

/** Every account's, oldest first. Sealed, because it names the sites that asked. */
export function unsentRecord(disk: Disk): StoredRecord<UnsentTransfer[]> {
  return diskRecord<UnsentTransfer[]>(disk, {
    key: 'unsent',
    title: msg('wallet.outboxTitle'),
    schema: v.array(UnsentSchema),
    initial: [],
    sealed: true,
  });
}
