import * as v from 'valibot';
import { msg } from '../i18n';
import { type Disk, diskRecord, NetworkSchema, RawAddressSchema, type StoredRecord } from '../storage';
import type { Account } from './account';
import { keyedAccount } from './account-contract';
import { ALL_VERSIONS } from './contracts/versions';

const PublicKeySchema = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
const Uint32Schema = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 32 - 1));

const KeySchema = v.object({
  publicKey: PublicKeySchema,
  version: v.picklist(ALL_VERSIONS),
  walletId: v.optional(Uint32Schema),
  firstKey: v.optional(PublicKeySchema),
  anchorKey: v.optional(PublicKeySchema),
  formerKeys: v.optional(v.array(PublicKeySchema)),
  phraseHasPassword: v.optional(v.literal(true)),
  ledger: v.optional(v.object({ index: Uint32Schema })),
});

export const AccountSchema = v.object({
  id: v.string(),
  name: v.string(),
  network: NetworkSchema,
  address: RawAddressSchema,
  friendlyAddress: v.string(),
  key: v.optional(KeySchema),
  multisig: v.optional(v.literal(true)),
});

const UndoSchema = v.object({
  publicKey: PublicKeySchema,
  held: v.boolean(),
  activeId: v.optional(v.string()),
  /** Ids of the accounts that the change added or altered. */
  written: v.array(v.string()),
  /** The accounts that it altered or removed, as they were, and where. */
  former: v.array(v.object({ at: v.number(), account: AccountSchema })),
});

export interface AccountList {
  accounts: Account[];
  activeId?: string;
  /** Ids of removed accounts whose sites, requests and transfers may not have been cleared away yet. */
  removed?: string[];
  /** The change that made this list also writes the vault. It stands only if `publicKey` is there, or gone, as `held` says. */
  undo?: v.InferOutput<typeof UndoSchema>;
}

const KeyedSchema = v.object({ key: KeySchema, network: NetworkSchema, name: v.fallback(v.string(), '') });

/** An account's id and addresses follow from its key, so damage to them loses nothing. */
function rebuilt(entry: unknown): unknown {
  if (v.is(AccountSchema, entry)) return entry;
  const keyed = v.safeParse(KeyedSchema, entry);
  if (!keyed.success) return entry;
  const { key, network, name } = keyed.output;
  const account = keyedAccount(key, network, name);
  return { ...account, name: name || account.friendlyAddress.slice(-6) };
}

export function accountsRecord(disk: Disk): StoredRecord<AccountList> {
  return diskRecord<AccountList>(disk, {
    key: 'accounts',
    title: msg('wallet.accountsTitle'),
    schema: v.object({
      accounts: v.array(AccountSchema),
      activeId: v.optional(v.string()),
      removed: v.optional(v.array(v.string())),
      undo: v.optional(UndoSchema),
    }),
    initial: { accounts: [] },
    // Both only add fields. An older Loupe that dropped a key's would sign for another address, and one that dropped
    // `undo` would list an account whose key was never stored.
    migrations: [(list) => list, (list) => list],
    mend: (found) =>
      v.is(v.looseObject({ accounts: v.array(v.unknown()) }), found)
        ? { ...found, accounts: found.accounts.map(rebuilt) }
        : found,
  });
}
