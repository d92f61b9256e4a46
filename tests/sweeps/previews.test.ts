import { type Address, beginCell, Cell, comment, internal, storeMessage, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { jettonTransferMessage } from '../../src/wallet';
import { type ContractName, compile } from '../contracts/previews';
import { type DevnetRequest, json } from '../devnet';
import { callBridge, useLoupe } from '../e2e/support/site';
import { findingsOf, press, until } from '../harness';
import { deepCell } from '../support/deep-cell';
import { prefetchEnded, pricesFetched } from '../support/prefetch';
import { connectRequest, rpc } from '../support/requests';

const loupe = useLoupe();
const BOTH = 'Confirmed on this device and by tonapi';
// Beside a finding, nothing is called confirmed.
const PREVIEWED_BY_BOTH = 'Previewed on this device and by tonapi';
const DEVICE_ONLY = 'Previewed on this device only';
const ORIGIN = 'https://app.example';

let site: Page;
// All that a connect fetches ahead is stored first, so the requests that a test counts are its review's own.
beforeAll(async () => {
  const tab = await loupe().extensionPage();
  const connected = callBridge(await loupe().openSite(ORIGIN), 'connect', 2, connectRequest(ORIGIN));
  const approval = await loupe().nextApproval();
  await pricesFetched(tab);
  await press(approval, 'Connect');
  await connected;
  await prefetchEnded(tab);
});
beforeEach(async () => {
  site = await loupe().openSite(ORIGIN);
  loupe().devnet.requests.length = 0;
});

interface Transfer {
  to: Address;
  value: bigint;
  body?: Cell;
}

const isEmulation = ({ path }: DevnetRequest) => path.includes('emulate');
const outcomeIn = (approval: Page) => approval.locator('[data-outcome]').innerText();
const payment = (to = loupe().devnet.friend.address, coins = 3): Transfer => ({
  to,
  value: toNano(coins),
  body: comment('Rent'),
});

function usdt(to = loupe().devnet.friend.address, amount = 25_000_000n): Transfer {
  const { usdtWallet, wallet } = loupe().devnet;
  const terms = { recipient: to.toRawString(), refundTo: wallet.toRawString() };
  const { amount: value, body } = jettonTransferMessage(usdtWallet.toRawString(), amount, terms, 'mainnet');
  return { to: usdtWallet, value, body: Cell.fromBase64(body!) };
}

function ask({ to, value, body }: Transfer) {
  const message = { address: to.toString(), amount: String(value), payload: body?.toBoc().toString('base64') };
  void callBridge(site, 'send', rpc('sendTransaction', { messages: [message] }));
  return loupe().nextApproval();
}

async function review(transfer: Transfer) {
  const approval = await ask(transfer);
  const findings = await findingsOf(approval);
  return { approval, findings, outcome: await outcomeIn(approval) };
}

async function traceIn(approval: Page) {
  await approval.getByText('Details', { exact: true }).click();
  await approval.waitForSelector('.hop');
  return approval.locator('.hop').allInnerTexts();
}

it('runs a jetton whose wallet code is a library cell, and shows each hop', async () => {
  const { devnet } = loupe();
  const { approval, findings, outcome } = await review(usdt());
  expect(findings).toEqual([]);
  expect(outcome).toContain(BOTH);
  expect(await approval.locator('[data-gives]').innerText()).toMatch(/25\sUSD₮/);

  const paths = devnet.requests.map(({ host, path }) => host + path.split('?')[0]);
  expect(paths.filter((path) => path.startsWith('tonapi.io'))).toEqual(['tonapi.io/v2/wallet/emulate']);
  expect(paths.filter((path) => /getLibraries|GetMethod/.test(path))).toEqual([]);

  const hops = await traceIn(approval);
  expect(hops).toHaveLength(5);
  expect(hops[1]).toMatch(/0\.05\sGRAM.*fee.*Done/is);
  expect(hops[2]).toMatch(/deployed/i);

  await press(approval, 'Approve');
  await until('the jettons', async () => (await devnet.jettonBalance(devnet.usdtMaster, devnet.friend.address)) > 0n);
  expect(await devnet.jettonBalance(devnet.usdtMaster, devnet.friend.address)).toBe(25_000_000n);
});

it('starts the emulator only for a transfer, from a .wasm file, in a Worker that it then ends', async () => {
  const { context, devnet } = loupe();
  const files: string[] = [];
  const note = (request: { url(): string }) => void files.push(new URL(request.url()).pathname);
  context.on('request', note);
  onTestFinished(() => void context.off('request', note));
  const emulatorFiles = () => files.filter((path) => path.startsWith('/emulator'));

  const popup = await loupe().openExtension('popup.html');
  await popup.getByTestId('balance').waitFor();
  await popup.close();
  void callBridge(site, 'send', rpc('signData', { type: 'text', text: 'Hello' }));
  const signing = await loupe().nextApproval();
  await findingsOf(signing);
  expect([emulatorFiles(), signing.workers()]).toEqual([[], []]);
  await loupe().wallet.rejectAll();

  let release = () => {};
  const held = new Promise<undefined>((resolve) => {
    release = () => resolve(undefined);
  });
  devnet.intercept((request) => (isEmulation(request) ? held : undefined));
  const approval = await ask(payment());
  await approval.getByText(DEVICE_ONLY).waitFor();
  const [worker] = approval.workers();
  expect(worker.url()).toBe(loupe().extensionUrl('emulator.js'));
  expect(await worker.evaluate('typeof chrome === "undefined" || !(chrome.storage || chrome.runtime)')).toBe(true);
  expect(emulatorFiles()).toContain('/emulator.wasm');

  release();
  await findingsOf(approval);
  await until('the Worker to end', () => approval.workers().length === 0);
  expect(await outcomeIn(approval)).toContain(BOTH);
});

describe('a contract', () => {
  const call = async (name: ContractName) => {
    const to = await loupe().devnet.deploy({ code: await compile(name), balance: toNano(100) });
    return review({ to, value: toNano(1) });
  };

  it('that pays by chance is said to vary, and its winnings are not believed', async () => {
    expect((await call('chance')).findings).toEqual(expect.arrayContaining(['too-good', 'outcome-varies']));
  });

  it('that burns all its gas fails in both previews', async () => {
    const { approval, findings, outcome } = await call('gas-burner');
    expect(findings).toEqual(['will-fail']);
    expect(outcome).toContain('out of gas');
    expect(outcome).toContain(PREVIEWED_BY_BOTH);
    expect((await traceIn(approval))[1]).toMatch(/out of gas.*code -14/s);
  });

  it('with the deepest state and body that the network allows runs in both previews', async () => {
    const to = await loupe().devnet.deploy({ code: await compile('deep-keeper'), data: deepCell(512) });
    const { findings, outcome } = await review({ to, value: toNano(1), body: deepCell(509) });
    expect([findings.includes('will-fail'), outcome]).toEqual([false, expect.stringContaining(BOTH)]);
  });

  it('that sends to itself for ever is cut short, and the result says so', async () => {
    const { approval, findings, outcome } = await call('endless');
    expect(findings).not.toContain('previews-disagree');
    expect(outcome).toContain('The result is partial');
    expect(outcome).not.toContain('on this device and by tonapi');
    await until('the Worker to end', () => approval.workers().length === 0);
    expect(await traceIn(approval)).toHaveLength(100);
  });
});

describe('tonapi', () => {
  /** It answers with a true emulation of another transfer, so nothing in its reply contradicts the rest. */
  async function lieThat(told: Transfer) {
    const { devnet } = loupe();
    const message = beginCell().store(storeMessage(await devnet.signer.sign([internal(told)])));
    devnet.intercept((request) => {
      if (isEmulation(request)) request.body = JSON.stringify({ boc: message.endCell().toBoc().toString('base64') });
      return undefined;
    });
  }
  const other = () => loupe().devnet.creator.address;

  it.each([
    ['the recipient of GRAM', () => [payment(), payment(other())], /3\sGRAM/],
    ['the amount of GRAM', () => [payment(), payment(undefined, 1)], /3\sGRAM/],
    ['the recipient of a jetton', () => [usdt(), usdt(other())], /25\sUSD₮/],
    ['the amount of a jetton', () => [usdt(), usdt(undefined, 24_999_999n)], /25\sUSD₮/],
  ])('that lies about %s is caught', async (_, transfers, truth) => {
    const [asked, told] = transfers();
    await lieThat(told);
    const { approval, findings, outcome } = await review(asked);
    expect(findings).toEqual(['previews-disagree']);
    expect(outcome).toContain('the worse of the two is shown');
    expect(await approval.locator('[data-gives]').innerText()).toMatch(truth);
    expect(await approval.getByRole('button', { name: 'Approve' }).isDisabled()).toBe(true);
  });

  it('is sent nothing with private previews, and no service sees the message', async () => {
    const { wallet, devnet } = loupe();
    await wallet.updateSettings({ privatePreviews: true });
    onTestFinished(() => wallet.updateSettings({ privatePreviews: false }));
    const { findings, outcome } = await review(usdt());
    expect(findings).toEqual([]);
    expect(outcome).toContain(DEVICE_ONLY);
    expect(outcome).toContain('Private previews are on');
    expect(devnet.requests.filter(({ host }) => host === 'tonapi.io')).toEqual([]);
    // With no body, and nothing but addresses and hashes in a query, there is nowhere for the message to be.
    const said = devnet.requests.flatMap(({ url, body }) => [body, ...url.searchParams.values()]);
    expect(said.filter((value) => value.length > 48)).toEqual([]);
  });

  it('that is late lets Approve go live without it, and disarms it with a worse answer', async () => {
    const { devnet } = loupe();
    const thief = (await devnet.addWallet('thief')).address;
    devnet.label(thief, { scam: true });
    let release = () => {};
    const held = new Promise<undefined>((resolve) => {
      release = () => resolve(undefined);
    });
    devnet.intercept(({ host }) => (host === 'tonapi.io' ? held : undefined));
    const approval = await ask(payment(thief));
    const button = approval.getByRole('button', { name: 'Approve' });
    await until('Approve to go live', () => button.isEnabled());
    expect(await approval.locator('[data-review="pending"]').innerText()).toMatch(
      /tonapi has not answered yet.*Scam reports were not checked.*Still waiting for tonapi/s,
    );

    release();
    expect(await findingsOf(approval)).toEqual(['scam-recipient']);
    await approval.getByText('To go on, tick each danger above.').waitFor();
    expect(await button.isDisabled()).toBe(true);
  });

  // Last, because a 429 slows the requests that follow it.
  it.each([
    ['is down', 'drop', 'tonapi.io could not be reached'],
    ['is rate-limited', json({ error: 'rate limit: limit for ip' }, 429), 'tonapi.io is limiting requests'],
  ] as const)('that %s leaves the preview to the device', async (_, fault, reason) => {
    loupe().devnet.intercept(({ host }) => (host === 'tonapi.io' ? fault : undefined));
    const { approval, findings, outcome } = await review(usdt());
    expect(findings).toEqual([]);
    expect(outcome).toContain(DEVICE_ONLY);
    expect(outcome).toContain(reason);
    await approval.getByRole('button', { name: 'Approve' }).click({ trial: true });
  });
});
