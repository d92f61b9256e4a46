import { Address, beginCell, Cell, comment, internal } from '@ton/core';
import { sha256_sync } from '@ton/crypto';
import { afterEach, expect, it, vi } from 'vitest';
import { confirmAddress, deviceTransfer, readPublicKeys, signOnLedger } from '../../../src/ledger';
import { withLedger } from '../../../src/ledger/connection';
import { targetOf } from '../../../src/ledger/device';
import { stakingTransfer } from '../../../src/staking';
import { orderMessage } from '../../../src/swap/dedust/order';
import { toBoc } from '../../../src/ton';
import { keyedAccount } from '../../../src/wallet';
import { ledgerOrder } from '../../../src/wallet/signers/ledger-order';
import { until } from '../../harness/until';
import { hidOver, type LedgerDevice, ledgerDevice, linesOf } from '../../support/ledger-hid';

const { signal } = new AbortController();
const someone = new Address(0, sha256_sync('someone'));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function plug(...devices: LedgerDevice[]): void {
  for (const device of devices) device.usb.allowed = true;
  const hids = devices.map(({ cable }) => hidOver(cable));
  const getDevices = async () => (await Promise.all(hids.map((hid) => hid.getDevices()))).flat();
  vi.stubGlobal('navigator', { hid: Object.assign(new EventTarget(), { getDevices }) });
}

async function pluggedAccount(network = 'mainnet') {
  const device = ledgerDevice();
  plug(device);
  const [{ publicKey }] = await readPublicKeys({ network, indexes: [0] }, signal);
  const account = keyedAccount({ publicKey, version: 'v4r2', ledger: { index: 0 } }, network, '');
  return { device, account, target: { network, index: 0, publicKey } };
}

async function screenOf(request): Promise<string[]> {
  let lines: string[] = [];
  await signOnLedger(request, signal, (screen) => {
    lines = linesOf(screen);
  });
  return lines;
}

const op = (code: number) => beginCell().storeUint(code, 32).storeUint(9, 64);
const walletRecord = beginCell()
  .storeUint(0x9fd3, 16)
  .storeAddress(someone)
  .storeUint(1, 8)
  .storeUint(0x12177, 17)
  .storeBit(0);
const dns = (key: string) => op(0x4eb1f0f9).storeBuffer(sha256_sync(key));

it.each([
  ['Burn jetton', op(0x595f07bc).storeCoins(5).storeAddress(someone).storeMaybeRef(beginCell().storeUint(0xabc, 160))],
  ['Add whitelist', op(0x7258a69b).storeAddress(someone)],
  ['Withdraw stake', op(0x1000).storeCoins(10_000_000_000n)],
  ['Edit validator', op(0x1001).storeAddress(someone)],
  ['Bridge tokens', op(8).storeBuffer(someone.hash)],
  ['Deposit stake', op(0x47d54391).storeUint(3, 64)],
  ['Change DNS', dns('wallet').storeRef(walletRecord)],
  ['Change DNS', dns('wallet')],
  ['Change DNS', dns('site').storeRef(comment('value'))],
])('the device shows “%s” as foretold, with blind signing off (%#)', async (title, body) => {
  const { device, account } = await pluggedAccount();
  const messages = [internal({ to: someone, value: 1n, body: body.endCell() })];
  const order = toBoc(ledgerOrder({ seqno: 1, timeout: 2, sendMode: 3, messages }));
  const lines = await screenOf({ kind: 'transfer', account, order });
  expect([lines[0], device.app.screens]).toEqual([title, [lines]]);
});

