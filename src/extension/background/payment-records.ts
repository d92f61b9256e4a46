import * as v from 'valibot';
import type { PaymentRequest } from '../../history';
import { msg } from '../../i18n';
import { type Disk, diskRecord, RawAddressSchema, type StoredRecord } from '../../storage';

/** How far an account's history has been looked through for payments. */
export interface PaymentsSeen {
  accountId: string;
  /** Of its newest event. */
  pulse: string;
  /** Everything that ended by this logical time has been seen. */
  lt: bigint;
  /** Those that have been seen since, by the start of their id. */
  ids: string[];
}

const RequestSchema = v.object({
  id: v.string(),
  accountId: v.string(),
  master: v.optional(RawAddressSchema),
  unit: v.object({
    symbol: v.string(),
    decimals: v.number(),
    scale: v.optional(v.object({ numerator: v.bigint(), denominator: v.bigint() })),
  }),
  amount: v.bigint(),
  memo: v.string(),
  createdAt: v.number(),
  afterLt: v.bigint(),
  paid: v.optional(v.object({ amount: v.bigint(), time: v.number(), payments: v.array(v.string()) })),
});

export function paymentRequestsRecord(disk: Disk): StoredRecord<PaymentRequest[]> {
  const title = msg('history.requestsTitle');
  return diskRecord<PaymentRequest[]>(disk, {
    key: 'payment-requests',
    title,
    schema: v.array(RequestSchema),
    initial: [],
    sealed: true,
  });
}

export function paymentsSeenRecord(disk: Disk): StoredRecord<PaymentsSeen[]> {
  const schema = v.array(
    v.object({ accountId: v.string(), pulse: v.string(), lt: v.bigint(), ids: v.array(v.string()) }),
  );
  return diskRecord<PaymentsSeen[]>(disk, {
    key: 'payments-seen',
    title: msg('history.seenTitle'),
    schema,
    initial: [],
  });
}
