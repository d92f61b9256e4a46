import { Address, beginCell, Cell, Dictionary, storeStateInit } from '@ton/core';
import { SimpleLibraryValue } from '@ton/core/dist/types/SimpleLibrary.js';
import { describe, expect, it, vi } from 'vitest';
import { jettonTransferMessage, nftTransferMessage } from '../../../../src/wallet';
import { json } from '../../../devnet';
import { linkApp } from '../../../support/link-app';
import { nowSeconds, payment, REQUEST_CASES, readSigned, requestOf, rpc } from '../../../support/requests';
import { useRig } from './rig';

const rig = useRig();

async function signed(request: unknown) {
  const user = rig.open();
  const reply = (await user.connectPage()).send(request);
  await user.approve();
  const { result, error } = await reply;
  expect(error).toBeUndefined();
  return { ...readSigned(result), user };
}

const signedCase = (name: string) => signed(requestOf(REQUEST_CASES.find((given) => given.name === name)!, rig.devnet));
const send = (params: unknown) => signed(rpc('sendTransaction', params));

describe('the signed message', () => {
  it.each([
    ['only messages', 300],
    ['valid_until in milliseconds', 120],
    ['valid_until a day ahead', 300],
  ])('of “%s” expires in %i s', async (name, lifetime) => {
    const before = nowSeconds();
    const { validUntil } = await signedCase(name);
    // The Date header has whole seconds.
    expect(validUntil).toBeGreaterThanOrEqual(before + lifetime - 1);
    expect(validUntil).toBeLessThanOrEqual(nowSeconds() + lifetime);
  });

  it.each([
    ['bounceable destination', true],
    ['non-bounceable destination', false],
    ['raw upper-case destination', false],
  ])('of “%s” has bounce %s', async (name, bounce) => {
    expect((await signedCase(name)).sends[0].outMsg.info.bounce).toBe(bounce);
  });

  it.each([[{ valid_until: null }], [{ valid_until: '4000000000' }], [{ network: -239 }]])(
    'is made for %j, a listed deviation',
    async (fields) => {
      const { validUntil } = await send({ ...payment(rig.devnet), ...fields });
      expect(validUntil).toBeLessThanOrEqual(nowSeconds() + 300);
    },
  );

  it('is made for a page whose manifest has no dot in its host, a listed deviation, but not for a link', async () => {
    const manifest = { url: 'https://intranet', name: 'Intranet', iconUrl: '' };
    rig.devnet.intercept(({ path }) => (path === '/tonconnect-manifest.json' ? json(manifest) : undefined));
    const { user } = await send(payment(rig.devnet));
    const app = linkApp(rig.devnet);
    await expect(user.wallet.connectByLink(app.link())).rejects.toThrow('does not give its name and address properly');
    expect(JSON.stringify(await app.event('connect_error'))).toContain('a dot in it');
  });

  it('bounces from a raw address that is active', async () => {
    const { sends } = await send({ messages: [{ address: rig.devnet.friend.address.toRawString(), amount: '1' }] });
    expect(sends[0].outMsg.info.bounce).toBe(true);
  });

  it('treats an empty payload and a null StateInit as absent', async () => {
    const { body, init } = (await signedCase('payload and stateInit null or empty')).sends[0].outMsg;
    expect([body.equals(Cell.EMPTY), init ?? null]).toEqual([true, null]);
  });

  it('sends 255 messages in the order given', async () => {
    const address = rig.devnet.friend.address.toString();
    const amounts = Array.from({ length: 255 }, (_, at) => BigInt(1_000_000 + at));
    const { user } = await send({ messages: amounts.map((amount) => ({ address, amount: String(amount) })) });
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
    const root = (await rig.devnet.blockchain.traces()).at(-1)!;
    expect(root.outMessages.values().map(({ info }) => info.value.coins)).toEqual(amounts);
  });

  it('carries a StateInit as given, libraries and all', async () => {
    const code = beginCell().storeUint(0xff00, 16).endCell();
    const libraries = Dictionary.empty(Dictionary.Keys.BigUint(256), SimpleLibraryValue).set(1n, {
      public: false,
      root: code,
    });
    const init = beginCell()
      .store(storeStateInit({ code, data: Cell.EMPTY, libraries }))
      .endCell();
    const address = new Address(0, init.hash());
    const stateInit = init.toBoc().toString('base64');
    const { user } = await send({
      messages: [{ address: address.toString({ bounceable: false }), amount: '50000000', stateInit }],
    });
    await user.settled();
    expect(rig.devnet.blockchain.stateOf(address).code?.equals(code)).toBe(true);
  });

  it('moves an extra currency', async () => {
    const { devnet } = rig;
    await devnet.setExtraCurrencies(devnet.wallet, { 100: 50n });
    const { user } = await send({ messages: [{ ...payment(devnet).messages[0], extra_currency: { 100: '20' } }] });
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
    expect((await devnet.blockchain.getContract(devnet.friend.address)).ec).toEqual({ 100: 20n });
  });
});

