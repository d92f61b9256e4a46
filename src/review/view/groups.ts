import { msg, type Text } from '../../i18n';
import { type DecodedMessage, instructionOf, isMereNote, recipientOf } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import type { TransferFacts } from '../facts/transfer';
import { MESSAGES_SHOWN_OPEN } from '../policy';
import { isRenewal } from './actions/domains';
import type { MessageGroup } from './review';

type Likeness = 'payments' | 'jettons' | 'nfts' | 'renewals' | 'calls';

/** Only messages that say nothing but what goes where are taken together across destinations. */
function likenessOf(facts: TransferFacts, message: DecodedMessage): { kind: Likeness; key: string } {
  const instruction = instructionOf(message);
  const { kind, opcode } = instruction;
  const isPlain = isMereNote(instruction) && !message.deploys;
  const token = tokenOutflow(facts, message);
  if (isPlain && message.payload.kind === kind) return { kind: 'payments', key: 'payments' };
  if (isPlain && token?.asset.kind === 'nft') return { kind: 'nfts', key: 'nfts' };
  if (isPlain && token) return { kind: 'jettons', key: 'jettons' };
  if (isRenewal(facts, message)) return { kind: 'renewals', key: 'renewals' };
  return { kind: 'calls', key: [recipientOf(message), message.payload.kind, opcode].join() };
}

function headlineOf(kind: Likeness, messages: DecodedMessage[]): Text {
  const values = { count: messages.length, recipients: new Set(messages.map(recipientOf)).size };
  if (kind === 'renewals') return msg('review.group.renewals', { count: values.recipients });
  return kind === 'calls' ? msg('review.group.calls', { count: messages.length }) : msg(`review.group.${kind}`, values);
}

/** In the order of each group's first message. */
export function groupsOf(facts: TransferFacts): MessageGroup[] | undefined {
  if (facts.messages.length <= MESSAGES_SHOWN_OPEN) return undefined;
  const groups = new Map<string, { kind: Likeness; messages: DecodedMessage[] }>();
  for (const message of facts.messages) {
    const { kind, key } = likenessOf(facts, message);
    if (!groups.get(key)?.messages.push(message)) groups.set(key, { kind, messages: [message] });
  }
  return [...groups.values()].map(({ kind, messages }) => ({
    headline: messages.length > 1 ? headlineOf(kind, messages) : undefined,
    indexes: messages.map(({ index }) => index),
  }));
}
