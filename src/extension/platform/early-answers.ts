/** What `head-start.js` has asked for. The page's own script is another bundle, so they meet in a global. */
const shared = globalThis as { earlyAnswers?: Map<string, Promise<unknown>> };

export function keepEarly(name: string, answer: Promise<unknown>): void {
  shared.earlyAnswers ??= new Map();
  // After a failure the page asks for itself, and reports what happens then.
  shared.earlyAnswers.set(
    name,
    answer.catch(() => undefined),
  );
}

/** Each answer is given once. */
export function takeEarly<Answer>(name: string): Promise<Answer | undefined> | undefined {
  const answer = shared.earlyAnswers?.get(name);
  shared.earlyAnswers?.delete(name);
  return answer as Promise<Answer | undefined> | undefined;
}
