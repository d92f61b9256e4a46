/** Milliseconds between the starts of two requests. */
export interface Pace {
  usual: number;
  /** For some minutes after a 429. */
  slowed: number;
  /** Only some plans allow `usual`, so the service has to show that this one does. */
  needsProof?: true;
}

/** What a service's answers have shown of the plan that it holds a caller to. */
export interface Plan {
  /** How many requests it has taken sooner than `slowed`, since its last 429. */
  passes: number;
  /** Of that 429, in the device's milliseconds. */
  limitedAt?: number;
}

/** Several, because even a slow plan may let a short burst through. */
export const PASSES_FOR_PROOF = 5;
const SLOWED_FOR_MS = 300_000;

/** `trial`: one request at a time may go sooner than `slowed`, so being wrong costs one 429. */
export function speedOf(pace: Pace, { passes, limitedAt }: Plan, mayTry: boolean): 'usual' | 'trial' | 'slowed' {
  if (limitedAt !== undefined && Math.abs(Date.now() - limitedAt) < SLOWED_FOR_MS) return 'slowed';
  if (!pace.needsProof || passes >= PASSES_FOR_PROOF) return 'usual';
  return passes > 0 || mayTry ? 'trial' : 'slowed';
}
