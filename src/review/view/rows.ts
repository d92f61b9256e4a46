import { asLabel, msg, revealHidden, type Text, verbatim } from '../../i18n';
import type { Field, FieldValue } from '../../payloads';
import type { RawAddress } from '../../ton';
import { coins } from '../facts/asset-names';
import type { Amount, Party } from '../facts/names';
import type { Row, RowValue } from './review';

type ShownAs = (value: FieldValue) => RowValue | undefined;

// Each helper gives no row for an absent value, so that callers can list what may be there.

export function textRow(label: Text, value: Text | undefined): Row[] {
  return value ? [{ label, value: { type: 'text', text: value } }] : [];
}

export function codeRow(label: Text, code: string | undefined): Row[] {
  return code ? [{ label, value: { type: 'code', code: revealHidden(code) } }] : [];
}

export function partyRow(label: Text, party: Party | undefined): Row[] {
  return party ? [{ label, value: { type: 'party', party } }] : [];
}

export function amountRow(label: Text, amount: Amount | undefined): Row[] {
  return amount ? [{ label, value: { type: 'amount', amount } }] : [];
}

export function coinRow(label: Text, value: bigint | undefined): Row[] {
  return amountRow(label, value === undefined ? undefined : coins(value));
}

export function groupRow(label: Text, rows: Row[]): Row[] {
  return rows.length > 0 ? [{ label, value: { type: 'group', rows } }] : [];
}

/** `shownAs` may show a value in a way of its own. */
export function fieldRows(fields: Field[], partyOf: (address: RawAddress) => Party, shownAs?: ShownAs): Row[] {
  return fields.map(({ name, value }) => ({
    label: verbatim(asLabel(name, 96)),
    value: shownAs?.(value) ?? rowValue(value, partyOf, shownAs),
  }));
}

function rowValue(value: FieldValue, partyOf: (address: RawAddress) => Party, shownAs?: ShownAs): RowValue {
  switch (value.type) {
    case 'number':
    case 'coins':
    case 'bool':
      return { type: 'code', code: String(value.value) };
    case 'address':
      return { type: 'party', party: partyOf(value.address) };
    case 'bits':
      return { type: 'code', code: value.hex };
    case 'text':
      return { type: 'text', text: verbatim(revealHidden(value.text)) };
    case 'cell':
      return { type: 'code', code: `x{${value.hex}}${value.refs > 0 ? ` +${value.refs}^ #${value.hash}` : ''}` };
    case 'none':
      return { type: 'text', text: msg('review.none') };
    case 'record':
      return {
        type: 'group',
        rows: [...codeRow(msg('review.variant'), value.name), ...fieldRows(value.fields, partyOf, shownAs)],
      };
    case 'payload': {
      const { kind, name, fields } = value.payload;
      if (kind === 'empty') return { type: 'text', text: msg('review.none') };
      if (kind === 'unknown') return { type: 'text', text: msg('review.notRead') };
      return { type: 'group', rows: [...codeRow(msg('review.operation'), name), ...fieldRows(fields, partyOf)] };
    }
  }
}

export function opcodeText(opcode: number | undefined): string | undefined {
  return opcode === undefined ? undefined : `0x${opcode.toString(16).padStart(8, '0')}`;
}
