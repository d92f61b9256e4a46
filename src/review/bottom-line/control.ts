import { type ControlChange, type Payload, payloadsWithin } from '../../payloads';
import type { Royalty } from '../../tokens';
import type { RawAddress } from '../../ton';
import type { DecodedMessage } from '../facts/messages';
import { isStranger, type TransferFacts } from '../facts/transfer';
import type { LostControl } from './types';

type Handover = Omit<LostControl, 'contract'>;

// Contracts ignore whatever follows the fields they read, and these changes show in no get-method that Loupe runs:
// a two-step change of a jetton's admin, an upgrade, a DNS record.
const CONTROL_OPCODES = [0x6501f354, 0x2508d66a, 0x4eb1f0f9];

function changeOf(facts: TransferFacts, message: DecodedMessage, { what, action, to }: ControlChange): Handover[] {
  if (action === 'take' || (action === 'remove' && what === 'extension')) return [];
  if (action === 'remove') return [{ how: 'renounced' }];
  if (what === 'signers') return [{ how: 'signers' }];
  if (what === 'code') return [{ how: 'code-replaced' }];
  return !to || isStranger(facts, message, to) ? [{ how: 'given', to }] : [];
}

/** A royalty for a stranger, unless the collection already paid them as much. */
export function lostRoyalty(
  facts: TransferFacts,
  message: DecodedMessage,
  collection: RawAddress,
  royalty: Royalty | undefined,
): Handover[] {
  const to = royalty?.recipient;
  if (!royalty || !to || royalty.numerator === 0n || !isStranger(facts, message, to)) return [];
  const before = facts.evidence.ownership[collection]?.before.royalty;
  const isNoMore = before && royalty.numerator * before.denominator <= before.numerator * royalty.denominator;
  return isNoMore && before.recipient === to ? [] : [{ how: 'royalty', to, royalty }];
}

function handoversIn(facts: TransferFacts, message: DecodedMessage, payload: Payload): Handover[] {
  if (payload.kind === 'unknown') return CONTROL_OPCODES.includes(payload.opcode ?? 0) ? [{ how: 'unread' }] : [];
  if (payload.kind === 'change-control') return changeOf(facts, message, payload.change);
  if (payload.kind === 'change-content') return lostRoyalty(facts, message, message.to, payload.royalty);
  if (payload.kind === 'wrapped') return payload.changes.flatMap((change) => changeOf(facts, message, change));
  if (payload.kind !== 'dns-change' || !payload.record || payload.record.type === 'text') return [];
  if (!('address' in payload.record)) return [{ how: 'site-repointed' }];
  const { address } = payload.record;
  return isStranger(facts, message, address) ? [{ how: 'repointed', to: address }] : [];
}

/** The control that the bytes give up, at any depth. */
export function statedControl(facts: TransferFacts): LostControl[] {
  return facts.messages.flatMap(function within(message): LostControl[] {
    const inner = new Set(message.wrapped.flatMap(({ payload }) => payloadsWithin(payload)));
    const own = payloadsWithin(message.payload).filter((payload) => !inner.has(payload));
    const handovers = own.flatMap((payload) => handoversIn(facts, message, payload));
    return [
      ...handovers.map((handover) => ({ ...handover, contract: message.approves?.multisig ?? message.to })),
      ...message.wrapped.flatMap(within),
    ];
  });
}
