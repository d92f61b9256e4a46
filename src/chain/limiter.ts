import { LoupeError, msg } from '../i18n';
import type { Priority } from './chain';

/** Milliseconds between the starts of two requests. */
export interface Pace {
  usual: number;
  /** For some minutes after a 429. */
  slowed: number;
}

export interface TurnOptions {
  /** Gives up the turn. */
  signal?: AbortSignal;
  /** Goes before those of its priority that are waiting. */
  ahead?: boolean;
}

export interface Limiter {
  /** Resolves when a request may start; rejects if that would take too long. */
  turn(priority: Priority, pace: Pace, options?: TurnOptions): Promise<void>;
  /** Whether the service answered 429. */
  report(limited: boolean): void;
}

interface Waiter {
  pace: Pace;
  start(): void;
}

const MAX_WAIT_MS: Record<Priority, number> = { urgent: 20_000, normal: 60_000 };
const MAX_WAITING = 200;
const SLOWED_FOR_MS = 300_000;
const MAX_PAUSE_MS = 8_000;

export function createLimiter(): Limiter {
  const queues: Record<Priority, Waiter[]> = { urgent: [], normal: [] };
  let lastStart = Number.NEGATIVE_INFINITY;
  let lastLimited = Number.NEGATIVE_INFINITY;
  let limitedInARow = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function nextStart(pace: Pace): number {
    const interval = performance.now() - lastLimited < SLOWED_FOR_MS ? pace.slowed : pace.usual;
    const pause = Math.min(pace.slowed * 2 ** Math.max(0, limitedInARow - 1), MAX_PAUSE_MS);
    return Math.max(lastStart + interval, lastLimited + pause);
  }

  function serve(): void {
    clearTimeout(timer);
    const queue = queues.urgent.length > 0 ? queues.urgent : queues.normal;
    const [waiter] = queue;
    if (!waiter) return;
    const wait = nextStart(waiter.pace) - performance.now();
    if (wait > 0) {
      timer = setTimeout(serve, Math.ceil(wait));
      return;
    }
    lastStart = performance.now();
    queue.shift();
    waiter.start();
    serve();
  }

  return {
    turn: (priority, pace, { signal, ahead } = {}) =>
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
          pace,
          start() {
            clearTimeout(deadline);
            resolve();
          },
        };
        if (ahead) queue.unshift(waiter);
        else queue.push(waiter);
        serve();
      }),
    report(limited) {
      limitedInARow = limited ? limitedInARow + 1 : 0;
      if (limited) lastLimited = performance.now();
    },
  };
}
