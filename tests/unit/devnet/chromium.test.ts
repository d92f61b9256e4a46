import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'loupe-browsers-'));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
afterAll(() => rmSync(root, { recursive: true }));

/** A program that only tells its version. */
function browser(folder: string, name: string, version: string): string {
  mkdirSync(join(root, folder), { recursive: true });
  writeFileSync(join(root, folder, name), `#!/bin/sh\necho "${version}"\n`, { mode: 0o755 });
  return join(root, folder, name);
}

async function find(folder: string, setting = ''): Promise<string> {
  vi.resetModules();
  const { findChromium } = await import('../../harness/chromium');
  vi.stubEnv('PATH', join(root, folder));
  vi.stubEnv('LOUPE_CHROMIUM', setting);
  return findChromium();
}

describe.skipIf(process.platform === 'win32')('finding Chromium', () => {
  test('the setting comes before PATH, as a path or a name', async () => {
    const onPath = browser('both', 'chromium', 'Chromium 140.0');
    const named = browser('both', 'my browser', 'Google Chrome for Testing 140.0');
    expect([await find('both'), await find('both', named), await find('both', 'my browser')]).toEqual([
      onPath,
      named,
      named,
    ]);
  });

  test('a setting that cannot work is an error that names the cause', async () => {
    const branded = browser('branded', 'google-chrome', 'Google Chrome 140.0');
    await expect(find('branded', branded)).rejects.toThrow('branded Google Chrome, which ignores --load-extension');
    await expect(find('branded', join(root, 'absent'))).rejects.toThrow('does not exist');
  });

  test('branded Chrome on PATH is named and passed over', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    browser('mixed', 'google-chrome', 'Google Chrome 140.0');
    const usable = browser('mixed', 'chrome', 'Google Chrome for Testing 140.0');
    expect(await find('mixed')).toBe(usable);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('is branded Google Chrome'));
  });
});
