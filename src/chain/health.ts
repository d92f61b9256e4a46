import * as v from 'valibot';
import type { Area } from '../storage';

/** How badly a service last did. `late`: no reply has begun. `silent`: none has ended. */
export const AILMENT = { none: 0, late: 1, silent: 2, failed: 3 } as const;
export type Ailment = (typeof AILMENT)[keyof typeof AILMENT];

/** Whether a service is answering. Any usable reply clears it. */
export interface Health {
  report(ailment: Ailment): void;
  isAtLeast(ailment: Ailment): Promise<boolean>;
  /** Resolves as soon as it is, unless the signal comes first. */
  whenAtLeast(ailment: Ailment, signal: AbortSignal): Promise<void>;
}

// Longer than the 30 s after which a browser stops the worker.
const REMEMBERED_FOR_MS = 120_000;

const stored = v.object({ ailment: v.enum(AILMENT), at: v.number() });

/** Memory that cannot be read or written costs a wait, never the request. */
export function createHealth(memory?: { area: Area; key: string }): Health {
  let last: v.InferOutput<typeof stored> | undefined;
  let loaded: Promise<void> | undefined;
  const waiting = new Set<() => void>();

  const current = (): Ailment =>
    last && Math.abs(Date.now() - last.at) < REMEMBERED_FOR_MS ? last.ailment : AILMENT.none;

  async function load(): Promise<void> {
    const parsed = v.safeParse(stored, await memory?.area.get(memory.key).catch(() => undefined));
    if (parsed.success) last ??= parsed.output;
  }

  async function isAtLeast(ailment: Ailment): Promise<boolean> {
    loaded ??= load();
    await loaded;
    return current() >= ailment;
  }

  return {
    isAtLeast,
    report(ailment) {
      if (ailment === AILMENT.none && last?.ailment === ailment) return;
      last = { ailment: ailment > AILMENT.none && current() > ailment ? current() : ailment, at: Date.now() };
      memory?.area.set(memory.key, last).catch(() => undefined);
      for (const check of waiting) check();
    },
    whenAtLeast: (ailment, signal) =>
      new Promise((resolve) => {
        if (signal.aborted) return;
        const check = (): void => void isAtLeast(ailment).then((is) => is && resolve());
        waiting.add(check);
        signal.addEventListener('abort', () => waiting.delete(check));
        check();
      }),
  };
}
