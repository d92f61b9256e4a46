import { get } from 'node:https';
import { text } from 'node:stream/consumers';
import { beginCell, Cell, Dictionary, internal, type Message, storeMessage, toNano } from '@ton/core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { API_KEYS, type Devnet, json, nftTransferBody, startDevnet } from '../../devnet';
import { normalizedHash } from '../../devnet/chain/transactions';

let devnet: Devnet;
beforeAll(async () => {
  devnet = await startDevnet();
});
afterEach(() => {
  devnet.blockchain.now = undefined;
  devnet.intercept();
  devnet.setRateLimits(false);
  devnet.broadcasts.drop();
});
afterAll(() => devnet.close());

async function ask(url: string, body?: object, headers = {}) {
  const response = await devnet.fetch(url, { headers, ...(body && { method: 'POST', body: JSON.stringify(body) }) });
  return { status: response.status, reply: JSON.parse((await response.text()) || '{}') };
}

const tonapi = (path: string, body?: object) => ask(`https://tonapi.io/v2/${path}`, body);
const asBoc = (message: Message) => ({
  boc: beginCell().store(storeMessage(message)).endCell().toBoc().toString('base64'),
});
const payment = (amount: string) =>
  devnet.signer.sign([internal({ to: devnet.friend.address, value: toNano(amount), bounce: false })]);

function withZeroSignature(message: Message): Message {
  const { bits, refs } = message.body;
  const unsigned = beginCell()
    .storeBits(bits.substring(0, bits.length - 512))
    .storeBuffer(Buffer.alloc(64));
  return { ...message, body: new Cell({ bits: unsigned.endCell().bits, refs }) };
}

test('an emulation runs the contracts and leaves the chain alone; only a valid signature lands', async () => {
  const { nft, wallet, friend } = devnet;
  // Storage rent grows by the second.
  devnet.blockchain.now = Math.floor(Date.now() / 1000);
  const body = nftTransferBody(friend.address, wallet);
  const signed = await devnet.signer.sign([internal({ to: nft, value: toNano('0.05'), body })]);
  const unsigned = asBoc(withZeroSignature(signed));
  const balance = devnet.balanceOf(wallet);

  const { reply } = await tonapi('wallet/emulate', unsigned);
  expect(reply.event.actions).toMatchObject([{ type: 'NftItemTransfer', status: 'ok' }]);
  expect((await tonapi('blockchain/message', unsigned)).status).toBe(406);
  expect([devnet.balanceOf(wallet), `${await devnet.ownerOf(nft)}`]).toEqual([balance, `${wallet}`]);

  expect((await tonapi('blockchain/message', asBoc(signed))).status).toBe(200);
  expect(`${await devnet.ownerOf(nft)}`).toBe(`${friend.address}`);
  expect(devnet.balanceOf(wallet) - balance).toBe(BigInt(reply.event.extra));
  expect((await tonapi('blockchain/message', asBoc(signed))).reply).toEqual({ error: 'duplicate message' });
});

test('a balance override stays inside its emulation', async () => {
  const balance = devnet.balanceOf(devnet.wallet);
  const params = [{ address: devnet.wallet.toRawString(), balance: 9e12 }];
  const { reply } = await tonapi('wallet/emulate', { ...asBoc(await payment('5000')), params });
  expect(reply.trace.children[0].transaction.in_msg.value).toBe(5e12);
  expect(devnet.balanceOf(devnet.wallet)).toBe(balance);
});

test('a held broadcast shows as an emulation, and lands once however often it was sent', async () => {
  const [message, seqno] = [await payment('1'), devnet.signer.seqno()];
  const trace = `traces/${normalizedHash(message).toString('hex')}`;
  devnet.broadcasts.hold();
  await tonapi('blockchain/message', asBoc(message));
  await ask('https://toncenter.com/api/v2/sendBoc', asBoc(message));
  expect([(await tonapi(trace)).reply.emulated, devnet.signer.seqno()]).toEqual([true, seqno]);
  await devnet.broadcasts.release();
  expect([(await tonapi(trace)).reply.emulated, devnet.signer.seqno()]).toEqual([undefined, seqno + 1]);
});

test('the index does not vouch for counterfeits', async () => {
  const { wallet, usdtMaster, collection } = devnet;
  const fakeWallet = await devnet.deployCounterfeitJettonWallet(usdtMaster, wallet, 1n);
  const fakeGem = await devnet.deployCounterfeitNft(collection, wallet, 7);
  expect(JSON.stringify((await tonapi(`accounts/${wallet}/jettons`)).reply)).not.toContain(fakeWallet.toRawString());
  expect((await tonapi(`nfts/${fakeGem}`)).reply).toMatchObject({ verified: false, metadata: { name: 'Gem #7' } });
  expect((await tonapi(`nfts/${devnet.nft}`)).reply.verified).toBe(true);
});

