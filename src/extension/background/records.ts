import * as v from 'valibot';
import type { Batches } from '../../batch';
import { batchesRecord } from '../../batch/record';
import { bridgeQueueRecord, eventIdRecord, sitesRecord } from '../../connect';
import type { PaymentRequest } from '../../history';
import { msg } from '../../i18n';
import type { CustomContract } from '../../payloads';
import { type TokenChoice, TokenChoiceSchema } from '../../portfolio/token-choices';
import { contactsRecord, settingsRecord } from '../../settings';
import { type Disk, diskRecord, NetworkSchema, RawAddressSchema, type StoredRecord, watched } from '../../storage';
import type { Network, RawAddress } from '../../ton';
import { accountsRecord, outboxRecord, unsentRecord } from '../../wallet';
import type { Topic } from '../api';
import { type PaymentsSeen, paymentRequestsRecord, paymentsSeenRecord } from './payment-records';

/** What can change: the pages' topics, and two that only the background follows. */
export type Change = Topic | 'bridgeQueue' | 'lock';

export interface PastRecipient {
  network: Network;
  address: RawAddress;
}

/** By hidden collection: its items that the user has brought back. */
export type UnhiddenItems = Record<RawAddress, RawAddress[]>;

export interface Records {
  settings: ReturnType<typeof settingsRecord>;
  accounts: ReturnType<typeof accountsRecord>;
  contacts: ReturnType<typeof contactsRecord>;
  sites: ReturnType<typeof sitesRecord>;
  bridgeQueue: ReturnType<typeof bridgeQueueRecord>;
  eventId: ReturnType<typeof eventIdRecord>;
  outbox: ReturnType<typeof outboxRecord>;
  unsent: ReturnType<typeof unsentRecord>;
  contracts: StoredRecord<CustomContract[]>;
  hidden: StoredRecord<RawAddress[]>;
  unhidden: StoredRecord<UnhiddenItems>;
  tokens: StoredRecord<TokenChoice[]>;
  recipients: StoredRecord<PastRecipient[]>;
  paymentRequests: StoredRecord<PaymentRequest[]>;
  paymentsSeen: StoredRecord<PaymentsSeen[]>;
  batches: StoredRecord<Batches>;
}

const ContractSchema = v.object({
  id: v.string(),
  fileName: v.string(),
  target: v.union([v.object({ address: RawAddressSchema }), v.object({ codeHash: v.string() })]),
  format: v.picklist(['tact-abi', 'tlb']),
  source: v.string(),
});

export function openRecords(disk: Disk, changed: (change: Change) => void): Records {
  const telling = <Value>(change: Change, record: StoredRecord<Value>): StoredRecord<Value> =>
    watched(record, () => changed(change));
  const contracts = {
    key: 'contracts',
    title: msg('background.contractsTitle'),
    schema: v.array(ContractSchema),
    initial: [],
  };
  const hidden = {
    key: 'hidden',
    title: msg('background.hiddenTitle'),
    schema: v.array(RawAddressSchema),
    initial: [],
  };
  const unhidden = { ...hidden, key: 'unhidden', schema: v.record(RawAddressSchema, hidden.schema), initial: {} };
  const tokens = {
    key: 'tokens',
    title: msg('background.tokensTitle'),
    schema: v.array(TokenChoiceSchema),
    initial: [],
  };
  return {
    settings: telling('state', settingsRecord(disk)),
    accounts: telling('state', accountsRecord(disk)),
    contacts: telling('contacts', contactsRecord(disk)),
    sites: telling('sites', sitesRecord(disk)),
    bridgeQueue: telling('bridgeQueue', bridgeQueueRecord(disk)),
    eventId: eventIdRecord(disk),
    outbox: telling('outbox', outboxRecord(disk)),
    unsent: telling('outbox', unsentRecord(disk)),
    contracts: telling('contracts', diskRecord<CustomContract[]>(disk, contracts)),
    hidden: telling('hidden', diskRecord<RawAddress[]>(disk, hidden)),
    unhidden: telling('hidden', diskRecord<UnhiddenItems>(disk, unhidden)),
    tokens: telling('tokens', diskRecord<TokenChoice[]>(disk, tokens)),
    paymentRequests: telling('requests', paymentRequestsRecord(disk)),
    batches: telling('batches', batchesRecord(disk)),
    paymentsSeen: paymentsSeenRecord(disk),
    recipients: diskRecord<PastRecipient[]>(disk, {
      key: 'recipients',
      title: msg('background.recipientsTitle'),
      schema: v.array(v.object({ network: NetworkSchema, address: RawAddressSchema })),
      initial: [],
      sealed: true,
    }),
  };
}
