import * as v from 'valibot';
import type { Area } from '../storage';
import { sha256 } from '../ton';
import type { Endpoint } from './endpoint';
import { createLimiter, type Limiter } from './limiter';
import type { Plan } from './plan';

/** The limiter of whoever the endpoint takes Loupe for. */
export type Limiters = (endpoint: Endpoint) => Promise<Limiter>;

const KEY = 'chain/paces';
const KEPT_PLANS = 12;

const stored = v.array(v.tuple([v.string(), v.object({ passes: v.number(), limitedAt: v.optional(v.number()) })]));

/** What they learn is kept in `memory`, since the worker seldom lives for a minute. Without it they start slow again. */
export function openLimiters(memory?: Area): Limiters {
  const limiters = new Map<string, Limiter>();
  let loading: Promise<Map<string, Plan>> | undefined;

  async function load(): Promise<Map<string, Plan>> {
    const parsed = v.safeParse(stored, await memory?.get(KEY).catch(() => undefined));
    return new Map(parsed.success ? parsed.output : []);
  }

  return async ({ caller, pace }) => {
    loading ??= load();
    const plans = await loading;
    const known = limiters.get(caller);
    if (known) return known;
    // The caller's name holds its key.
    const id = sha256(caller).toString('hex').slice(0, 16);
    const limiter = createLimiter(pace, plans.get(id), (plan) => {
      plans.delete(id);
      plans.set(id, plan);
      memory?.set(KEY, [...plans].slice(-KEPT_PLANS)).catch(() => {});
    });
    limiters.set(caller, limiter);
    return limiter;
  };
}