test('amounts above 2^53 are written exactly, as bare numbers', async () => {
  const { address } = await devnet.addWallet('whale', { balance: 2n ** 53n + 1n });
  const reply = await devnet.fetch(`https://tonapi.io/v2/accounts/${address}`);
  expect(await reply.text()).toContain('"balance":9007199254740993,');
});

test('testnet is a chain of its own', async () => {
  const { wallet } = await devnet.testnet();
  expect((await ask(`https://testnet.tonapi.io/v2/accounts/${wallet}`)).reply.status).toBe('active');
  expect((await tonapi(`accounts/${wallet}`)).reply.status).toBe('nonexist');
});

test('each network names itself in its config', async () => {
  const ids = [];
  for (const host of ['toncenter.com', 'testnet.toncenter.com']) {
    const { bytes } = (await ask(`https://${host}/api/v2/getConfigAll`)).reply.result.config;
    const parameters = Dictionary.loadDirect(Dictionary.Keys.Int(32), Dictionary.Values.Cell(), Cell.fromBase64(bytes));
    ids.push(parameters.get(19)!.beginParse().loadInt(32));
  }
  expect(ids).toEqual([-239, -3]);
});

test("an NFT's notice and excess are part of its transfer", async () => {
  const { address } = await devnet.addWallet('collector');
  await devnet.transferNft(devnet.collectionItems[0]!, address);
  const { events } = (await tonapi(`accounts/${address}/events?limit=1`)).reply;
  expect(events[0].actions).toMatchObject([{ type: 'NftItemTransfer', status: 'ok' }]);
});

test('rate limits refuse a second keyless request, and keys are checked', async () => {
  devnet.setRateLimits(true);
  const twice = async (url: string, headers = {}) =>
    (await Promise.all([ask(url, undefined, headers), ask(url, undefined, headers)])).map(({ status }) => status);
  const [status, info] = ['https://tonapi.io/v2/status', 'https://toncenter.com/api/v3/masterchainInfo'];
  expect(await twice(status)).toEqual([200, 429]);
  expect(await twice(status, { authorization: `Bearer ${API_KEYS.tonapi}` })).toEqual([200, 200]);
  expect(await twice(status, { authorization: 'Bearer other' })).toEqual([401, 401]);
  expect(await twice(info, { 'x-api-key': API_KEYS.toncenter.testnet })).toEqual([403, 403]);
});

test('an interceptor can answer, lose a reply, or stay silent', async () => {
  devnet.intercept(() => json({ error: 'down' }, 500));
  expect((await tonapi('status')).status).toBe(500);

  const seqno = devnet.signer.seqno();
  devnet.intercept((_, real) => real().then(() => 'drop'));
  await expect(tonapi('blockchain/message', asBoc(await payment('2')))).rejects.toThrow('fetch failed');
  expect(devnet.signer.seqno()).toBe(seqno + 1);

  devnet.intercept(() => new Promise(() => {}));
  const silent = devnet.fetch('https://tonapi.io/v2/status', { signal: AbortSignal.timeout(20) });
  await expect(silent).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('the socket answers by host name, with the time of the chain', async () => {
  devnet.setClockOffset(600);
  const headers = { host: 'tonapi.io' };
  const target = { host: '127.0.0.1', port: devnet.port, path: '/v2/status', headers, rejectUnauthorized: false };
  const before = Date.now();
  const response = await new Promise<any>((resolve, reject) => get(target, resolve).on('error', reject));
  expect(JSON.parse(await text(response)).rest_online).toBe(true);
  expect(Date.parse(response.headers.date)).toBeGreaterThan(before + 599_000);
});

test('a bridge replays what came after the cursor, and only its own messages', async () => {
  const [dapp, wallet] = ['a', 'b'].map((digit) => digit.repeat(64));
  const post = (bridge: string, body: string) =>
    devnet.fetch(`${bridge}/message?client_id=${dapp}&to=${wallet}&ttl=300`, { method: 'POST', body });
  const bridge = 'https://bridge.tonapi.io/bridge';
  await post(bridge, 'first');
  await post('https://connect.ton.org/bridge', 'elsewhere');
  await post(bridge, 'second');
  const stream = await devnet.fetch(
    `${bridge}/events?client_id=${wallet}&last_event_id=${devnet.bridge.messages[0]!.id}`,
  );
  await post(bridge, 'third');
  devnet.bridge.dropStreams();
  expect([...(await stream.text()).matchAll(/"message":"(\w+)"/g)].map(([, body]) => body)).toEqual([
    'second',
    'third',
  ]);
});
