import type { Frame, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { content } from '../devnet';
import { expectPresentable, submit } from '../e2e/support/controls';
import { go, openApp, textOf } from '../e2e/support/wallet-app';
import { type Harness, launch, press, until } from '../harness';
import { linkApp } from '../support/link-app';

let loupe: Harness;
let page: Page;

beforeAll(async () => {
  loupe = await launch();
  page = await openApp(loupe);
});
afterAll(() => loupe?.close());

const REFUSED = { event: 'connect_error', payload: { code: 300 } };

const connectIn = (frame: Frame) =>
  frame.evaluate(() =>
    (window as any).loupe.tonconnect.connect(2, {
      manifestUrl: `${location.origin}/tonconnect-manifest.json`,
      items: [{ name: 'ton_addr' }],
    }),
  );

/** Opens each host in a frame of the one before it, and gives the innermost. */
async function nested(hosts: string[], html = ''): Promise<Frame> {
  for (const [at, host] of hosts.entries()) {
    const inner = hosts[at + 1];
    const body = inner ? `<iframe src="https://${inner}" width="600" height="400"></iframe>` : `${html}<p>Innermost`;
    loupe.devnet.serve(`https://${host}`, content('text/html', body));
  }
  const tab = await loupe.openSite(`https://${hosts[0]}`);
  const frame = await until('the frame', () => tab.frames().find((each) => each.url() === `https://${hosts.at(-1)}/`));
  await frame.getByText('Innermost').waitFor();
  return frame;
}

async function expectNotice(words: RegExp): Promise<void> {
  const approval = await loupe.approvalWindow();
  await textOf(approval.locator('[data-notice]')).toMatch(words);
  await expectPresentable(approval);
  await Promise.all([approval.waitForEvent('close'), approval.locator('[data-notice] button').click()]);
}

test('blocking a page ends what its frames have asked, by a call or by a link', async () => {
  const app = linkApp(loupe.devnet, 'https://good.example');
  const frame = await nested(['news.example', 'ads.evil.example', 'good.example'], `<a href="${app.link()}">Link</a>`);
  await frame.getByText('Link').click();
  await press(await loupe.nextApproval(), 'Connect');
  await app.event('connect');
  const asked = connectIn(frame);
  await loupe.nextApproval();

  await go(page, '/sites/blocked');
  await submit(page, { 'Site to block': 'github.io' }, 'Block');
  await textOf(page.getByRole('alert')).toContain('Many unrelated sites share github.io');
  await submit(page, { 'Site to block': 'evil.example' }, 'Block');
  expect(await asked).toMatchObject(REFUSED);
  await app.event('disconnect');
  await expectPresentable(page);
});

test('a connected site is refused in a blocked one’s frames, and served outside them', async () => {
  const own = await nested(['good.example']);
  const connected = connectIn(own);
  await press(await loupe.nextApproval(), 'Connect');
  await connected;
  for (const hosts of [
    ['www.evil.example'],
    ['news.example', 'www.evil.example'],
    ['evil.example', 'good.example'],
    ['evil.example', 'news.example', 'good.example'],
    ['news.example', 'ads.evil.example', 'good.example'],
  ])
    expect(await connectIn(await nested(hosts)), hosts.join()).toMatchObject(REFUSED);
  expect(await connectIn(await nested(['news.example', 'good.example']))).toMatchObject({ event: 'connect' });
});

test('a link of either kind in a blocked site’s frame opens only the reason', async () => {
  const links = [linkApp(loupe.devnet, 'https://good.example').link(), `ton://transfer/${loupe.devnet.friend.address}`];
  for (const link of links) {
    const frame = await nested(['evil.example', 'good.example'], `<a href="${link}">Link</a>`);
    await frame.getByText('Link').click();
    await expectNotice(/You have blocked evil\.example.*unblock/);
  }
  expect(loupe.context.pages().filter((tab) => tab.url().includes('/send'))).toEqual([]);
});
