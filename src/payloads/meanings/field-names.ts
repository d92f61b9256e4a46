import type { RawAddress } from '../../ton';
import type { Annotation } from '../operation';
import type { Call, ControlChange, Meaning } from '../payload';
import type { Values } from '../values';
import { control, handover } from './common';

const RECIPIENTS = ['recipient', 'receiver', 'receiver_address', 'redirect_address'];
const REFUNDS = [
  'refund_to',
  'reject_address',
  'excesses_to',
  'excesses_address',
  'send_excesses_to',
  'gas_to_address',
];
const HOLDERS: [field: string, what: ControlChange['what']][] = [
  ['new_owner', 'owner'],
  ['new_admin', 'admin'],
  ['new_holder', 'role'],
];

/** A record and those inside it. A nested payload is another contract's business. */
function recordsIn(values: Values): Values[] {
  const inner = values.names().filter((name) => values.typeOf(name) === 'record');
  return [values, ...[...new Set(inner)].flatMap((name) => recordsIn(values.record(name)))];
}

/** A call as its annotation declares it, with everyone whom its fields name to be paid. */
export function callOf(values: Values, { operation, amount, recipient }: Partial<Annotation> = {}): Call {
  const records = recordsIn(values);
  const named = (fields: string[]): RawAddress[] => [...new Set(records.flatMap((each) => each.addresses(...fields)))];
  const [paid, ...others] = named(recipient ? [recipient, ...RECIPIENTS] : RECIPIENTS);
  const refundTo = [...others, ...named(REFUNDS)];
  return {
    kind: 'call',
    operation,
    ...(amount && { amount: values.number(amount), asset: 'coin' }),
    ...((paid || refundTo.length > 0) && { recipient: paid, refundTo }),
  };
}

/** The catalogue keeps a few field names for one use each, so that hundreds of layouts need no meaning of their own. */
export function byFieldNames(values: Values, annotation?: Annotation): Meaning {
  if (values.has('new_code') || values.has('new_data')) return control('code', 'give');
  if (values.has('new_key')) return control('key', 'give');
  const holder = HOLDERS.find(([field]) => values.names().includes(field));
  return holder ? handover(holder[1], values.maybeAddress(holder[0])) : callOf(values, annotation);
}
