import * as v from 'valibot';
import { type Disk, diskRecord, NetworkSchema, RawAddressSchema, type StoredRecord, TextSchema } from '../storage';
import { type Account, WALLET_VERSIONS } from './account';
import type { OutboxEntry } from './outbox-entry';
import { text } from './text';

const AccountSchema = v.object({
  id: v.string(),
  name: v.string(),
  network: NetworkSchema,
  address: RawAddressSchema,
  friendlyAddress: v.string(),
  key: v.optional(
    v.object({ publicKey: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)), version: v.picklist(WALLET_VERSIONS) }),
  ),
});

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

const EntrySchema = v.object({
  id: v.string(),
  intent: v.object({
    kind: v.literal('transfer'),
    account: AccountSchema,
    delivery: v.picklist(['broadcast', 'relay']),
    messages: v.array(MessageSchema),
    removeSpender: v.optional(RawAddressSchema),
    validUntil: v.optional(v.number()),
  }),
  boc: v.string(),
  hash: v.string(),
  seqno: v.number(),
  signedAt: v.number(),
  validUntil: v.number(),
  status: v.picklist(['pending', 'confirmed', 'failed', 'refused', 'expired', 'replaced', 'unverified']),
  followed: v.optional(v.boolean()),
  result: v.optional(v.object({ transactionHash: v.string(), fee: v.bigint(), failure: v.optional(TextSchema) })),
});

export interface AccountList {
  accounts: Account[];
  activeId?: string;
}

export function accountsRecord(disk: Disk): StoredRecord<AccountList> {
  const schema = v.object({ accounts: v.array(AccountSchema), activeId: v.optional(v.string()) });
  return diskRecord<AccountList>(disk, {
    key: 'accounts',
    title: text.accountsTitle,
    schema,
    initial: { accounts: [] },
  });
}

/** Every account's entries, oldest first. */
export function outboxRecord(disk: Disk): StoredRecord<OutboxEntry[]> {
  return diskRecord<OutboxEntry[]>(disk, {
    key: 'outbox',
    title: text.outboxTitle,
    schema: v.array(EntrySchema),
    initial: [],
  });
}
