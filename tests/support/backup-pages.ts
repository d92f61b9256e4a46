import type { Page } from 'playwright-core';
import { field, submit } from '../e2e/support/controls';
import { type Harness, until } from '../harness';
import { FILE_PASSWORD } from './backup';

/** The one that a new profile opens by itself, which would leave any other in the background. */
export const setupTab = ({ context, extensionUrl }: Harness): Promise<Page> =>
  until('the setup to open', () => context.pages().find((tab) => tab.url() === extensionUrl('onboarding.html')));

export const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });

export const chooseFile = (page: Page, text: string | Buffer) =>
  field(page, 'Backup file').setInputFiles({ name: 'backup.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });

/** From the form for a file to its preview. */
export async function preview(page: Page, text: string | Buffer): Promise<void> {
  await chooseFile(page, text);
  await submit(page, { 'Backup password': FILE_PASSWORD }, 'Continue');
  await heading(page, 'Choose what to restore').waitFor();
}

export const restoreButton = (page: Page) => page.getByRole('button', { name: /^Restore \(/ });
