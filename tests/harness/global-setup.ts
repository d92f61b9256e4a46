import { findChromium } from './chromium';

/** Installs a missing Chromium once, before test files start in parallel and under time limits. */
export function setup(): void {
  findChromium();
}
