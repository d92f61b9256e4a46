import { readFileSync } from 'node:fs';
import { type Address, beginCell, Cell, loadMessageRelaxed, toNano } from '@ton/core';
import { afterEach, describe, expect, it } from 'vitest';
import { barePage, libraryUrl } from '../dapp/bare-pages';
import { publicKeyOf, verifyProof, verifySignData } from '../dapp/verify';
import { nftTransferBody } from '../devnet';
import { findingsOf, press, until } from '../harness';
import { isBroadcast, nowSeconds, payment } from '../support/requests';
import { callClient, connectClient, connectedWallet, disconnected, pickLoupe } from './support/clients';
import { approve, useLoupe } from './support/site';

const loupe = useLoupe();
const lasting = (request: object) => ({ validUntil: nowSeconds() + 300, ...request });
const call = (to: Address, body: Cell) =>
  lasting({ messages: [{ address: to.toString(), amount: '50000000', payload: body.toBoc().toString('base64') }] });

async function approved(site, method: string, request: unknown, findings?: string[]) {
  const result = callClient(site, method, request);
  const approval = await loupe().nextApproval();
  if (findings) expect(await findingsOf(approval)).toEqual(findings);
  await approve(approval);
  expect(await result).not.toHaveProperty('failed');
  return result;
}

const siteNamed = async (host: string) => (await loupe().wallet.sites()).find((site) => site.host === host);

describe.each(['ui5', 'ui2'] as const)('the main job on %s', (client) => {
  const origin = `https://${client}.example`;

  it('picks Loupe, signs in, restores while locked, and sends an NFT and jettons', async () => {
    const { devnet, wallet: api, password } = loupe();
    const { site, wallet } = await connectClient(loupe(), origin, client, 'injected');
    expect(wallet.account).toMatchObject({ address: devnet.wallet.toRawString(), chain: '-239' });
    expect(wallet.connectItems.tonProof.proof).toMatchObject({
      payload: 'nonce',
      domain: { value: `${client}.example` },
    });
    expect(verifyProof(wallet.account, wallet.connectItems.tonProof.proof)).toBe(true);

    await api.lock();
    await loupe().stopWorker();
    await site.reload();
    expect((await connectedWallet(site)).account.address).toBe(wallet.account.address);
    await api.unlock(password);

    const friend = devnet.friend.address;
    const nft = devnet.nfts[client === 'ui5' ? 0 : 1]!;
    const { boc } = await approved(site, 'sendTransaction', call(nft, nftTransferBody(friend, devnet.wallet)), []);
    expect(JSON.parse(devnet.requests.findLast(isBroadcast)!.body).boc).toBe(boc);
    expect((await devnet.ownerOf(nft))?.equals(friend)).toBe(true);

    const before = await devnet.jettonBalance(devnet.jettonMaster, friend);
    const transfer = beginCell()
      .storeUint(0x0f8a7ea5, 32)
      .storeUint(0, 64)
      .storeCoins(toNano(25))
      .storeAddress(friend)
      .storeAddress(devnet.wallet)
      .storeBit(0)
      .storeCoins(1)
      .storeBit(0)
      .endCell();
    await approved(site, 'sendTransaction', call(devnet.jettonWallet, transfer), []);
    expect(await devnet.jettonBalance(devnet.jettonMaster, friend)).toBe(before + toNano(25));
    await until('both to be confirmed', async () =>
      (await api.outbox(`mainnet/${wallet.account.address}`)).every(({ status }) => status === 'confirmed'),
    );
  });

  it('hears of a rejection, a closed window, and a disconnect from either side', async () => {
    const { devnet, nextApproval, openExtension } = loupe();
    const host = `leaving.${client}.example`;
    const { site } = await connectClient(loupe(), `https://${host}`, client, 'injected');
    const seqno = devnet.signer.seqno();
    for (const refuse of [(approval) => press(approval, 'Reject'), (approval) => approval.close()]) {
      const result = callClient(site, 'sendTransaction', lasting(payment(devnet)));
      await refuse(await nextApproval());
      expect((await result).failed).toMatch(/reject|declined/i);
    }
    expect(devnet.signer.seqno()).toBe(seqno);

    await callClient(site, 'disconnect');
    await until('the wallet to forget the site', async () => !(await siteNamed(host)));
    await site.reload();
    await pickLoupe(site);
    await press(await nextApproval(), 'Connect');
    await connectedWallet(site);

    const popup = await openExtension('popup.html#/sites');
    await popup
      .getByRole('listitem')
      .filter({ hasText: host })
      .getByRole('button', { name: /Disconnect/ })
      .click();
    await disconnected(site);
    await popup.close();
  });
});