describe('structured items', () => {
  it('move coins, jettons and an NFT in one transfer', async () => {
    const { devnet } = rig;
    const friend = devnet.friend.address;
    const items = [
      { type: 'ton', address: friend.toString(), amount: '5' },
      { type: 'jetton', master: devnet.jettonMaster.toString(), destination: friend.toString(), amount: '7' },
      { type: 'nft', nftAddress: devnet.nfts[1].toString(), newOwner: friend.toString() },
    ];
    const { sends, user } = await send({ items });
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
    expect(await devnet.jettonBalance(devnet.jettonMaster, friend)).toBe(7n);
    expect((await devnet.ownerOf(devnet.nfts[1]))?.equals(friend)).toBe(true);

    const { info, body } = sends.find(({ outMsg }) => outMsg.info.dest.equals(devnet.jettonWallet))!.outMsg;
    const fields = body.beginParse().skip(32 + 64);
    expect([info.bounce, fields.loadCoins(), fields.loadAddress().equals(friend)]).toEqual([true, 7n, true]);
    expect([fields.loadAddress().equals(devnet.wallet), fields.loadMaybeRef(), fields.loadCoins()]).toEqual([
      true,
      null,
      1n,
    ]);
  });

  it('are checked together against what the account holds', async () => {
    const { devnet } = rig;
    const page = await rig.open().connectPage();
    const to = devnet.friend.address.toString();
    const jetton = { type: 'jetton', master: devnet.jettonMaster.toString(), destination: to, amount: '3000000000000' };
    const nft = { type: 'nft', nftAddress: devnet.nft.toString(), newOwner: to };
    for (const [item, field] of [
      [jetton, 'items[1].amount'],
      [nft, 'items[1].nftAddress'],
    ] as const) {
      const { error } = await page.send(rpc('sendTransaction', { items: [item, item] }));
      expect(error).toMatchObject({ code: 1, message: expect.stringContaining(field) });
    }
  });

  it('check many NFTs in one request, and still name one that is someone else’s', async () => {
    const { devnet } = rig;
    const newOwner = devnet.friend.address.toString();
    const owners = [...Array(8).fill(devnet.wallet), devnet.friend.address];
    const items = (await devnet.deployCollection({ owners })).items.map((address) => ({
      type: 'nft',
      nftAddress: address.toString(),
      newOwner,
    }));
    const user = rig.open();
    const page = await user.connectPage();
    const { error } = await page.send(rpc('sendTransaction', { items }));
    expect(error).toMatchObject({ code: 1, message: expect.stringContaining('items[8].nftAddress') });

    devnet.requests.length = 0;
    const reply = page.send(rpc('sendTransaction', { items: items.slice(0, 8) }));
    expect((await user.shown()).approval.intent.messages).toHaveLength(8);
    expect(devnet.requests.filter(({ path }) => /GetMethod|methods/.test(path))).toEqual([]);
    await user.reject();
    await reply;
  });

  /** A connected page, once the account's tokens have been prefetched. */
  async function withKeptTokens() {
    const user = rig.open();
    const page = await user.connectPage();
    const kept = () => user.wallet.chain('mainnet', 'normal', 'keptTokens', [rig.devnet.wallet.toRawString()]);
    await vi.waitUntil(async () => (await kept()).some(({ state }) => state), { timeout: 20_000 });
    return { user, page };
  }

  it('are shown without waiting for a service, once the account’s tokens are kept', async () => {
    const { devnet } = rig;
    const { user, page } = await withKeptTokens();
    const to = devnet.friend.address.toString();
    let release = () => {};
    const held = new Promise<undefined>((resolve) => {
      release = () => resolve(undefined);
    });
    devnet.intercept(() => held);
    const items = [
      { type: 'jetton', master: devnet.jettonMaster.toString(), destination: to, amount: '1' },
      { type: 'jetton', master: devnet.usdtMaster.toString(), destination: to, amount: '1' },
      { type: 'nft', nftAddress: devnet.nft.toString(), newOwner: to },
    ];
    const reply = page.send(rpc('sendTransaction', { items }));
    const { messages } = (await user.shown()).approval.intent;
    release();
    expect(messages.map((message) => message.to)).toEqual(
      [devnet.jettonWallet, devnet.usdtWallet, devnet.nft].map((address) => address.toRawString()),
    );
    await user.reject();
    expect((await reply).error.code).toBe(300);
  });

  it('are refused with error 1 when what was kept has since left the account, and let through when it has come', async () => {
    const { devnet } = rig;
    const master = await devnet.deployJetton({ holders: [[devnet.wallet, 10n]] });
    const [nft] = (await devnet.deployCollection({ owners: [devnet.wallet] })).items;
    const { user, page } = await withKeptTokens();
    const to = devnet.friend.address.toString();
    const jettons = (amount: string) => [{ type: 'jetton', master: master.toString(), destination: to, amount }];
    const terms = { recipient: devnet.friend.address.toRawString(), refundTo: devnet.wallet.toRawString() };
    const jettonWallet = (await devnet.jettonWalletOf(master, devnet.wallet)).toRawString();
    for (const { to: contract, amount: value, body } of [
      jettonTransferMessage(jettonWallet, 6n, terms, 'mainnet'),
      nftTransferMessage(nft.toRawString(), terms, 'mainnet'),
    ]) {
      await devnet.deliver({ from: devnet.wallet, to: Address.parse(contract), value, body: Cell.fromBase64(body!) });
    }
    for (const [items, field] of [
      [jettons('10'), 'items[0].amount'],
      [[{ type: 'nft', nftAddress: nft.toString(), newOwner: to }], 'items[0].nftAddress'],
    ] as const) {
      const { error } = await page.send(rpc('sendTransaction', { items }));
      expect(error).toMatchObject({ code: 1, message: expect.stringContaining(field) });
    }

    await devnet.mintJetton(master, devnet.wallet, 100n);
    const reply = page.send(rpc('sendTransaction', { items: jettons('104') }));
    expect((await user.shown()).approval.intent.messages[0].to).toBe(jettonWallet);
    await user.reject();
    await reply;
  });
});

it('a v4 account offers four messages and no signMessage, and holds a site to that', async () => {
  const user = rig.open();
  await user.wallet.addVersion(user.accountId, 'v4r2', 'mainnet');
  const page = await user.connectPage();
  const { features } = (await page.call('restoreConnection')).payload.device;
  expect(features).toContainEqual(expect.objectContaining({ name: 'SendTransaction', maxMessages: 4 }));
  expect(features.map(({ name }) => name)).not.toContain('SignMessage');
  const messages = Array(5).fill(payment(rig.devnet).messages[0]);
  expect((await page.send(rpc('sendTransaction', { messages }))).error.code).toBe(1);
  expect((await page.send(rpc('signMessage', payment(rig.devnet)))).error.code).toBe(400);
});
