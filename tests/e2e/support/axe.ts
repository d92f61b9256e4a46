import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

// A theme changes colours and nothing else, so the second one needs only the rules about colour.
const THEMES = [
  ['dark', { runOnly: ['color-contrast', 'link-in-text-block'] }],
  ['light', {}],
] as const;

/** Fails on any serious or critical axe violation in what the page shows now, in the light or the dark theme. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
  for (const [colorScheme, options] of THEMES) {
    await page.emulateMedia({ colorScheme });
    const { violations, passed } = await page.evaluate(async (given) => {
      const results = await (window as any).axe.run({ ...given, resultTypes: ['violations'] });
      return { violations: results.violations, passed: results.passes.map(({ id }) => id) };
    }, options);
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
    expect(serious, `axe, ${colorScheme} theme`).toEqual([]);
    expect(passed, `axe, ${colorScheme} theme`).toContain('color-contrast');
  }
}
