import { readdirSync, readFileSync } from 'node:fs';
import { beginCell, type Cell, toNano } from '@ton/core';
import { afterAll, expect, test } from 'vitest';
import { compileFunc } from '../devnet';
import { findingsOf, launch } from '../harness';
import { reject } from './support/wallet-app';

const BUILD = '.output/chrome-mv3';
const holders = (readdirSync(BUILD, { recursive: true }) as string[]).filter(
  (file) => file.endsWith('.js') && readFileSync(`${BUILD}/${file}`, 'utf8').includes('stonfi_farm_claim_rewards'),
);

const loupe = await launch();
afterAll(() => loupe.close());
const contract = await loupe.devnet.deploy({ code: await compileFunc('() recv_internal() impure { }') });
const loaded: string[] = [];
loupe.context.on('request', (request) => loaded.push(request.url()));
const hasLoadedIt = () => loaded.some((url) => holders.some((file) => url.endsWith(file)));

async function review(body: Cell) {
  const message = { to: contract.toRawString(), givenAddress: `${contract}`, bounce: true, amount: toNano('0.05') };
  await loupe.wallet.requestTransfer(`mainnet/${loupe.devnet.wallet.toRawString()}`, {
    messages: [{ ...message, body: body.toBoc().toString('base64') }],
  });
  const first = (await loupe.wallet.approvalQueue()).current.review.findings.map(({ id }) => id);
  const approval = await loupe.nextApproval();
  const findings = await findingsOf(approval);
  const shown = await approval.locator('body').textContent();
  await reject(loupe);
  return { first, findings, shown };
}

test('the long tail is in files of its own, which a common request never loads', async () => {
  expect(holders).not.toEqual([]);
  expect(holders.filter((file) => !/^(chunks\/|background-)long-tail\b/.test(file))).toEqual([]);
  await review(beginCell().storeUint(0xd372158c, 32).storeUint(0, 64).endCell());
  expect(loaded.some((url) => url.includes('/chunks/'))).toBe(true);
  expect(hasLoadedIt()).toBe(false);
});

test('the window reads a rare body, and the first review does not call it unreadable meanwhile', async () => {
  const claim = beginCell().storeUint(0x78d9f109, 32).storeUint(0, 64).storeBit(1).storeUint(0, 8).endCell();
  const { first, findings, shown } = await review(claim);
  expect(first).toEqual([]);
  expect(findings).not.toContain('unknown-call');
  expect(shown).toContain('claim rewards from STON.fi');
  expect(hasLoadedIt()).toBe(true);
});
