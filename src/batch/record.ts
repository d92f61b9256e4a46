import * as v from 'valibot';
import { msg } from '../i18n';
import { type Disk, diskRecord, RawAddressSchema, type StoredRecord, TextSchema } from '../storage';
import { type Batches, ROLES, ROW_STATES } from './batch';

const list = {
  accountId: v.string(),
  text: v.string(),
  asset: v.string(),
  columns: v.optional(v.record(v.string(), v.picklist(ROLES))),
};

const PayeeSchema = v.object({ address: RawAddressSchema, names: v.array(v.string()) });
const RowSchema = v.object({ key: v.string(), state: v.picklist(ROW_STATES), reason: v.optional(TextSchema) });

const BatchSchema = v.object({
  ...list,
  id: v.string(),
  form: v.string(),
  listName: v.optional(v.string()),
  total: v.number(),
  payees: v.record(v.string(), PayeeSchema),
  parts: v.array(v.object({ id: v.string(), at: v.number(), rows: v.array(RowSchema) })),
  closed: v.optional(v.literal(true)),
});

const SavedListSchema = v.object({
  ...list,
  name: v.string(),
  lastPaid: v.optional(v.object({ at: v.number(), payees: v.array(PayeeSchema) })),
});

export function batchesRecord(disk: Disk): StoredRecord<Batches> {
  return diskRecord<Batches>(disk, {
    key: 'batches',
    title: msg('batch.recordTitle'),
    damageReport: msg('batch.damaged'),
    schema: v.object({ batches: v.array(BatchSchema), lists: v.array(SavedListSchema) }),
    initial: { batches: [], lists: [] },
    sealed: true,
  });
}
