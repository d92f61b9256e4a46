import * as v from 'valibot';
import { msg, verbatim } from '../i18n';
import { type Disk, diskRecord, NetworkSchema, RawAddressSchema, type StoredRecord, TextSchema } from '../storage';
import { type Account, WALLET_VERSIONS } from './account';
import type { OutboxEntry } from './outbox-entry';

const PublicKeySchema = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
const Uint32Schema = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 32 - 1));

const KeySchema = v.object({
  publicKey: PublicKeySchema,
  version: v.picklist(WALLET_VERSIONS),
  walletId: v.optional(Uint32Schema),
  firstKey: v.optional(PublicKeySchema),
  phraseHasPassword: v.optional(v.literal(true)),
  ledger: v.optional(v.object({ index: Uint32Schema })),
});

const AccountSchema = v.object({
  id: v.string(),
  name: v.string(),
  network: NetworkSchema,
  address: RawAddressSchema,
  friendlyAddress: v.string(),
  key: v.optional(KeySchema),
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
    gasless: v.optional(v.object({ relay: RawAddressSchema, fee: v.bigint() })),
    messages: v.array(MessageSchema),
    removeSpender: v.optional(RawAddressSchema),
    validUntil: v.optional(v.number()),
  }),
  boc: v.string(),
  hash: v.string(),
  seqno: v.number(),
  afterLt: v.optional(v.bigint()),
  signedAt: v.number(),
  validUntil: v.number(),
  status: v.picklist(['pending', 'confirmed', 'failed', 'refused', 'expired', 'replaced', 'unverified']),
  followed: v.optional(v.boolean()),
  result: v.optional(
    v.object({
      transactionHash: v.string(),
      traceHash: v.optional(v.string()),
      fee: v.bigint(),
      failure: v.optional(TextSchema),
    }),
  ),
});

export interface AccountList {
  accounts: Account[];
  activeId?: string;
}

export function accountsRecord(disk: Disk): StoredRecord<AccountList> {
  const schema = v.object({ accounts: v.array(AccountSchema), activeId: v.optional(v.string()) });
  return diskRecord<AccountList>(disk, {
    key: 'accounts',
    title: msg('wallet.accountsTitle'),
    schema,
    initial: { accounts: [] },
    // Format 2 only adds to a key, but an older Loupe that dropped those fields would sign for another address.
    migrations: [(list) => list],
  });
}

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
    schema: v.array(EntrySchema),
    initial: [],
    migrations: [keepSentences],
  });
}
