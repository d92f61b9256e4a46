import type { TransferIntent } from '../../wallet';
import { noEvidence } from './evidence';
import { decodeMessages, instructionOf, isMereNote, recipientOf } from './messages';

/**
 * A key for each thing that a transfer pays: who gets how much of what. A second try differs in its query id, its gas,
 * its relayer's fee and perhaps its comment, so none of those is in it.
 */
export function paymentsOf(intent: TransferIntent): string[] {
  const messages = decodeMessages(intent, noEvidence());
  return (intent.gasless ? messages.slice(0, -1) : messages).map((message) => {
    const { to, payload } = message;
    const isJetton = payload.kind === 'jetton-transfer' || payload.kind === 'jetton-burn';
    const amount = isJetton ? payload.amount : payload.kind === 'nft-transfer' ? 1n : message.amount;
    const told = instructionOf(message);
    return [to, recipientOf(message), amount, isMereNote(told) ? '' : told.opcode].join();
  });
}
