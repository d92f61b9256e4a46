import type { Parameters } from 'fast-check';

/** The same runs every time, unless `npm run fuzz` asks for another seed and more of them. */
export function seeded<Input>(numRuns: number): Parameters<Input> {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1) };
}