it.each([
  ['2.6.4', 2n ** 63n, 0n, true],
  ['2.7.0', 2n ** 62n - 1n, 0n, true],
  ['2.7.0', 2n ** 62n, 0n, false],
  ['2.7.0', 1n, 2n ** 63n, false],
  ['2.8.0', 2n ** 63n, 0n, false],
  ['2.8.1', 2n ** 64n - 1n, 0n, true],
  ['2.10.0', 2n ** 63n, 0n, true],
])('app %s, with query id %s and app id %s, reads the body: %s', async (version, queryId, appId, reads) => {
  const { device, account } = await pluggedAccount();
  device.app.version = version.split('.').map(Number);
  const body = beginCell().storeUint(0x47d54391, 32).storeUint(queryId, 64).storeUint(appId, 64).endCell();
  const messages = [internal({ to: someone, value: 1n, body })];
  const order = ledgerOrder({ seqno: 1, timeout: 2, sendMode: 3, messages });
  const sign = () => screenOf({ kind: 'transfer', account, order: toBoc(order) });
  if (!reads) {
    const hinted = (app) => app.signTransaction([44, 607, 0, 0, 0, 0], deviceTransfer(order).transaction);
    await expect(withLedger(targetOf(account), signal, hinted)).rejects.toMatchObject({ code: 'ledger-unreadable' });
    await expect(sign()).rejects.toThrow(new RegExp(`Version ${version} .*2\\.8\\.1.*blind signing`));
    device.app.blindSigning = true;
  }
  const lines = await sign();
  expect([lines[0], device.app.screens]).toEqual([reads ? 'Deposit stake' : 'Transaction', [lines]]);
});

it('signs the wallet’s own swaps and stakes, and only a swap of the coin is blind', async () => {
  const { device, account } = await pluggedAccount();
  device.app.blindSigning = true;
  const address = someone.toRawString();
  const terms = { account, jettonWallet: address, slippage: 100, minimumOut: 5n, deadline: 9 };
  const swap = (from: string) =>
    orderMessage(address, [{ from, to: '', pool: address, amountIn: 7n, amountOut: 6n, fee: 0n }], terms);
  const rate = { coins: 1n, tokens: 1n };
  const pool = {
    halted: false,
    depositsOpen: true,
    optimistic: true,
    rate,
    projectedRate: rate,
    liquid: 10n ** 12n,
    returning: 0n,
    leaving: 0n,
    payouts: {},
  };
  const staking = (action: 'stake' | 'unstake-now') =>
    stakingTransfer({ ...terms, action, amount: 7n, pool, shown: { amountOut: 7n, deferred: false } }).messages[0]!;
  const titles: string[] = [];
  for (const { to, amount, body } of [swap('coin'), swap(address), staking('stake'), staking('unstake-now')]) {
    const messages = [internal({ to, value: amount, body: Cell.fromBase64(body!) })];
    const order = toBoc(ledgerOrder({ seqno: 1, timeout: 2, sendMode: 3, messages }));
    titles.push((await screenOf({ kind: 'transfer', account, order }))[0]!);
  }
  expect(titles).toEqual(['Transaction', 'Transfer jetton', 'Deposit stake', 'Burn jetton']);
});

it('a testnet account has its own key, and its proof shows a test-only address', async () => {
  const { device, account } = await pluggedAccount('testnet');
  expect(account.key.publicKey).toBe((await device.app.keysAt([44, 607, 1, 0, 0, 0])).publicKey.toString('hex'));
  const lines = await screenOf({ kind: 'proof', account, domain: 'app.example', payload: '', timestamp: 1 });
  expect(device.app.screens).toEqual([lines]);
  expect(lines[1]).toMatch(/^Address: 0Q/);
});

it('of two devices, the one that holds the account is asked', async () => {
  const { device, target } = await pluggedAccount();
  const other = ledgerDevice();
  other.app.phrase = 'subway drink video gap drastic subway trick various rally win knee chuckle';
  plug(other, device);
  await confirmAddress(target, signal);
  expect([other.app.screens.length, device.app.screens.length]).toEqual([0, 1]);
  device.app.locked = true;
  await expect(confirmAddress(target, signal)).rejects.toMatchObject({ code: 'ledger-locked' });
});

it('a device that still shows an abandoned request is reported, and works once that is answered', async () => {
  const { device, target } = await pluggedAccount();
  let answer: (approved: boolean) => void;
  device.app.decide = () => new Promise((resolve) => (answer = resolve));
  const left = new AbortController();
  const abandoned = confirmAddress(target, left.signal);
  await until('the device to ask', () => device.app.screens.length === 1);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  left.abort();
  await expect(abandoned).rejects.toThrow();

  const second = expect(confirmAddress(target, signal)).rejects.toMatchObject({ code: 'ledger-silent' });
  await vi.advanceTimersByTimeAsync(10_000);
  await second;
  answer(false);
  device.app.decide = () => true;
  await vi.advanceTimersByTimeAsync(0);
  await confirmAddress(target, signal);
  expect(device.app.screens).toHaveLength(2);
});
