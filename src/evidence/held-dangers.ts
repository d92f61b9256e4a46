import { type Finding, type Review, worstFirst } from '../review';

/** Gives a review back with the earlier dangers of its request that it has not cleared, and the lasting findings. */
export type HeldDangers = (review: Review) => Review;

/** A danger that has been shown goes only with a review in which no check is open that had finished when it was raised. */
export function holdDangers(): HeldDangers {
  const held = new Map<string, { danger: Finding; openChecks: string[] }>();
  const lasting = new Map<string, Finding>();
  return (review) => {
    const { findings, openChecks = [] } = review;
    for (const finding of findings) if (finding.lasting) lasting.set(finding.id, finding);
    if (review.complete || review.provisional) {
      for (const [id, earlier] of held) {
        if (openChecks.every((check) => earlier.openChecks.includes(check))) held.delete(id);
      }
      for (const danger of findings) {
        if (danger.level === 'danger' && !held.has(danger.id)) held.set(danger.id, { danger, openChecks });
      }
    }
    const isRaised = (id: string): boolean => findings.some((found) => found.id === id && found.level !== 'warning');
    const kept = [...held.values()].flatMap(({ danger }) => (isRaised(danger.id) ? [] : danger));
    kept.push(...[...lasting.values()].filter(({ id }) => !findings.some((found) => found.id === id)));
    if (kept.length === 0) return review;
    const others = findings.filter(({ id }) => !kept.some((danger) => danger.id === id));
    return { ...review, findings: worstFirst([...kept, ...others]) };
  };
}
