import { readComment } from '../imitation';
import { commentOf } from '../review';
import { type EvidenceContext, everyOf } from './context';

export function readComments({ facts, evidence }: Pick<EvidenceContext, 'facts' | 'evidence'>): Promise<void> {
  const comments = new Set(facts().allMessages.flatMap((message) => commentOf(message) ?? []));
  const unread = [...comments].filter((comment) => !evidence.comments.has(comment));
  return everyOf(unread.map(async (comment) => evidence.comments.set(comment, await readComment(comment))));
}
