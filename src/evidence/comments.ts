import { readComment } from '../imitation';
import { commentOf } from '../review';
import { type EvidenceContext, everyOf } from './context';

export function readComments({ scene, evidence }: Pick<EvidenceContext, 'scene' | 'evidence'>): Promise<void> {
  const comments = new Set(scene().allLegs.flatMap((leg) => commentOf(leg) ?? []));
  const unread = [...comments].filter((comment) => !evidence.comments.has(comment));
  return everyOf(unread.map(async (comment) => evidence.comments.set(comment, await readComment(comment))));
}
