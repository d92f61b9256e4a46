import { errorText, LoupeError, sentences } from '../i18n';
import type { Source } from './source';

/** A service to ask, and one to stand in for it. A request that has not left when its signal comes is dropped. */
export interface Failover<Asked = Source> {
  first(signal: AbortSignal): Asked;
  second(signal: AbortSignal): Asked;
  /** Resolves once the first is no longer worth waiting for alone. */
  whenFirstIsLate(signal: AbortSignal): Promise<void>;
}

/**
 * Asks the second service too if the first is late, fails or does not say enough. Ends with the first answer that is
 * enough, or else with all of them, in the services' order. Throws, naming every cause, only if neither answers.
 */
export async function answersUntil<Answer, Asked>(
  { first, second, whenFirstIsLate }: Failover<Asked>,
  read: (source: Asked) => Promise<Answer>,
  isEnough: (answer: Answer) => boolean,
): Promise<[Answer, ...Answer[]]> {
  const ended = new AbortController();
  const { signal } = ended;
  const answers: Answer[][] = [[], []];
  const errors: unknown[] = [];

  async function attempt(source: Asked, at: number): Promise<void> {
    try {
      const answer = await read(source);
      answers[at] = [answer];
      if (isEnough(answer)) ended.abort();
    } catch (error) {
      errors[at] = error;
    }
  }

  const enough = new Promise((resolve) => signal.addEventListener('abort', resolve));
  const asked = attempt(first(signal), 0);
  const standIn = Promise.race([asked, whenFirstIsLate(signal)]).then(() =>
    signal.aborted ? undefined : attempt(second(signal), 1),
  );
  await Promise.race([enough, Promise.all([asked, standIn])]);
  ended.abort();
  if (answers.flat().length > 0) return answers.flat() as [Answer, ...Answer[]];
  throw new LoupeError('services-failed', sentences(errors.map(errorText)), { cause: new AggregateError(errors) });
}

export async function firstAnswer<Answer, Asked>(
  failover: Failover<Asked>,
  read: (source: Asked) => Promise<Answer>,
): Promise<Answer> {
  return (await answersUntil(failover, read, () => true))[0];
}
