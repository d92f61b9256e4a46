import { wallet } from '../../extension/platform';

const LOOK_EVERY_MS = 5000;
/** A clock that is being corrected steps back by less. */
const CLOCK_STEP_MS = 30_000;

/** Locks when the clock is set back. That puts off the browser's alarms, and a stopped worker cannot notice. */
export function lockIfClockGoesBack(): () => void {
  const lead = (): number => Date.now() - performance.now();
  // Sleep stops only the page's own timer, so it can only add to the clock's lead.
  let greatest = lead();
  const timer = setInterval(() => {
    greatest = Math.max(greatest, lead());
    if (lead() < greatest - CLOCK_STEP_MS) void wallet.lock();
  }, LOOK_EVERY_MS);
  return () => clearInterval(timer);
}
