import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { expectAccessible } from './axe';

export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });

export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });

/** Fills fields by their labels, then presses a button. */
export async function submit(within: Page | Locator, values: Record<string, string>, name: string): Promise<void> {
  for (const [label, value] of Object.entries(values)) await field(within, label).fill(value);
  await button(within, name).click();
}

/** Nothing needs sideways scrolling, and no title or button is cut short. */
export async function expectToFit(page: Page): Promise<void> {
  const overflowing = await page.$$eval('html, dialog, .button, h1', (all) =>
    all.filter((element) => element.scrollWidth > element.clientWidth).map((element) => element.textContent),
  );
  expect(overflowing).toEqual([]);
}

/** It fits, and axe finds nothing serious in either theme. */
export async function expectPresentable(page: Page): Promise<void> {
  await expectToFit(page);
  await expectAccessible(page);
}
