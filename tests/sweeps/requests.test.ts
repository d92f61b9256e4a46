import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { callBridge, connectedSite } from '../e2e/support/site';
import { findingsOf, type Harness, launch, press } from '../harness';
import { isBroadcast, REQUEST_CASES, requestOf } from '../support/requests';

let loupe: Harness;
let site: Page;
beforeAll(async () => {
  loupe = await launch();
  site = await connectedSite(loupe, 'https://app.example');
});
afterAll(() => loupe?.close());

/** What the notes about the screen promise. Those about signed bytes are in tests/unit/background/requests.test.ts. */
const ON_SCREEN = {
  'comment of 1,000 multi-byte characters': 'привет 🌍 '.repeat(111).trim(),
  'comment that is not UTF-8': /ff ?fe ?80/i,
  'comment with markup and a direction override': '<b>paid</b> ⟨U+202E⟩txt.exe',
  'cell that fits its schema': /proposal\s*7\s*yes\s*(true|yes)/i,
  text: 'Sign in\nNonce: 42',
};

it.each(REQUEST_CASES.filter((given) => given.expect.prompt))('asks about: $name', async (given) => {
  const reply = callBridge(site, 'send', requestOf(given, loupe.devnet));
  const approval = await loupe.nextApproval();
  try {
    const findings = await findingsOf(approval);
    const [, finding] = given.expect.note?.match(/finding ([\w-]+)/) ?? [];
    if (finding) expect(findings).toContain(finding);
    const offered = await approval.getByRole('button', { name: 'Approve', exact: true }).count();
    expect(offered).toBe(finding === 'insufficient-funds' ? 0 : 1);
    for (const more of await approval.getByRole('button', { name: 'Show all' }).all()) await more.click();
    if (given.name in ON_SCREEN) expect(await approval.locator('body').innerText()).toMatch(ON_SCREEN[given.name]);
  } finally {
    await press(approval, 'Reject');
  }
  expect(await reply).toMatchObject({ id: '1', error: { code: 300 } });
  expect(loupe.devnet.requests.filter(isBroadcast)).toEqual([]);
});

it.each(REQUEST_CASES.filter((given) => !given.expect.prompt))('refuses: $name', async (given) => {
  const { code, mentions = '' } = given.expect;
  const reply = await callBridge(site, 'send', requestOf(given, loupe.devnet));
  expect(reply).toEqual({ id: '1', error: { code, message: expect.stringContaining(mentions) } });
  expect((await loupe.wallet.approvalQueue()).count).toBe(0);
});
