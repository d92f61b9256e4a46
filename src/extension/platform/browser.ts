import type { Browser } from 'webextension-polyfill';

/** Under Manifest V3 both browsers' `chrome` returns promises, so only the polyfill's types are needed. */
export const browser = (globalThis as unknown as { chrome: Browser }).chrome;
