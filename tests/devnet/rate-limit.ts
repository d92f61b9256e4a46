/** Requests sent on time arrive a little early or late. */
const JITTER_MS = 100;

/** Admits one request per interval and up to `burst` at once, counted for each caller. */
export function createRateLimits() {
  const nextTurn = new Map<string, number>();
  let enforced = false;
  return {
    enforce(on: boolean): void {
      enforced = on;
      nextTurn.clear();
    },
    admits(caller: string, intervalMs: number, burst = 1): boolean {
      if (!enforced) return true;
      const now = Date.now();
      const turn = Math.max(nextTurn.get(caller) ?? 0, now);
      if (turn - now > (burst - 1) * intervalMs + JITTER_MS) return false;
      nextTurn.set(caller, turn + intervalMs);
      return true;
    },
  };
}

export type RateLimits = ReturnType<typeof createRateLimits>;
