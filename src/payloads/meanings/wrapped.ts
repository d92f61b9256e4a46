import { readDeployment } from '../deployment';
import type { ControlChange, Meaning, PayloadOf, WrappedMessage } from '../payload';
import type { Meanings, Values } from '../values';

function sent(action: Values): WrappedMessage {
  const message = action.record('message');
  const isInternal = message.variant === 'internal';
  return {
    to: isInternal ? message.address('dest') : undefined,
    amount: message.maybeNumber('value') ?? 0n,
    mode: Number(action.number('mode')),
    bounce: isInternal && message.flag('bounce'),
    hasExtraCurrencies: isInternal && message.record('extra_currencies').names().length > 0,
    deploys: message.has('init') ? readDeployment(message.cell('init')) : undefined,
    payload: message.payload('body'),
  };
}

export function oneMessage(by: PayloadOf<'wrapped'>['by']): (values: Values) => Meaning {
  return (values) => ({ kind: 'wrapped', by, messages: [sent(values)], changes: [] });
}

function newSigners(action: Values): ControlChange {
  const list = action.record('signers');
  const signers = list.names().map((index) => list.address(index));
  return { what: 'signers', action: 'give', signers, threshold: Number(action.number('threshold')) };
}

function multisigOrder(values: Values): Meaning & { kind: 'wrapped' } {
  const actions = values.records('order');
  const messages = actions.filter(({ variant }) => variant === 'send_message').map(sent);
  const changes = actions.filter(({ variant }) => variant !== 'send_message').map(newSigners);
  return { kind: 'wrapped', by: 'multisig', messages, changes };
}

function walletChange(link: Values): ControlChange {
  const change = link.record('action');
  if (change.variant === 'set_signature_allowed') {
    return { what: 'key', action: change.flag('allowed') ? 'give' : 'remove' };
  }
  const action = change.variant === 'add_extension' ? 'give' : 'remove';
  return { what: 'extension', action, to: change.address('address') };
}

export function walletRequest(values: Values): Meaning {
  return {
    kind: 'wrapped',
    by: 'wallet',
    messages: values.has('actions') ? values.records('actions').map(sent) : [],
    changes: values.maybeRecord('extended')?.chain().map(walletChange) ?? [],
  };
}

/** Bodies that have another contract send messages. */
export const wrapped: Meanings = {
  multisig_new_order: (values) => ({
    ...multisigOrder(values),
    proposal: { approves: values.flag('signer'), expiresAt: Number(values.number('expiration_date')) },
  }),
  multisig_execute_internal: multisigOrder,
  multisig_approve: () => ({ kind: 'multisig-approve' }),
  wallet_signed_internal_v5r1: walletRequest,
  wallet_extension_action_v5r1: walletRequest,
  vesting_send_message: oneMessage('vesting'),
  sale_recover: oneMessage('sale'),
  jetton_call_to: (values) => ({
    kind: 'wrapped',
    by: 'jetton-admin',
    changes: [],
    messages: [
      {
        to: values.address('to_address'),
        amount: values.number('ton_amount'),
        mode: 1,
        bounce: true,
        hasExtraCurrencies: false,
        payload: values.payload('master_msg'),
      },
    ],
  }),
};
