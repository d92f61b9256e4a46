import { asLabel, revealHidden } from '../i18n';
import { friendlyAddress, readBase64 } from '../ton';
import type { DataIntent } from '../wallet';
import type { Evidence } from './evidence';
import type { DataView as SignedDataView } from './review';
import { fieldRows } from './rows';

export function dataView({ data, account }: DataIntent, { schemaReading, complete }: Evidence): SignedDataView {
  if (data.type === 'text') return { type: 'text', text: revealHidden(data.text) };
  if (data.type === 'binary') return { type: 'unreadable', raw: readBase64(data.bytes).toString('hex') };
  const schema = revealHidden(data.schema);
  if (!schemaReading?.ok) {
    return schemaReading || complete ? { type: 'unreadable', raw: data.cell, schema } : { type: 'reading' };
  }
  return {
    type: 'fields',
    typeName: asLabel(schemaReading.typeName),
    rows: fieldRows(schemaReading.fields, (address) => ({ address: friendlyAddress(address, account.network) })),
    schema,
    cell: data.cell,
  };
}
