import { asLabel, msg, revealHidden, verbatim } from '../../i18n';
import { type FieldValue, plainText, textIn } from '../../payloads';
import { decimalOf, friendlyAddress, readBase64 } from '../../ton';
import type { DataIntent } from '../../wallet';
import { coinText } from '../facts/asset-names';
import type { Evidence } from '../facts/evidence';
import type { RowValue, DataView as SignedDataView } from './review';
import { fieldRows } from './rows';

function readably(value: FieldValue): RowValue | undefined {
  if (value.type === 'coins') {
    // A schema does not say what its Coins count, and a token may have fewer decimals than the coin.
    return {
      type: 'text',
      text: msg('review.coinsOrUnits', { amount: coinText(value.value), units: decimalOf(value.value, 0) }),
    };
  }
  const text = textIn(value);
  return text === undefined ? undefined : { type: 'text', text: verbatim(revealHidden(text)) };
}

export function dataView({ data, account }: DataIntent, { schemaReading, complete }: Evidence): SignedDataView {
  if (data.type === 'text') return { type: 'text', text: revealHidden(data.text) };
  if (data.type === 'binary') {
    const bytes = readBase64(data.bytes);
    const text = plainText(bytes);
    return { type: 'unreadable', raw: bytes.toString('hex'), text: text && revealHidden(text) };
  }
  const schema = revealHidden(data.schema);
  if (!schemaReading?.ok) {
    return schemaReading || complete ? { type: 'unreadable', raw: data.cell, schema } : { type: 'reading' };
  }
  return {
    type: 'fields',
    typeName: asLabel(schemaReading.typeName),
    rows: fieldRows(
      schemaReading.fields,
      (address) => ({ address: friendlyAddress(address, account.network) }),
      readably,
    ),
    schema,
    cell: data.cell,
  };
}
