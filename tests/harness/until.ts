import { setTimeout as delay } from 'node:timers/promises';

const POLL_MS = 25;

/** The first truthy value that `look` gives. `what` completes "Timed out waiting for". */
export async function until<Value>(
  what: string,
  look: () => Value | Promise<Value>,
  timeoutMs = 30_000,
): Promise<NonNullable<Exclude<Value, false>>> {
  const deadline = Date.now() + timeoutMs;
  do {
    const value = await look();
    if (value) return value as NonNullable<Exclude<Value, false>>;
    await delay(POLL_MS);
  } while (Date.now() < deadline);
  throw new Error(`Timed out waiting for ${what}`);
}
