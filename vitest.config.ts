import { defineConfig } from 'vitest/config';

const project = (name: string, testTimeout: number, globalSetup: string[] = []) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    testTimeout,
    hookTimeout: 120_000,
    // Loading the emulator and Playwright anew for each file would add minutes.
    isolate: false,
    globalSetup,
    setupFiles: ['tests/support/native-hash.ts'],
  },
});

export default defineConfig({
  test: {
    // Tests spend a third of their time waiting, so three fill two cores.
    maxWorkers: 3,
    globalSetup: ['build/messages.ts'],
    projects: [
      project('unit', 60_000),
      project('e2e', 120_000, ['tests/harness/global-setup.ts']),
      project('sweeps', 120_000, ['tests/harness/global-setup.ts']),
      project('conformance', 120_000, ['tests/harness/global-setup.ts']),
      project('firefox', 240_000),
      project('release', 600_000),
    ],
  },
});
