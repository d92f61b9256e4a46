import { type RawAddress, ZERO_ADDRESS } from '../../ton';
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

/** Control given to no one is control renounced. */
export function handover(what: ControlChange['what'], to: RawAddress | undefined): Meaning {
  return control(what, to === undefined || to === ZERO_ADDRESS ? 'remove' : 'give', to);
}

export const common: Meanings = {
  text_comment: (values) => ({ kind: 'comment', text: values.text('text') }),
  binary_comment: (values) => ({ kind: 'binary-comment', hex: values.hex('bytes') }),
  encrypted_text_comment: (values) => ({ kind: 'encrypted-comment', hex: values.hex('cipher_text') }),
  top_up: () => ({ kind: 'top-up' }),
  Deploy: () => ({ kind: 'deploy' }),
  FactoryDeploy: (values) => ({ kind: 'deploy', refundTo: values.maybeAddress('cashback') }),
  ChangeOwner: (values) => handover('owner', values.maybeAddress('newOwner')),
};
