import { useEffect, useState } from 'react';
import { errorText, type Text } from '../../i18n';

// A list that is being typed names someone else with every key.
const TYPING_PAUSE_MS = 400;

export interface Lookups<Answer> {
  answers: ReadonlyMap<string, Answer>;
  /** How many keys have no answer yet. */
  open: number;
  /** Why the asking has stopped. */
  failure?: Text;
  /** Asks again about every key whose answer `matches`, and those that have none. */
  retry(matches?: (answer: Answer) => boolean): void;
}

/** Asks about `keys` a few at a time, once each, so that a long list takes only one place in a service's queue. `ask` must not change between renders. */
export function useLookups<Answer>(
  keys: string[],
  perRequest: number,
  ask: (keys: string[]) => Promise<Answer[]>,
): Lookups<Answer> {
  const [answers, setAnswers] = useState<ReadonlyMap<string, Answer>>(new Map());
  const [failure, setFailure] = useState<Text>();
  const [settled, setSettled] = useState<string>();
  const all = keys.join();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(all), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [all]);

  const open = [...new Set(keys)].filter((key) => !answers.has(key));
  const next = settled === all && !failure ? open.slice(0, perRequest).join() : '';
  useEffect(() => {
    if (next === '') return;
    const asked = next.split(',');
    ask(asked).then(
      (found) =>
        setAnswers((before) => new Map([...before, ...found.map((answer, at) => [asked[at] ?? '', answer] as const)])),
      (error: unknown) => setFailure(errorText(error)),
    );
  }, [next, ask]);

  function retry(matches?: (answer: Answer) => boolean): void {
    setAnswers(new Map([...answers].filter(([, answer]) => !matches?.(answer))));
    setFailure(undefined);
  }

  return { answers, open: open.length, failure: open.length > 0 ? failure : undefined, retry };
}
