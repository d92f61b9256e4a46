import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { LANGUAGES, type Language } from '../../../src/i18n';
import type { Harness } from '../../harness';
import { ENDLESS, READINGS } from './awkward';
import { unreadableTexts } from './measure';
import { placesOf } from './reading-order';

export const NARROW = { width: 380, height: 600 };

/** A folder for a picture of each screen, in a few languages and both themes. */
const PICTURES = process.env.LAYOUT_PICTURES;
const PICTURED: Partial<Record<Language, 'light' | 'dark'>> = { ru: 'light', de: 'dark', fa: 'light', en: 'dark' };

/** The English headings and the routes of all that has been measured. */
export const visited = { headings: new Set<string>(), routes: new Set<string>(), screens: 0 };

/** Measures what a page shows in every language, and leaves it in English. A fault fails the test at its end. */
export async function inspect(loupe: Harness, page: Page, screen: string): Promise<void> {
  await page.setViewportSize(NARROW);
  await page.locator('.skeleton, .state .spinner, main[aria-busy]').first().waitFor({ state: 'hidden' });
  const { status } = await loupe.wallet.state();
  const picture = `${String(++visited.screens).padStart(3, '0')}-${screen.replace(/\W+/g, '-')}`;
  const languagesByFault = new Map<string, Language[]>();
  for (const language of [...LANGUAGES.filter((other) => other !== 'en'), 'en' as const]) {
    await switchTo(language, status, loupe, page);
    await page.evaluate(laidOutIn, language);
    const misplaced = (await page.evaluate(placesOf, READINGS)).filter(({ inOrder }) => !inOrder);
    const faults = [
      ...(await page.evaluate(unreadableTexts, ENDLESS)),
      ...misplaced.map(({ text, within }) => `out of order: “${text}” in ${within}`),
    ];
    for (const fault of new Set(faults))
      languagesByFault.set(fault, [...(languagesByFault.get(fault) ?? []), language]);
    if (PICTURES && PICTURED[language]) {
      await page.emulateMedia({ colorScheme: PICTURED[language] });
      await page.screenshot({ path: `${PICTURES}/${picture}.${language}.png`, fullPage: true });
    }
  }
  for (const heading of await page.locator('h1, dialog h2').allTextContents()) visited.headings.add(heading);
  visited.routes.add(new URL(page.url()).hash);
  const found = [...languagesByFault].map(([fault, languages]) => `${screen} (${languages}): ${fault}`);
  expect.soft(found.join('\n')).toBe('');
}

async function switchTo(language: Language, status: string, { wallet, password }: Harness, page: Page): Promise<void> {
  if (status === 'unreadable') {
    // No setting can be saved, so the page goes by the last language that it spoke.
    await page.evaluate((last) => localStorage.setItem('language', last), language);
    await page.reload();
    return page.locator('.gate button').nth(2).waitFor();
  }
  if (status === 'locked') await wallet.unlock(password);
  await wallet.updateSettings({ language });
  if (status !== 'locked') return;
  await wallet.lock();
  await page.locator('.gate input').waitFor();
}

/** Resolves a frame after the page has changed its language, when its observers have seen the new sizes. */
async function laidOutIn(language: string): Promise<void> {
  const frame = () => new Promise(requestAnimationFrame);
  while (document.documentElement.lang !== language) await frame();
  await frame();
  await new Promise((resolve) => setTimeout(resolve));
  // A long quote is folded behind Show all.
  for (const showAll of document.querySelectorAll<HTMLElement>('.quote > button')) showAll.click();
}
