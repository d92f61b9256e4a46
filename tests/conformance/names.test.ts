import { type Address, toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { readName } from '../../src/names';
import { approve, eventually, go, textOf } from '../e2e/support/wallet-app';
import { findingsOf, press } from '../harness';
import { ledgerDevice, plugInto } from '../support/ledger-hid';
import { messageTests } from '../support/names/message-tests';
import { nameScreenTests } from '../support/names/screen-tests';
import { contentOf, DAY, SITE_RECORD, walletRecord } from '../support/names/stored';
import { ownRequestsOn } from '../support/own-requests';
import { op } from '../unit/review/messages';
import { deployMultisig } from './real-multisig';
import { auctionUsername, installDns, registerTonName } from './real-names';

describe('on TON DNS’s own code', () => {
  const context = messageTests(installDns);

  test('a name that the collection made is read as its get-methods have it, and a username is not', async () => {
    const { devnet, portsFor } = context().stage;
    const { chain } = portsFor();
    const item = (await registerTonName(devnet, 'registered', devnet.wallet)).toRawString();
    const name = (await readName(chain, item))!;
    expect([name.name, name.owner, name.auction]).toEqual(['registered.ton', devnet.wallet.toRawString(), undefined]);
    const { stack } = await chain.runGetMethod(item, 'get_last_fill_up_time', []);
    expect(stack).toEqual([{ type: 'int', value: BigInt(name.lapsesAt - 366 * DAY) }]);
    const username = await auctionUsername(devnet, 'someone', devnet.wallet, toNano(10));
    expect(await readName(chain, username.toRawString())).toBeNull();
  });

  const release = (item: Address) => {
    const { devnet } = context().stage;
    return devnet.deliver({
      from: devnet.friend.address,
      to: item,
      value: toNano(200),
      body: op(0x4ed14b65).endCell(),
    });
  };

  test('anyone can auction a name from the second after it lapses, and no sooner', async () => {
    const { stage, names } = context();
    const { blockchain } = stage.devnet;
    const item = await names.add('on-the-edge', { daysLeft: 0 });
    const read = async () => (await readName(stage.portsFor().chain, item.toRawString()))!;
    const { lapsesAt } = await read();
    const auctioned = [];
    for (const now of [lapsesAt, lapsesAt + 1]) {
      blockchain.now = now;
      await release(item);
      blockchain.now = undefined;
      auctioned.push((await read()).auction !== undefined);
    }
    expect(auctioned).toEqual([false, true]);
  });

  test.each([
    ['a renewal', 'renew', contentOf()],
    ['a renewal by transfer', 'renew', contentOf({ zero: SITE_RECORD })],
    ['a link', 'link', contentOf()],
  ] as const)('%s that lands after an auction has begun is no bid, however large', async (_, action, records) => {
    const { stage, names, messagesFor } = context();
    const { devnet } = stage;
    const item = await names.add('snatched', { daysLeft: -1, records });
    const [message] = await messagesFor(action, item);
    await release(item);
    const [state, coins] = [devnet.blockchain.stateOf(item).data!, devnet.balanceOf(devnet.wallet)];
    await ownRequestsOn(stage).sign([{ ...message!, amount: toNano(500) }]);
    expect(devnet.blockchain.stateOf(item).data!.equals(state)).toBe(true);
    expect(coins - devnet.balanceOf(devnet.wallet)).toBeLessThan(toNano('0.02'));
    await expect(messagesFor(action, item)).rejects.toMatchObject({ code: 'name-not-held' });
  });

  test('the winner of an auction that nobody has settled can renew, and so takes the name', async () => {
    const { stage, names, messagesFor } = context();
    const { devnet } = stage;
    const item = await names.add('just-won', { owner: null, auction: { bidder: devnet.wallet, endsIn: -60 } });
    const { review, sign } = ownRequestsOn(stage);
    const messages = await messagesFor('renew', item);
    expect((await review(messages)).findings).toEqual([]);
    await sign(messages);
    expect([(await devnet.ownerOf(item))?.equals(devnet.wallet), names.daysLeftAt(item)]).toEqual([true, 366]);
  });
});

describe('the built extension on it', () => {
  const context = nameScreenTests(installDns);

  test('a multisig links its name by an order', async () => {
    const { harness, page, names, button } = context();
    const { devnet, wallet } = harness;
    const { address } = await deployMultisig(devnet, { signers: [devnet.wallet], threshold: 1, balance: toNano(50) });
    const item = await names.add('treasury', { owner: address });
    await wallet.selectAccount((await wallet.addMultisig(address.toRawString(), 'mainnet', 'Treasury')).id);
    await go(page, `/nfts/item/${item.toRawString()}`);
    await button('Link to this account').click();
    expect(await approve(harness)).toMatch(/Create a multisig order.*Link “treasury\.ton” to the account that sends/);
    await page.getByRole('heading', { name: 'Orders', exact: true }).waitFor();
    await eventually(() => names.contentAt(item).equals(contentOf({ wallet: walletRecord(address) }))).toBe(true);
  });

  test('a Ledger renews all its names, one review each, with no blind signing', async () => {
    const { harness, page, names, button } = context();
    const { devnet, wallet } = harness;
    const device = ledgerDevice();
    device.usb.allowed = true;
    await plugInto(harness.context, device);
    const pair = await device.app.keysAt([44, 607, 0, 0, 0, 0]);
    const owner = (await devnet.addWallet(pair, { version: 'v4r2' })).address;
    const publicKey = pair.publicKey.toString('hex');
    const items = [await names.add('first', { owner, daysLeft: 1 }), await names.add('second', { owner })];
    await wallet.addLedger({ keys: [{ index: 0, publicKey }], firstKey: publicKey, network: 'mainnet' });
    await wallet.selectAccount(`mainnet/${owner.toRawString()}`);
    await go(page, '/names');
    await textOf(page.locator('.list-row').first()).toContain('first.ton');
    await button('Renew all').click();
    for (const name of ['first', 'second']) {
      const approval = await harness.nextApproval();
      await approval.getByRole('heading', { name: `Renew “${name}.ton”` }).waitFor();
      expect(await findingsOf(approval)).toEqual([]);
      await press(approval, 'Approve');
    }
    await eventually(() => items.map(names.daysLeftAt)).toEqual([366, 366]);
  });
});
