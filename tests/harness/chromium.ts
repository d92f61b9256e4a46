import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const WHAT_TO_DO =
  'Install Chromium (Debian: apt-get install chromium; elsewhere: npx playwright-core install --with-deps chromium), ' +
  'then put it on PATH or set LOUPE_CHROMIUM to its executable.';

let found: string | undefined;

/** Why this executable cannot run the extension, if it cannot. */
function faultOf(executable: string): string | undefined {
  if (!existsSync(executable)) return 'does not exist';
  // On Windows, `--version` opens a window and prints nothing.
  if (process.platform === 'win32') return undefined;
  const { status, stdout, stderr, error } = spawnSync(executable, ['--version'], { encoding: 'utf8' });
  if (status !== 0) return `does not start (${error?.message ?? stderr.trim()})`;
  return /^Google Chrome(?! for Testing)/m.test(stdout)
    ? 'is branded Google Chrome, which ignores --load-extension'
    : undefined;
}

function onPath(name: string): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}

function firstUsable(candidates: (string | undefined)[]): string | undefined {
  return candidates.find((executable) => {
    if (!executable || !existsSync(executable)) return false;
    const fault = faultOf(executable);
    if (fault) console.warn(`${executable} ${fault}.`);
    return !fault;
  });
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

function isRootOnDebian(): boolean {
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && existsSync(release) && /^ID=debian$/m.test(readFileSync(release, 'utf8'));
}

function install(): string | undefined {
  if (isRootOnDebian()) {
    console.warn("No Chromium found. Installing Debian's package with apt-get.");
    if (run('apt-get', 'update')) run('apt-get', 'install', '-y', '--no-install-recommends', 'chromium');
    const installed = firstUsable([onPath('chromium')]);
    if (installed) return installed;
  }
  console.warn("No Chromium found. Installing Playwright's build.");
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  run(process.execPath, join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium');
  return firstUsable([chromium.executablePath()]);
}

/** The executable from `LOUPE_CHROMIUM`, PATH or Playwright's cache. Failing those, installs one. */
export function findChromium(): string {
  const setting = process.env.LOUPE_CHROMIUM?.trim();
  if (setting) {
    const executable = onPath(setting) ?? setting;
    const fault = faultOf(executable);
    if (fault) throw new Error(`LOUPE_CHROMIUM names ${setting}, which ${fault}. ${WHAT_TO_DO}`);
    return executable;
  }
  found ??= firstUsable([...NAMES.map(onPath), chromium.executablePath()]) ?? install();
  if (!found) throw new Error(`Chromium could not be installed. ${WHAT_TO_DO}`);
  return found;
}
