import type { RawAddress } from '../../ton';
import type { ControlChange, Meaning, Payload } from '../payload';
import type { Meanings, Values } from '../values';

export function forwardOf(values: Values): Payload {
  return values.maybePayload('forward_payload') ?? { kind: 'empty', fields: [] };
}

/** A transfer to something that is no account's address is still a transfer. */
export function accountOf(values: Values, name: string): RawAddress | undefined {
  return values.typeOf(name) === 'address' ? values.address(name) : undefined;
}

export function control(what: ControlChange['what'], action: ControlChange['action'], to?: RawAddress): Meaning {
  return { kind: 'change-control', change: { what, action, to } };
}

export const common: Meanings = {
  text_comment: (values) => ({ kind: 'comment', text: values.text('text') }),
  binary_comment: (values) => ({ kind: 'binary-comment', hex: values.hex('bytes') }),
  encrypted_text_comment: () => ({ kind: 'encrypted-comment' }),
  top_up: () => ({ kind: 'top-up' }),
};
