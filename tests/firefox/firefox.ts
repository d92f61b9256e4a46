import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer, { type Browser } from 'puppeteer-core';

export const FIREFOX_BUILD = fileURLToPath(new URL('../../.output/firefox-mv3', import.meta.url));

function findFirefox(): string {
  const setting = process.env.LOUPE_FIREFOX?.trim();
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = (name: string) => folders.map((folder) => join(folder, name));
  const candidates = setting ? [setting, ...onPath(setting)] : ['firefox-esr', 'firefox'].flatMap(onPath);
  const found = candidates.find(existsSync);
  if (found) return found;
  throw new Error(
    `${setting ? `LOUPE_FIREFOX names ${setting}, which does not exist.` : 'Firefox is not on PATH.'} ` +
      'Install it (Debian: apt-get install firefox-esr), or set LOUPE_FIREFOX to its executable.',
  );
}

/** Headless Firefox on a fresh profile, with every host name leading to one loopback port. */
export function openFirefox(port: number): Promise<Browser> {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    acceptInsecureCerts: true,
    defaultViewport: null,
    extraPrefsFirefox: {
      'network.dns.forceResolve': '127.0.0.1',
      'network.socket.forcePort': `443=${port};80=${port}`,
      'network.proxy.type': 0,
      'network.trr.mode': 5,
      // The browser's own permission prompt is out of a test's reach: this answers it with yes.
      'extensions.webextOptionalPermissionPrompts': false,
      // In place of 30 s, so that a test can wait for the background to be suspended.
      'extensions.background.idle.timeout': 5000,
    },
  });
}