describe.each([
  ['sdk', 'injected'],
  ['sdk', 'bridge'],
  ['ui5', 'injected'],
  ['ui5', 'bridge'],
] as const)('%s over the %s transport', (client, transport) => {
  it('drives every method', async () => {
    const { devnet, wallet: api } = loupe();
    const host = `${transport}.${client}.example`;
    const { site, wallet } = await connectClient(loupe(), `https://${host}`, client, transport);
    expect(wallet.provider).toBe(transport === 'bridge' ? 'http' : 'injected');
    expect(verifyProof(wallet.account, wallet.connectItems.tonProof.proof)).toBe(true);
    const byLink = transport === 'bridge' ? ['origin-unverified'] : [];

    const vote = beginCell().storeUint(42, 32).storeUint(7, 32).endCell().toBoc().toString('base64');
    for (const [payload, findings] of [
      [{ type: 'text', text: 'Привет\nNonce: 42' }, []],
      [{ type: 'binary', bytes: 'AAECAw==' }, ['unreadable-data']],
      [{ type: 'cell', schema: 'vote#0000002a proposal:uint32 = Vote;', cell: vote }, []],
    ] as const) {
      const signed = await approved(site, 'signData', payload, [...findings, ...byLink]);
      expect(signed).toMatchObject({ domain: host, payload });
      expect(verifySignData(signed, publicKeyOf(wallet.account))).toBe(true);
    }

    const friend = devnet.friend.address;
    const jettons = () => devnet.jettonBalance(devnet.jettonMaster, friend);
    const before = await jettons();
    const items = [
      { type: 'jetton', master: devnet.jettonMaster.toString(), destination: friend.toString(), amount: '3' },
    ];
    await approved(site, 'sendTransaction', lasting({ items }), byLink);
    expect(await jettons()).toBe(before + 3n);

    const { internalBoc } = await approved(site, 'signMessage', lasting({ items }));
    expect(await jettons()).toBe(before + 3n);
    const { body } = loadMessageRelaxed(Cell.fromBase64(internalBoc).beginParse());
    await devnet.deliver({ from: devnet.creator.address, to: devnet.wallet, value: toNano('0.1'), body });
    expect(await jettons()).toBe(before + 6n);

    await site.reload();
    if (client === 'sdk') await callClient(site, 'restoreConnection');
    await connectedWallet(site);
    if (client === 'sdk') await callClient(site, 'disconnect');
    else await api.disconnectSite((await siteNamed(host))!.id);
    await disconnected(site);
    await until('the wallet to forget the site', async () => !(await siteNamed(host)));
  });
});

it('a request embedded in the picker’s link is answered with the connect', async () => {
  const { devnet, wallet, openSite, nextApproval } = loupe();
  const site = await openSite('https://embedded.example', barePage('sdk'));
  const seqno = devnet.signer.seqno();
  const link = await site.evaluate(
    (request) =>
      (window as any).connector.connect(
        { universalLink: 'tc://', bridgeUrl: 'https://bridge.tonapi.io/bridge' },
        { embeddedRequest: { method: 'sendTransaction', request } },
      ),
    lasting(payment(devnet)),
  );
  await wallet.connectByLink(link);
  await press(await nextApproval(), 'Connect');
  await approve(await nextApproval());
  expect((await connectedWallet(site)).embeddedResponse).toMatchObject({
    ok: true,
    result: { boc: expect.any(String) },
  });
  expect(devnet.signer.seqno()).toBe(seqno + 1);
});

describe('the wallets list', () => {
  const LIST = 'https://config.ton.org/wallets-v2.json';
  const fetched = (site, url: string) =>
    site.evaluate((given) => fetch(given).then(async (reply) => [reply.status, await reply.text()]), url);

  afterEach(() => loupe().wallet.updateSettings({ appearInPickers: true }));

  it('gains Loupe once, and every other reply passes untouched', async () => {
    const { devnet, openSite } = loupe();
    const site = await openSite('https://list.example');
    const names = JSON.parse((await fetched(site, LIST))[1]).map(({ app_name }) => app_name);
    expect(names).toEqual(['tonkeeper', 'mytonwallet', 'tonhub', 'loupe']);
    for (const [url, status, body] of [
      [LIST, 200, '[ {"app_name": "loupe"} ]'],
      [LIST, 200, '<html>'],
      [LIST, 200, '{"wallets": []}'],
      [LIST, 500, '[]'],
      ['https://config.ton.org.example/wallets-v2.json', 200, '[]'],
    ] as const) {
      devnet.intercept(() => ({ status, body }));
      expect(await fetched(site, url)).toEqual([status, body]);
    }
  });

  it('is left alone, and fetch is not wrapped, when the setting is off', async () => {
    const { wallet, openSite } = loupe();
    await wallet.updateSettings({ appearInPickers: false });
    const site = await openSite('https://list.example');
    expect(await site.evaluate('String(fetch)')).toContain('function fetch()');
    expect((await fetched(site, LIST))[1]).not.toContain('loupe');
  });

  it('is not needed by a dApp that uses the snippet in the docs', async () => {
    const { wallet, openSite, nextApproval } = loupe();
    await wallet.updateSettings({ appearInPickers: false });
    const docs = readFileSync(new URL('../../docs/ton-connect.md', import.meta.url), 'utf8');
    const site = await openSite(
      'https://snippet.example',
      `<script src="${libraryUrl('ui5')}"></script><body><script>
      const { TonConnectUI } = TON_CONNECT_UI, manifestUrl = location.origin + '/tonconnect-manifest.json';
      { ${docs.match(/```js\n(.*?)```/s)![1]} window.ui = ui; }</script>`,
    );
    await callClient(site, 'openModal');
    await site.getByText('Loupe', { exact: true }).click();
    await press(await nextApproval(), 'Connect');
    expect((await connectedWallet(site)).device.appName).toBe('loupe');
  });
});
