import type { Page } from 'playwright-core';
import { button, field } from '../../e2e/support/controls';
import type { Stage } from './stage';

/** A screen that shows some of the stage's figures while balances are not hidden. */
export interface Stop {
  name: string;
  route: (stage: Stage) => string;
  /** By default the user's own. */
  account?: keyof Stage['accounts'];
  /** Works the screen, and ends once its figures would be there. */
  reach: (page: Page, stage: Stage) => Promise<unknown>;
}

const seeing = (page: Page, text: string | RegExp) => page.getByText(text).filter({ visible: true }).first().waitFor();

async function overdraw(page: Page): Promise<void> {
  await seeing(page, 'Available');
  await field(page, 'Amount').fill('99999');
}

export const STOPS: Stop[] = [
  { name: 'the account list', route: () => '/accounts', reach: (page) => seeing(page, /^Total$/) },
  { name: 'Activity', route: () => '/activity', reach: (page) => seeing(page, 'Received') },
  {
    name: 'a transaction',
    route: () => '/activity',
    async reach(page) {
      await page.locator('.activity-row').first().getByRole('button').click();
      await seeing(page, 'View in explorer');
    },
  },
  {
    name: 'a statement',
    route: () => '/activity',
    async reach(page) {
      await button(page, 'Export to CSV').click();
      await seeing(page, 'Closing balance');
    },
  },
  { name: 'payment requests', route: () => '/receive', reach: (page) => seeing(page, 'came in') },
  {
    name: 'Send, with more than there is',
    route: ({ usdt }) => `/send?jetton=${usdt}`,
    async reach(page, { friend }) {
      await field(page, 'Recipient').fill(friend);
      await overdraw(page);
      await button(page, 'Review').click();
      await seeing(page, 'You have only');
    },
  },
  {
    name: 'Send, from a link',
    route: ({ friend }) => `/send?link=${encodeURIComponent(`ton://transfer/${friend}?amount=1`)}`,
    reach: (page) =>
      field(page, 'From')
        .waitFor()
        .then(() => seeing(page, 'Available')),
  },
  {
    name: 'a list of payments, with more than there is',
    route: () => '/send/many',
    async reach(page, { friend }) {
      await field(page, 'Payments').fill(`${friend},99999`);
      await seeing(page, 'You have only');
    },
  },
  {
    name: 'Swap, with more than there is',
    route: () => '/swap',
    reach: (page) => overdraw(page).then(() => seeing(page, 'You have only')),
  },
  {
    name: 'a multisig’s orders',
    route: () => '/orders',
    account: 'multisig',
    reach: (page) => seeing(page, 'Signatures'),
  },
  {
    name: 'Home',
    route: () => '/',
    reach: (page) => Promise.all(['Pool shares', 'Pending payout', 'Received'].map((text) => seeing(page, text))),
  },
  { name: 'a multisig’s Home', route: () => '/', account: 'multisig', reach: (page) => seeing(page, '1 pending') },
  { name: 'GRAM', route: () => '/token/gram', reach: (page) => seeing(page, 'Received') },
  { name: 'a token', route: ({ usdt }) => `/token/${usdt}`, reach: (page) => seeing(page, 'Token address') },
  { name: 'a staked token', route: ({ tsTon }) => `/token/${tsTon}`, reach: (page) => seeing(page, 'Token address') },
  {
    name: 'Stake, with more than there is',
    route: () => '/stake',
    reach: (page) => overdraw(page).then(() => seeing(page, 'You have only')),
  },
];
