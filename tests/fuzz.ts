import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const FUZZ_SEED = process.env.FUZZ_SEED ?? String(randomInt(2 ** 31));
const FUZZ_SCALE = process.env.FUZZ_SCALE ?? '30';
// `npm run fuzz -- nothing-leaves` runs only the files with that in their names.
const files = process.argv.slice(2).join(' ') || '.fuzz.';
// Those on real code need the outside data.
const projects = process.env.CONFORMANCE_DATA ? '--project unit --project conformance' : '--project unit';

console.log(`Fuzzing with FUZZ_SEED=${FUZZ_SEED} FUZZ_SCALE=${FUZZ_SCALE}`);
const { status } = spawnSync(`npx vitest run ${projects} --testTimeout 7200000 ${files}`, {
  shell: true,
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SEED, FUZZ_SCALE },
});
process.exit(status ?? 1);
