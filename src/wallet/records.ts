import * as v from 'valibot';
import { msg } from '../i18n';
import { type Disk, diskRecord, NetworkSchema, RawAddressSchema, type StoredRecord } from '../storage';
import { type Account, WALLET_VERSIONS } from './account';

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

export const AccountSchema = v.object({
  id: v.string(),
  name: v.string(),
  network: NetworkSchema,
  address: RawAddressSchema,
  friendlyAddress: v.string(),
  key: v.optional(KeySchema),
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
