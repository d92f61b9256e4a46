import { Address, Cell, toNano } from '@ton/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadMultisig, pendingOrders } from '../../src/multisig';
import { expectAccessible } from '../e2e/support/axe';
import { button, submit } from '../e2e/support/controls';
import { callBridge } from '../e2e/support/site';
import { approve, eventually, friendly, go, openApp, textOf } from '../e2e/support/wallet-app';
import { findingsOf, launch, press, until } from '../harness';
import { accessTo } from '../support/access';
import { ledgerDevice, plugInto } from '../support/ledger-hid';
import { transferFor, written } from '../support/payment-lists';
import { connectRequest } from '../support/requests';
import { said } from '../support/says';
import { changeSignersAction, sendAction } from '../support/stored-multisig';
import { type User, useRig } from '../unit/extension/background/rig';
import { data } from './data';
import { deployMultisig } from './real-multisig';

it('in the built extension, 2 of 3 pay GRAM and a jetton, from the order to its execution', async () => {
  const loupe = await launch();
  onTestFinished(loupe.close);
  const { devnet, wallet } = loupe;
  const device = ledgerDevice();
  device.usb.allowed = true;
  await plugInto(loupe.context, device);
  const pair = await device.app.keysAt([44, 607, 0, 0, 0, 0]);
  const onLedger = await devnet.addWallet(pair, { version: 'v4r2' });
  const publicKey = pair.publicKey.toString('hex');
  await wallet.addLedger({ keys: [{ index: 0, publicKey }], firstKey: publicKey, network: 'mainnet' });
  const colleague = (await devnet.addWallet('colleague')).address;
  const signers = [devnet.wallet, colleague, onLedger.address];
  const multisig = await deployMultisig(devnet, { signers, threshold: 2, balance: toNano(500) });
  const token = await devnet.deployJetton({
    metadata: { name: 'Share', symbol: 'SHARE', decimals: '6' },
    holders: [[multisig.address, 900_000_000n]],
    verification: 'whitelist',
  });
  const [nft] = (await devnet.deployCollection({ owners: [multisig.address], verification: 'whitelist' })).items;
  const payee = (await devnet.addWallet('payee')).address;

  const page = await openApp(loupe);
  const main = page.getByRole('main');
  await go(page, '/accounts');
  await button(page, 'Add a multisig').click();
  await submit(page, { Address: multisig.address.toString(), Name: 'Treasury' }, 'Add');
  await textOf(main).toMatch(/cannot sign in to sites.*2 of 3 must approve Wallet 1 Yours.*Ledger 1 Yours/i);
  await expectAccessible(page);

  async function order(member: number, asset: string, amount: string): Promise<string> {
    await go(page, '/');
    await page.getByRole('link', { name: 'Send' }).click();
    await page.getByLabel('Ordered by').selectOption({ index: member });
    await page.getByLabel('Asset').selectOption({ label: asset });
    await submit(page, { Recipient: friendly(payee), Amount: amount }, 'Review');
    const shown = await approve(loupe);
    await page.getByRole('heading', { name: 'Orders', exact: true }).waitFor();
    return shown;
  }

  const before = devnet.balanceOf(payee);
  expect(await order(0, 'GRAM', '40')).toMatch(/40 GRAM.*Create a multisig order.*signature 1 of 2/);
  await textOf(main).toMatch(/Order 0 40 GRAM.*Expires.*1 of 2 Wallet 1 Signed.*Not signed.*Ledger 1 Not signed/i);
  expect(devnet.balanceOf(payee)).toBe(before);
  await button(page, 'Review as Ledger 1').click();
  expect(await approve(loupe)).toMatch(/40 GRAM.*Approve a multisig order.*signature 2 of 2/);
  await until('the payment', () => devnet.balanceOf(payee) - before > toNano('39.99'));
  await textOf(main).toContain('No pending orders');

  // This time the Ledger makes the order, which unlike an approval it cannot show, and the phrase approves.
  device.app.blindSigning = true;
  expect(await order(1, 'SHARE', '25.5')).toMatch(/Ledger 1.*25\.5 SHARE.*signature 1 of 2.*Verified/);
  await textOf(main).toMatch(/Order 1 25\.5 SHARE.*Wallet 1 Not signed.*Ledger 1 Signed/i);
  await button(page, 'Review as Wallet 1').click();
  expect(await approve(loupe)).toMatch(/25\.5 SHARE.*signature 2 of 2/);
  await eventually(() => devnet.jettonBalance(token, payee)).toBe(25_500_000n);
  await textOf(main).toContain('No pending orders');
  await go(page, '/activity');
  await textOf(main).toMatch(/−25\.5 SHARE.*Order created.*−40 GRAM.*Order created.*\+500 GRAM/);

  await go(page, '/nfts');
  await page.getByRole('link', { name: /Gem #0/ }).click();
  await page.getByRole('link', { name: 'Send' }).click();
  await page.getByLabel('Ordered by').waitFor();
  await submit(page, { Recipient: friendly(payee) }, 'Review');
  expect(await approve(loupe)).toMatch(/Gem #0.*signature 1 of 2/);
  await textOf(main).toMatch(/Order 2.*With a token or an NFT/i);
  await expectAccessible(page);
  await devnet.deliver({ from: colleague, ...multisig.approval(multisig.orderAddress(2n), colleague) });
  expect((await devnet.ownerOf(nft)).equals(payee)).toBe(true);

  const site = await loupe.openSite('https://app.example');
  const connected = callBridge(site, 'connect', 2, connectRequest('https://app.example'));
  const connect = await loupe.nextApproval();
  expect(await findingsOf(connect)).toEqual(['watch-only']);
  await textOf(connect.locator('body')).toContain('A multisig cannot sign in to sites');
  await press(connect, 'Reject');
  expect(await connected).toMatchObject({ event: 'connect_error' });
}, 180_000);

describe('in the background', () => {
  const rig = useRig();
  const payment = (to: Address, amount: bigint) => ({
    to: to.toRawString(),
    givenAddress: friendly(to),
    bounce: 'if-active',
    amount,
  });

  async function open(name: string, options = {}) {
    const { devnet } = rig;
    const user = rig.open();
    const other = (await devnet.addWallet(name)).address;
    const multisig = await deployMultisig(devnet, {
      signers: [other, devnet.wallet],
      threshold: 2,
      balance: toNano(50),
      ...(typeof options === 'function' ? options(other) : options),
    });
    const { id } = await user.wallet.addMultisig(multisig.address.toRawString(), 'mainnet', name);
    const chain = accessTo(devnet).chain('urgent');
    const pending = async () =>
      (await pendingOrders(chain, await loadMultisig(chain, multisig.address.toRawString()))).orders;
    return { user, id, other, multisig, pending };
  }

  async function carryOut(user: User) {
    const { id } = await user.approve();
    return until('it to settle', async () =>
      (await user.wallet.outbox(user.accountId)).find((entry) => entry.id === id && entry.status !== 'pending'),
    );
  }

  it('a list becomes orders of up to 255, and its rows are then ordered and not called paid', async () => {
    const { user, id, pending } = await open('treasurer');
    const account = (await user.wallet.state()).accounts.find((each) => each.id === id);
    const text = Array.from({ length: 257 }, (_, at) => `${written(at)},0.01`).join('\n');
    await user.wallet.requestTransfer(id, await transferFor(account, text), 'form');
    await carryOut(user);
    await carryOut(user);
    const [batch] = (await user.wallet.batches(id)).batches;
    expect(batch.parts.map(({ rows }) => rows.filter(({ state }) => state === 'ordered').length)).toEqual([255, 2]);
    expect(await pending()).toHaveLength(2);
    await expect(user.wallet.requestTransfer(id, await transferFor(account, text), 'again')).rejects.toMatchObject({
      code: 'batch-paid',
    });
  });

  it('the mainnet multisigs that others recorded are read', async () => {
    const read = [];
    for (const { address, code, data: state } of data('multisig-devnet.json').accounts.slice(0, 2)) {
      await rig.devnet.deploy({
        address: Address.parse(address),
        code: Cell.fromBase64(code),
        data: Cell.fromBase64(state),
      });
      const { stackReader } = await rig.devnet.blockchain.runGetMethod(Address.parse(address), 'get_multisig_data');
      const {
        nextSeqno = -1n,
        threshold,
        signersHash,
        signers,
      } = await loadMultisig(accessTo(rig.devnet).chain('urgent'), address);
      expect([nextSeqno, threshold, signersHash]).toEqual([
        stackReader.readBigNumber(),
        stackReader.readNumber(),
        stackReader.readCell().hash().toString('hex'),
      ]);
      read.push(`${threshold} of ${signers.length}`);
    }
    expect(read).toEqual(['2 of 3', '2 of 4']);
  });

  it('with any numbers allowed, two equal orders stay two, and a request asked twice is queued once', async () => {
    const { user, id, other, pending } = await open('arbitrary', { arbitrarySeqnos: true });
    const transfer = { messages: [payment(other, toNano(1))] };
    for (const _ of [1, 2]) {
      await Promise.all([user.wallet.requestTransfer(id, transfer), user.wallet.requestTransfer(id, transfer)]);
      expect((await user.wallet.approvalQueue()).count).toBe(1);
      expect(await carryOut(user)).toMatchObject({ status: 'confirmed' });
      await user.queued(0);
    }
    expect(await pending()).toMatchObject([{ approvals: 1 }, { approvals: 1 }]);
    expect(await user.wallet.outbox(id)).toHaveLength(2);
    // So that a look-alike of the payee is noticed next time.
    await user.wallet.requestTransfer(id, transfer);
    expect((await user.shown()).knowledge.pastRecipients).toContain(other.toRawString());
  });

  it('a proposer’s order has no signature, and can send the whole balance to a wallet that is not deployed', async () => {
    const { devnet } = rig;
    const { user, id, other, multisig, pending } = await open('proposed', (other) => ({
      signers: [other],
      threshold: 1,
      proposers: [devnet.wallet],
    }));
    const [payee, all] = [new Address(0, Buffer.alloc(32, 4)), devnet.balanceOf(multisig.address)];
    await user.wallet.requestTransfer(id, { messages: [{ ...payment(payee, all), wholeBalance: true }] });
    await carryOut(user);
    const [order] = await pending();
    expect(order).toMatchObject({ approvals: 0 });
    expect(order.expiresAt - devnet.blockchain.now).toBeCloseTo(7 * 86_400, -3);
    await expect(user.wallet.requestTransfer(id, { messages: [], approveOrder: order.address })).rejects.toThrow(
      'not one of the order’s signers',
    );
    await devnet.fund(multisig.address, toNano(7));
    await devnet.deliver({ from: other, ...multisig.approval(Address.parse(order.address), other) });
    expect(devnet.balanceOf(payee)).toBe(all);
  });

  it('an order of 255 payments pays for itself to the end', async () => {
    const { user, id, other, multisig, pending } = await open('many');
    const payees = Array.from({ length: 255 }, (_, at) => new Address(0, Buffer.alloc(32, at).fill(1, 0, 1)));
    await user.wallet.requestTransfer(id, { messages: payees.map((to) => payment(to, toNano('0.1'))) });
    expect(await carryOut(user)).toMatchObject({ status: 'confirmed' });
    await rig.devnet.deliver({ from: other, ...multisig.approval(Address.parse((await pending())[0].address), other) });
    expect(payees.filter((to) => rig.devnet.balanceOf(to) !== toNano('0.1'))).toEqual([]);
  });

  it('an approval that comes too late, or whose order cannot pay, is not called confirmed', async () => {
    const { devnet } = rig;
    const third = (await devnet.addWallet('third')).address;
    const { user, id, other, multisig } = await open('late', (other) => ({ signers: [other, devnet.wallet, third] }));
    const approveOrder = async (value: bigint, meanwhile = async (_: Address) => {}) => {
      const order = await multisig.propose(other, [sendAction({ to: third, value }, 1)]);
      await user.wallet.requestTransfer(id, { messages: [], approveOrder: order.toRawString() });
      await meanwhile(order);
      const { status, result } = await carryOut(user);
      await user.queued(0);
      return `${status}: ${said(result.failure)}`;
    };
    const outrun = async (order: Address) =>
      void (await devnet.deliver({ from: third, ...multisig.approval(order, third) }));
    expect(await approveOrder(toNano(1), outrun)).toMatch(/^failed: The order did not count this approval/);
    expect(await approveOrder(toNano(900))).toMatch(/^failed: .*too little/i);
  });

  it('a change of signers ends the pending orders, and takes a removed account’s rights', async () => {
    const { devnet } = rig;
    const { user, id, other, multisig, pending } = await open('changed');
    await multisig.propose(other, [sendAction({ to: other, value: toNano(1) })]);
    const change = await multisig.propose(other, [changeSignersAction([other], 1)]);
    expect(await pending()).toHaveLength(2);
    await devnet.deliver({ from: devnet.wallet, ...multisig.approval(change, devnet.wallet) });
    expect(await pending()).toEqual([]);
    await expect(user.wallet.requestTransfer(id, { messages: [payment(other, 1n)] })).rejects.toThrow(
      'None of your accounts',
    );
  });

  it('removing the multisig withdraws its request', async () => {
    const { user, id, other } = await open('removed');
    await user.wallet.requestTransfer(id, { messages: [payment(other, 1n)] });
    await user.queued(1);
    await user.wallet.removeAccount(id);
    expect((await user.wallet.approvalQueue()).count).toBe(0);
  });

  it('an address that is marked for testnet gets no order', async () => {
    const { user, id, other } = await open('marked');
    const message = { ...payment(other, 1n), givenAddress: other.toString({ testOnly: true }) };
    await expect(user.wallet.requestTransfer(id, { messages: [message] })).rejects.toThrow('testnet only');
  });
});
