import type { Trace } from '../chain';
import { randomBytes } from '../storage';
import { toBoc } from '../ton';
import { accountsForTransfer, expiryOf, type TransferIntent } from '../wallet';
import { sameEffects } from './compare';
import type { Device, DeviceRun } from './device';
import { effectsOf } from './effects-of';
import { linksOf } from './hops';
import { type DevicePreview, type Preview, type Rerun, refusedPreview, type StateReader } from './preview';
import { asRelayed, unsignedMessage } from './unsigned';

const MAX_RERUNS = 12;
// Shared by the reruns, so that a long trace gets one and a short trace many.
const RERUN_TRANSACTIONS = 72;

export interface DeviceContext {
  device: Device;
  accountStates: StateReader['accountStates'];
  now(): Promise<number>;
  after(run: number): StateReader;
  timeLimitMs: number;
}

export async function previewOnDevice(context: DeviceContext, intent: TransferIntent): Promise<DevicePreview> {
  const { device, accountStates, timeLimitMs } = context;
  const states = await accountStates([...accountsForTransfer(intent), ...intent.messages.map(({ to }) => to)]);
  const now = await context.now();
  const unsigned = await unsignedMessage(intent, states, now);
  const message = toBoc(intent.delivery === 'relay' ? asRelayed(unsigned, intent, now) : unsigned);

  const run = (delay: number): Promise<DeviceRun> =>
    device.run({ message, now: now + delay, seed: randomSeed() }, timeLimitMs);
  const previewOf = ({ trace, exitCode }: DeviceRun): Preview =>
    trace ? { trace, effects: effectsOf(trace, intent) } : refusedPreview(intent, exitCode);

  const first = await run(0);
  const preview = previewOf(first);

  async function otherOutcomes(): Promise<Rerun[]> {
    const count = first.trace && !first.partial ? rerunsFor(first.trace) : 0;
    // The message can land at any moment up to its deadline, and no later.
    const latest = Math.max(0, expiryOf(intent, now) - now);
    const others: Rerun[] = [];
    for (let left = count; left > 0; left--) {
      // The deadline, then one moment in each stretch before it: a contract cannot tell which.
      const share = left === count ? 1 : (left - randomFraction()) / (count - 1);
      const again = await run(Math.ceil(latest * share));
      const { trace, effects } = previewOf(again);
      if (trace && (again.partial || !sameEffects(preview.effects, effects, intent))) {
        others.push({ trace, effects, partial: again.partial });
      }
    }
    return others;
  }

  const { partial, newerConfig, leftOut } = first;
  return { ...preview, partial, newerConfig, leftOut, after: context.after(first.id), otherOutcomes };
}

function rerunsFor(trace: Trace): number {
  const links = linksOf(trace);
  const othersRan = links.some(({ hop }) => hop.account !== trace.account && hop.exitCode !== undefined);
  return othersRan ? Math.min(MAX_RERUNS, Math.ceil(RERUN_TRANSACTIONS / links.length)) : 0;
}

function randomFraction(): number {
  const [random = 0] = crypto.getRandomValues(new Uint32Array(1));
  return random / 2 ** 32;
}

/** Never a fixed one, which a contract could recognize. */
export function randomSeed(): string {
  return Buffer.from(randomBytes(32)).toString('hex');
}
