import { Address, beginCell, Cell, comment, contractAddress, loadMessage, storeStateInit, toNano } from '@ton/core';
import { type KeyPair, sign } from '@ton/crypto';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { errorText } from '../../../../src/i18n';
import { signOnLedger } from '../../../../src/ledger';
import { blankSigner, buildTransfer } from '../../../../src/wallet';
import { verifyProof } from '../../../dapp/verify';
import type { TestWallet } from '../../../devnet/chain/wallets';
import { until } from '../../../harness/until';
import { usdtWalletOf } from '../../../support/ledger-app';
import { hidOver, type LedgerDevice, ledgerDevice, linesOf } from '../../../support/ledger-hid';
import { connectRequest, rpc } from '../../../support/requests';
import { said } from '../../../support/says';
import { emptyProfile } from './browser';
import { PASSWORD, SITE, type User, useRig } from './rig';

const rig = useRig();
const PATH = [44, 607, 0, 0, 2, 0];
let device: LedgerDevice;
let keyPair: KeyPair;
let signer: TestWallet;
let keys: { index: number; publicKey: string }[];

beforeAll(async () => {
  keyPair = await ledgerDevice().app.keysAt(PATH);
  signer = await rig.devnet.addWallet(keyPair, { version: 'v4r2', deployed: false });
  keys = [{ index: 2, publicKey: keyPair.publicKey.toString('hex') }];
});
beforeEach(() => {
  device = ledgerDevice();
  device.usb.allowed = true;
  vi.stubGlobal('navigator', { hid: hidOver(device.cable) });
});
afterAll(() => vi.unstubAllGlobals());

async function connected() {
  const user = rig.open();
  const [account] = await user.wallet.addLedger({ keys, firstKey: keys[0].publicKey, network: 'mainnet' });
  return { ...user, account, page: await user.connectPage() };
}

const friend = () => rig.devnet.friend.address;
const boc = (cell: Cell) => cell.toBoc().toString('base64');
const payment = (message = {}, fields = {}) =>
  rpc('sendTransaction', {
    messages: [{ address: friend().toString({ bounceable: false }), amount: '1500000000', ...message }],
    ...fields,
  });

const onDevice = ({ wallet }: User) =>
  until('the device stage', async () => {
    const approval = (await wallet.approvalQueue()).current?.approval;
    return approval?.stage === 'device' && approval;
  });

/** What the approval window does. Returns the screen that it would show beside the device. */
async function approveOnDevice(user: User): Promise<string[]> {
  await user.approve();
  const { id, ledger } = await onDevice(user);
  let expected: string[] = [];
  await signOnLedger(ledger, new AbortController().signal, (screen) => {
    expected = linesOf(screen);
  }).then(
    (signature) => user.wallet.ledgerSigned(id, ledger.hash, signature),
    (error) => user.wallet.ledgerFailed(id, ledger.hash, errorText(error)),
  );
  return expected;
}

async function expectNothingSigned(user, problem: RegExp) {
  expect(said((await user.shown()).approval.problem)).toMatch(problem);
  expect(await user.wallet.outbox(user.account.id)).toEqual([]);
}

describe('a Ledger account', () => {
  it('makes a wallet by itself, whose password no second onboarding replaces', async () => {
    const { wallet } = rig.open(await emptyProfile());
    const request = { keys, firstKey: keys[0].publicKey, network: 'mainnet' };
    const [account] = await wallet.addLedger({ ...request, password: PASSWORD });
    expect(account.address).toBe(signer.address.toRawString());
    await expect(wallet.revealPhrase(account.id, PASSWORD)).rejects.toMatchObject({ code: 'ledger-limit' });
    await expect(wallet.addVersion(account.id, 'v5r1', 'mainnet')).rejects.toMatchObject({ code: 'ledger-limit' });
    await wallet.lock();
    await expect(wallet.addLedger({ ...request, password: 'another one' })).rejects.toMatchObject({
      code: 'wrong-password',
    });
    expect(await wallet.state()).toMatchObject({ status: 'locked', accounts: [account] });
  });

  it('signs in, announces only what the device can do, and refuses the rest unasked', async () => {
    const user = rig.open();
    await user.wallet.addLedger({ keys, firstKey: keys[0].publicKey, network: 'mainnet' });
    const page = user.frame(SITE);
    const items = [{ name: 'ton_addr' }, { name: 'ton_proof', payload: 'nonce' }];
    const reply = page.call('connect', 2, { ...connectRequest(SITE), items });
    expect([await approveOnDevice(user)]).toEqual(device.app.screens);
    const { payload } = await reply;
    const [address, { proof }] = payload.items;
    expect(await verifyProof({ ...address, chain: address.network }, proof)).toBe(true);
    expect(payload.device.features).toEqual([
      'SendTransaction',
      expect.objectContaining({ name: 'SendTransaction', maxMessages: 1, extraCurrencySupported: false }),
      { name: 'EmbeddedRequest' },
    ]);

    const message = { address: friend().toString(), amount: '1' };
    for (const [request, code] of [
      [payment({}, { messages: [message, message] }), 1],
      [payment({ extra_currency: { 100: '5' } }), 1],
      [rpc('signMessage', { messages: [message] }), 400],
      [rpc('signData', { type: 'text', text: 'Hello' }), 400],
    ]) {
      expect(await page.send(request)).toMatchObject({ error: { code } });
    }
  });

  it.each([
    [129, SITE],
    [128, `https://${'a'.repeat(50)}.${'b'.repeat(50)}.example`],
  ])('says that a proof of %i bytes for %s is too long, before asking the device', async (bytes, site) => {
    const user = rig.open();
    await user.wallet.addLedger({ keys, firstKey: keys[0].publicKey, network: 'mainnet' });
    const items = [{ name: 'ton_addr' }, { name: 'ton_proof', payload: 'a'.repeat(bytes) }];
    void user.frame(site).call('connect', 2, { ...connectRequest(site), items });
    await user.approve();
    expect(said((await user.shown()).approval.problem)).toMatch(/too long for a Ledger/);
  });
});

