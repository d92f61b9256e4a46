import { type Address, beginCell, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { compileFunc } from '../devnet';
import { findingsOf, type Harness, launch } from '../harness';
import { button, expectPresentable, field, submit } from './support/controls';
import { eventually, go, openApp, textOf } from './support/wallet-app';

const SCHEMA = '// A greenhouse\r\nset_climate#5e7c11a7 degrees:uint8 vents_open:Bool = InternalMsgBody;\r\n';
const simple = (type: string, format?: number) => ({ kind: 'simple', type, optional: false, format });
const ABI = JSON.stringify({
  name: 'Greenhouse',
  types: [
    {
      name: 'AdjustHeating',
      header: 0x5e7c11a7,
      fields: [
        { name: 'celsius', type: simple('uint', 8) },
        { name: 'airing', type: simple('bool') },
      ],
    },
  ],
  receivers: [{ receiver: 'internal', message: { kind: 'typed', type: 'AdjustHeating' } }],
  getters: [],
  errors: {},
});

let loupe: Harness;
let tab: Page;
let greenhouse: Address;
let codeHash: Buffer;

beforeAll(async () => {
  loupe = await launch();
  const code = await compileFunc('() recv_internal() impure { }');
  codeHash = code.hash();
  greenhouse = await loupe.devnet.deploy({ code });
});
afterAll(() => loupe?.close());

const dialog = () => tab.getByRole('dialog');
const choose = (name: string, buffer: Buffer) =>
  field(tab, 'Tact .abi or TL-B file').setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
const importFor = (target: string) => submit(dialog(), { 'Contract address or code hash': target }, 'Import');

async function reviewOfACall() {
  const body = beginCell().storeUint(0x5e7c11a7, 32).storeUint(23, 8).storeBit(true).endCell();
  await loupe.wallet.requestTransfer(`mainnet/${loupe.devnet.wallet.toRawString()}`, {
    messages: [
      {
        to: greenhouse.toRawString(),
        givenAddress: String(greenhouse),
        bounce: true,
        amount: toNano('0.05'),
        body: body.toBoc().toString('base64'),
      },
    ],
  });
  const approval = await loupe.nextApproval();
  await findingsOf(approval);
  const shown = await approval.locator('body').textContent();
  await loupe.wallet.rejectAll();
  await eventually(() => approval.isClosed()).toBe(true);
  return shown;
}

test('the popup hands the import to a tab, where a bad file is refused with its cause', async () => {
  const popup = await openApp(loupe);
  await go(popup, '/settings');
  await popup.getByRole('link', { name: 'Your contracts' }).click();
  await popup.getByText('No imported contracts').waitFor();
  await expectPresentable(popup);
  [tab] = await Promise.all([loupe.context.waitForEvent('page'), button(popup, 'Import a file').click()]);
  await tab.setViewportSize({ width: 380, height: 600 });
  for (const [name, buffer, cause] of [
    ['empty.tlb', Buffer.alloc(0), /empty/],
    ['greenhouse.boc', beginCell().endCell().toBoc(), /not text/],
    ['cut.abi', Buffer.from(ABI.slice(0, 80)), /JSON/],
    ['typo.tlb', Buffer.from(SCHEMA.replace('=', '')), /line 2/i],
  ] as const) {
    await choose(name, buffer);
    await textOf(dialog().getByRole('alert')).toMatch(cause);
    expect(await button(dialog(), 'Import').isDisabled()).toBe(true);
  }
});

test('TL-B saved by Windows, imported for a code hash, names the fields in a review', async () => {
  await choose('greenhouse.tlb', Buffer.from(`\ufeff${SCHEMA}`, 'utf16le'));
  await textOf(dialog().getByRole('status')).toMatch(/It describes 1 message set.climate/i);
  await importFor(codeHash.toString('hex').slice(1));
  await textOf(dialog().getByRole('alert')).toContain('64 hexadecimal digits');
  await expectPresentable(tab);
  await importFor(codeHash.toString('base64'));
  await textOf(tab.getByRole('listitem')).toContain(codeHash.toString('hex'));
  const shown = await reviewOfACall();
  expect(shown).toMatch(/degrees\s*23/i);
  expect(shown).toContain('greenhouse.tlb');
});

test('an ABI for the address comes first, and a newer file replaces it', async () => {
  for (const name of ['old.abi', 'Greenhouse.abi']) {
    await button(tab, 'Import a file').click();
    await choose(name, Buffer.from(ABI));
    await importFor(String(greenhouse));
    await eventually(() => tab.getByRole('listitem').getByRole('heading').allTextContents()).toEqual([
      'greenhouse.tlb',
      name,
    ]);
  }
  await expectPresentable(tab);
  expect(await reviewOfACall()).toMatch(/celsius\s*23/i);
});

test('once the files are removed, the call is unread again', async () => {
  for (const name of ['Greenhouse.abi', 'greenhouse.tlb']) {
    await button(tab, `Remove ${name}`).click();
    await button(dialog(), 'Remove').click();
    await dialog().waitFor({ state: 'detached' });
  }
  await tab.getByText('No imported contracts').waitFor();
  expect(await reviewOfACall()).not.toMatch(/celsius|degrees/i);
});
