import { LoupeError, msg } from '../i18n';
import type { Priority } from './chain';
import { type Pace, type Plan, speedOf } from './plan';

export interface TurnOptions {
  /** Gives up the turn. */
  signal?: AbortSignal;
  /** Goes before those of its priority that are waiting. */
  ahead?: boolean;
  /** Lets every other request go first. */
  idle?: boolean;
  /** Is sent only to learn the plan: it goes early though nothing is known yet, and a 429 is its answer. */
  trial?: boolean;
}

/** Called once, with the reply's status if one came. */
export type EndTurn = (status?: number) => void;

export interface Limiter {
  /** Resolves when a request may start; rejects if that would take too long. */
  turn(priority: Priority, options?: TurnOptions): Promise<EndTurn>;
}

interface Waiter {
  trial?: boolean;
  idle?: boolean;
  start(end: EndTurn): void;
}

const MAX_WAIT_MS: Record<Priority, number> = { urgent: 20_000, normal: 60_000 };
const MAX_WAITING = 200;
const MAX_PAUSE_MS = 8_000;
/** What a screen asks at once goes at the slow pace. Only a longer run is worth a 429. */
const ANSWERS_BEFORE_TRIAL = 4;
/** A request that is only a little early shows nothing: `slowed` has a margin, and so has the service. */
const TELLING_SHARE = 0.5;

/** Any other reply may have come from in front of the service's own limiter. */
const wasAdmitted = (status: number): boolean => status < 300 || [400, 404, 406].includes(status);

export function createLimiter(pace: Pace, known: Plan = { passes: 0 }, onLearnt?: (plan: Plan) => void): Limiter {
  const queues: Record<Priority, Waiter[]> = { urgent: [], normal: [] };
  let plan = known;
  let lastStart = Number.NEGATIVE_INFINITY;
  /** Rises with each 429 that is counted. Requests that were already on their way then say nothing new. */
  let burst = 0;
  let limitedInARow = 0;
  let answered = 0;
  let isTrying = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function learn(learnt: Plan): void {
    plan = learnt;
    onLearnt?.(plan);
  }

  function start(waiter: Waiter, isTrial: boolean): void {
    const own = burst;
    const isTelling = isTrial && performance.now() - lastStart < pace.slowed * TELLING_SHARE;
    lastStart = performance.now();
    isTrying ||= isTrial;
    waiter.start((status) => {
      if (isTrial) isTrying = false;
      if (own === burst && status === 429) {
        burst++;
        limitedInARow++;
        learn({ passes: 0, limitedAt: Date.now() });
      } else if (own === burst && status !== undefined) {
        limitedInARow = 0;
        answered++;
        if (isTelling && wasAdmitted(status)) learn({ passes: plan.passes + 1 });
      }
      serve();
    });
  }

  function serve(): void {
    clearTimeout(timer);
    const queue = queues.urgent.length > 0 ? queues.urgent : queues.normal;
    const [waiter] = queue;
    if (!waiter) return;
    const speed = speedOf(pace, plan, waiter.trial === true || answered >= ANSWERS_BEFORE_TRIAL);
    const mayTry = speed === 'trial' && !isTrying;
    const slowed = Math.min(pace.slowed * 2 ** Math.max(0, limitedInARow - 1), MAX_PAUSE_MS);
    const since = performance.now() - lastStart;
    const wait = (speed === 'usual' || mayTry ? pace.usual : slowed) - since;
    if (wait > 0) {
      timer = setTimeout(serve, Math.ceil(wait));
      return;
    }
    queue.shift();
    start(waiter, mayTry && since < slowed);
    serve();
  }

  return {
    turn: (priority, { signal, ahead, idle, trial } = {}) =>
      new Promise((resolve, reject) => {
        const queue = queues[priority];
        const refuse = (): void => reject(new LoupeError('service-busy', msg('chain.busy')));
        if (queue.length >= MAX_WAITING || signal?.aborted) return refuse();
        function leave(): void {
          clearTimeout(deadline);
          if (queue.includes(waiter)) queue.splice(queue.indexOf(waiter), 1);
          refuse();
        }
        const deadline = setTimeout(leave, MAX_WAIT_MS[priority]);
        signal?.addEventListener('abort', leave);
        const waiter: Waiter = {
          trial,
          idle,
          start(end) {
            clearTimeout(deadline);
            resolve(end);
          },
        };
        queue.splice(ahead ? 0 : idle ? queue.length : queue.findLastIndex((other) => !other.idle) + 1, 0, waiter);
        serve();
      }),
  };
}