describe('the order that is signed', () => {
  const init = { code: comment('code'), data: comment('data') };
  const jetton = (head = beginCell().storeCoins(1_500_000n)) =>
    beginCell()
      .storeUint(0x0f8a7ea5, 32)
      .storeUint(0, 64)
      .storeBuilder(head)
      .storeAddress(friend())
      .storeAddress(friend())
      .storeBit(0)
      .storeCoins(1);
  const usdt = () => ({
    address: usdtWalletOf(signer.address).toString(),
    payload: boc(jetton().storeBit(0).endCell()),
  });

  it.each([
    ['no body, from an undeployed wallet', () => ({}), 'Amount: TON 1.5'],
    ['an empty body', () => ({ payload: boc(Cell.EMPTY) }), 'Transfer'],
    ['a comment', () => ({ payload: boc(comment('Order 42')) }), 'Comment: Order 42'],
    [
      'a StateInit',
      () => ({
        address: contractAddress(0, init).toRawString(),
        stateInit: boc(beginCell().store(storeStateInit(init)).endCell()),
      }),
      'Transfer',
    ],
    ['USDT', usdt, 'Jetton amount: USDT 1.5'],
    ['USDT on a Nano S', () => Object.assign(device.app, { knowsJettons: false }) && usdt(), 'Jetton units: 1500000'],
    ['a Cyrillic comment', () => ({ payload: boc(comment('Привет')) }), 'Transaction'],
    // The library would sign each of these as another body.
    [
      'a comment cut in two',
      () => ({ payload: boc(comment('ab').asBuilder().storeStringRefTail('cd').endCell()) }),
      'Transaction',
    ],
    [
      'an inline forward payload',
      () => ({ payload: boc(jetton().storeBit(0).storeUint(7, 32).endCell()) }),
      'Transaction',
    ],
    [
      'a padded amount',
      () => ({ payload: boc(jetton(beginCell().storeUint(2, 4).storeUint(5, 16)).storeBit(0).endCell()) }),
      'Transaction',
    ],
  ])('with %s is the previewed one, and the window knows the device’s screen', async (_, messageOf, line) => {
    device.app.blindSigning = line === 'Transaction';
    const user = await connected();
    const seqno = signer.seqno();
    const reply = user.page.send(payment(messageOf()));
    const { intent } = (await user.shown()).approval;
    const expected = await approveOnDevice(user);
    expect(device.app.screens).toEqual([expected]);
    expect(expected).toContain(line);

    const sent = loadMessage(Cell.fromBase64((await reply).result).beginParse()).body;
    const context = { seqno, deployed: true, active: new Set(), validUntil: 1 };
    const previewed = loadMessage((await buildTransfer(intent, context, blankSigner)).beginParse()).body;
    expect(sent.refs.map((ref) => ref.hash())).toEqual(previewed.refs.map((ref) => ref.hash()));
    await until('the chain to take it', () => signer.seqno() === seqno + 1);
  });
});

describe('a fault', () => {
  const otherAmount = (apdu: Buffer) => (apdu[1] === 6 && apdu[3] === 0 ? Buffer.from(apdu).fill(1, 16, 17) : apdu);

  it.each([
    ['no WebHID', () => vi.stubGlobal('navigator', {}), /Firefox/],
    ['not plugged in', () => device.unplug(), /No Ledger was found/],
    [
      'unplugged while it asks',
      () => Object.assign(device.app, { decide: () => new Promise(device.unplug) }),
      /disconnected/,
    ],
    ['held by another program', () => Object.assign(device.usb, { heldByAnother: true }), /Close Ledger Live/],
    ['locked', () => Object.assign(device.app, { locked: true }), /locked/],
    ['on its dashboard', () => Object.assign(device.app, { app: 'BOLOS' }), /TON app is not open/],
    ['an old app', () => Object.assign(device.app, { version: [2, 0, 9] }), /version 2\.0\.9/],
    ['another device', () => Object.assign(device.app, { phrase: rig.devnet.phrase }), /does not hold this account/],
    ['refused', () => Object.assign(device.app, { decide: () => false }), /You rejected it/],
    ['blind signing off', () => Object.assign(device.app, { blindSigning: false }), /Blind signing is off/],
    ['an order changed on the cable', () => Object.assign(device.usb, { tamper: otherAmount }), /not for the request/],
  ])('%s: is named, and a second try sends once', async (_, cause, problem) => {
    const user = await connected();
    const seqno = signer.seqno();
    const reply = user.page.send(payment({ payload: boc(comment('Привет')) }));
    device.app.blindSigning = true;
    cause();
    await approveOnDevice(user);
    await expectNothingSigned(user, problem);

    device = ledgerDevice();
    Object.assign(device.app, { blindSigning: true, version: [2, 10, 0] });
    device.usb.allowed = true;
    vi.stubGlobal('navigator', { hid: hidOver(device.cable) });
    await approveOnDevice(user);
    expect(await reply).toHaveProperty('result');
    expect(signer.seqno()).toBe(seqno + 1);
  });

  it('the background itself throws away a signature of anything else', async () => {
    const user = await connected();
    void user.page.send(payment());
    const wrong = [
      () => sign(Buffer.alloc(32), keyPair.secretKey),
      (hash) => sign(hash, rig.devnet.keyPair.secretKey),
      () => Buffer.alloc(3),
    ];
    for (const signatureOf of wrong) {
      await user.approve();
      const { id, ledger } = await onDevice(user);
      const signature = signatureOf(Buffer.from(ledger.hash, 'hex')).toString('base64');
      await user.wallet.ledgerSigned(id, ledger.hash, signature);
      await expectNothingSigned(user, /not for the request/);
      expect([...user.profile.session.values()].join()).not.toContain(`"${signature}"`);
    }
  });

  it('a signature is dropped if the seqno was taken, or the order ran out, while the device waited', async () => {
    const user = await connected();
    void user.page.send(payment());
    device.app.decide = () => signer.send().then(() => true);
    await approveOnDevice(user);
    await expectNothingSigned(user, /account changed/);
    device.app.decide = () => {
      rig.devnet.setClockOffset(295);
      return true;
    };
    await approveOnDevice(user);
    await expectNothingSigned(user, /too late/).finally(() => rig.devnet.setClockOffset(0));
  });

  it('closing the window declines, says so, and a signature that comes after is not used', async () => {
    const user = await connected();
    const reply = user.page.send(payment());
    await user.approve();
    const { id, ledger } = await onDevice(user);
    await until('the window to show it', () => String(user.profile.session.get('approval-window')).includes(id));
    user.closeWindow();
    expect(await reply).toMatchObject({ error: { code: 300 } });
    await user.wallet.ledgerSigned(id, ledger.hash, await signOnLedger(ledger, new AbortController().signal, () => {}));
    const notice = await until('the notice', async () => (await user.wallet.approvalQueue()).notices[0]);
    expect(said(notice.text)).toMatch(/nothing was sent/);
    expect(await user.wallet.outbox(user.account.id)).toEqual([]);
  });
});

describe('exactly once', () => {
  it.each(['while the device asks', 'before writing outbox', 'after writing outbox'])(
    'a worker that stops %s needs no second signature',
    async (step) => {
      const user = await connected();
      const to = new Address(0, comment(step).hash());
      const reply = user.page.send(payment({ address: to.toString({ bounceable: false }) }));
      let stops = 1;
      user.faults.stopsAt = (current) => current === step && stops-- > 0;
      device.app.decide = () => {
        if (user.faults.stopsAt('while the device asks')) user.stopWorker();
        return true;
      };
      await approveOnDevice(user);
      expect(await reply).toHaveProperty('result');
      await until('the payment', () => rig.devnet.balanceOf(to) === toNano('1.5'));
      expect([stops <= 0, device.app.screens.length, (await user.wallet.outbox(user.account.id)).length]).toEqual([
        true,
        1,
        1,
      ]);
    },
  );

  it('the device is not asked while an earlier transfer may still take the seqno', async () => {
    const user = await connected();
    const seqno = signer.seqno();
    rig.devnet.broadcasts.hold();
    const first = user.page.send(payment());
    await approveOnDevice(user);
    await first;
    const second = user.page.send(payment({ amount: '7' }));
    const signing = approveOnDevice(user);
    await until('it to wait', async () => (await user.wallet.approvalQueue()).current?.approval.stage === 'waiting');
    expect(device.app.screens).toHaveLength(1);
    await rig.devnet.broadcasts.release();
    await signing;
    expect(await second).toHaveProperty('result');
    expect(signer.seqno()).toBe(seqno + 2);
  });
});
