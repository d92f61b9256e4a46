import { Cell } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { QUEUE_LIMITS } from '../../../../src/approvals';
import { LIMITS } from '../../../../src/connect';
import { verifyProof } from '../../../dapp/verify';
import { content, json } from '../../../devnet';
import { until } from '../../../harness/until';
import { connectRequest, isBroadcast, nowSeconds, payment, readSigned, rpc } from '../../../support/requests';
import { SITE, useRig } from './rig';

const rig = useRig();
const pay = (id = 1, fields = {}) => rpc('sendTransaction', { ...payment(rig.devnet), ...fields }, id);
const failure = (code: number, mention = '') => ({
  event: 'connect_error',
  payload: { code, message: expect.stringContaining(mention) },
});

describe('connect', () => {
  it('gives the address with its StateInit, and a proof for the frame’s own host and port', async () => {
    const user = rig.open();
    const reply = user
      .frame('https://app.example:8443')
      .call('connect', 2, connectRequest('https://other.example', 'nonce'));
    await user.approve();
    const [address, { proof }] = (await reply).payload.items;
    expect(address).toMatchObject({ name: 'ton_addr', address: rig.devnet.wallet.toRawString(), network: '-239' });
    expect(Cell.fromBase64(address.walletStateInit).hash()).toEqual(rig.devnet.wallet.hash);
    expect(Object.keys(proof).sort()).toEqual(['domain', 'payload', 'signature', 'timestamp']);
    expect(proof).toMatchObject({ domain: { lengthBytes: 16, value: 'app.example:8443' }, payload: 'nonce' });
    expect(verifyProof(address, proof)).toBe(true);
  });

  it('is silent for a connected site, unless it asks for a proof', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    expect(await page.call('connect', 2, connectRequest(SITE))).toMatchObject({ event: 'connect' });
    const withProof = page.call('connect', 2, connectRequest(SITE, 'again'));
    await user.reject();
    expect(await withProof).toMatchObject(failure(300));
    expect(await user.wallet.sites()).toHaveLength(1);
  });

  it('answers an unknown item with its own error', async () => {
    const user = rig.open();
    const request = { ...connectRequest(SITE), items: [{ name: 'ton_addr' }, { name: 'email' }] };
    const reply = user.frame(SITE).call('connect', 2, request);
    await user.approve();
    expect((await reply).payload.items[1]).toMatchObject({ name: 'email', error: { code: 400 } });
  });

  it.each([
    ['another protocol version', SITE, [3, connectRequest(SITE)], 'protocolVersion'],
    ['no request', SITE, [2], 'request'],
    ['no ton_addr', SITE, [2, { ...connectRequest(SITE), items: [{ name: 'ton_proof', payload: '' }] }], 'ton_addr'],
    ['an opaque origin', 'null', [2, connectRequest(SITE)], 'opaque'],
    ['no origin', undefined, [2, connectRequest(SITE)], 'opaque'],
    ['plain HTTP', 'http://app.example', [2, connectRequest(SITE)], 'HTTPS'],
    ['a proof for a domain without a dot', 'https://tonkeeper', [2, connectRequest(SITE, 'x')], 'domain'],
  ])('refuses %s', async (_, origin, args, mention) => {
    const user = rig.open();
    expect(await user.frame(origin).call('connect', ...args)).toMatchObject(failure(1, mention));
    expect(user.seen.windowsOpened).toBe(0);
  });

  const manifest = { url: SITE, name: 'App', iconUrl: `${SITE}/icon.png` };
  it.each([
    ['missing', { status: 404, body: '' }, 2],
    ['HTML', content('text/html', '<html>'), 3],
    ['without a name', json({ ...manifest, name: undefined }), 3],
    ['with a script for a URL', json({ ...manifest, url: 'javascript:alert(1)' }), 3],
    ['too large', json({ ...manifest, filler: 'x'.repeat(LIMITS.manifestBytes) }), 3],
  ])('refuses a manifest that is %s', async (_, reply, code) => {
    rig.devnet.intercept(({ path }) => (path.includes('manifest') ? reply : undefined));
    expect(await rig.open().frame(SITE).call('connect', 2, connectRequest(SITE))).toMatchObject(
      failure(code, 'manifest'),
    );
  });

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${JSON.stringify(manifest)}`)],
    ['UTF-16', Buffer.from(`\ufeff${JSON.stringify(manifest, null, 2).replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('reads a manifest saved with %s', async (_, bytes) => {
    rig.devnet.intercept(({ path }) => (path.includes('manifest') ? content('application/json', bytes) : undefined));
    const user = rig.open();
    await user.connectPage();
    expect(await user.wallet.sites()).toMatchObject([{ name: 'App', host: 'app.example' }]);
  });

  it('fetches a manifest over plain HTTP only for a page on localhost', async () => {
    const user = rig.open();
    const local = 'http://localhost:3000';
    expect(await user.frame(SITE).call('connect', 2, connectRequest(local))).toMatchObject(failure(2));
    expect(rig.devnet.requests).toEqual([]);
    await user.connectPage(local);
  });
});

describe('a session', () => {
  it('is restored while locked, after a restart, with no window and rising event ids', async () => {
    const user = rig.open();
    const before = await (await user.connectPage()).call('restoreConnection');
    user.faults.clockOffsetMs = -3_600_000;
    user.restart();
    const after = await user.frame(SITE).call('restoreConnection');
    expect(after.payload).toEqual(before.payload);
    expect(after.id).toBeGreaterThan(before.id);
    expect(await user.wallet.state()).toMatchObject({ status: 'locked' });
    expect(user.seen.windowsOpened).toBe(1);
  });

  it.each(['https://other.example', 'https://app.example:8443', 'https://sub.app.example'])(
    'is not open to %s',
    async (origin) => {
      const user = rig.open();
      await user.connectPage();
      expect(await user.frame(origin).call('restoreConnection')).toMatchObject(failure(100));
      expect(await user.frame(origin, SITE).send(pay())).toMatchObject({ id: '1', error: { code: 100 } });
    },
  );

  it('stays with its account when another becomes active', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    await user.wallet.addVersion(user.accountId, 'v4r2', 'mainnet');
    expect((await page.call('restoreConnection')).payload.items[0].address).toBe(rig.devnet.wallet.toRawString());
  });

  it('ends with an event from the wallet’s side, and without one from the site’s', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    expect(await page.send({ method: 'disconnect', params: [], id: '5' })).toEqual({ id: '5', result: {} });
    expect(user.seen.events).toEqual([]);
    await user.connectPage();
    const pending = page.send(pay());
    await user.shown();
    await user.wallet.disconnectSite((await user.wallet.sites())[0]!.id);
    expect(user.seen.events).toMatchObject([{ origin: SITE, event: { event: 'disconnect' } }]);
    expect(await pending).toMatchObject({ error: { code: 100 } });
  });
});

describe('a transfer', () => {
  it('is answered with the bytes that were broadcast, and followed to its confirmation', async () => {
    const user = rig.open();
    const reply = (await user.connectPage()).send(pay());
    await user.approve();
    const { result } = await reply;
    expect(rig.devnet.requests.filter(isBroadcast).map(({ body }) => JSON.parse(body).boc)).toEqual([result]);
    expect(readSigned(result).sends.map(({ mode }) => mode)).toEqual([3]);
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
    await until('the notification', () => user.seen.notifications.includes('Transaction confirmed'));
    await until('the window and the alarm to go', () => !user.seen.window && !user.seen.alarms.has('outbox'));
    expect(user.seen.errors).toEqual([]);
  });

  it('is signed only for the hash that was reviewed, and only while unlocked', async () => {
    const user = rig.open();
    void (await user.connectPage()).send(pay());
    const { id, intentHash } = (await user.shown()).approval;
    await expect(user.wallet.approve({ id, intentHash: '0'.repeat(64) })).rejects.toThrow('not the request');
    await user.wallet.lock();
    await expect(user.wallet.approve({ id, intentHash })).rejects.toThrow('locked');
    expect((await user.shown()).approval.id).toBe(id);
    expect(await user.wallet.outbox(user.accountId)).toEqual([]);
  });

  it('is refused when its deadline passes in review', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    const reply = await page.send(pay(1, { valid_until: nowSeconds() + 3 }));
    expect(reply).toMatchObject({ error: { code: 1, message: expect.stringContaining('valid_until') } });
    await user.queued(0);
  });

  it('tells the user of a request for another network, once', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    for (const id of [1, 2]) await page.send(pay(id, { network: '-3' }));
    expect(await user.wallet.approvalQueue()).toMatchObject({ count: 0, notices: [{ host: 'app.example' }] });
  });

  it('is declined by closing the window, and withdrawn when its page goes', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    await until('the window to close', () => !user.seen.window);
    const reply = page.send(pay());
    await until('the window', () => user.seen.window);
    user.closeWindow();
    expect(await reply).toMatchObject({ error: { code: 300 } });
    void page.send(pay());
    await user.queued(1);
    page.leave();
    await user.queued(0);
  });
});

describe('a flood', () => {
  it('is refused past the site’s share of the queue, which leaves room for other sites', async () => {
    const user = rig.open();
    const [flooder, other] = [await user.connectPage(), await user.connectPage('https://other.example')];
    const replies = Array.from({ length: QUEUE_LIMITS.requestsPerSite + 1 }, (_, id) => flooder.send(pay(id)));
    expect(await replies.at(-1)).toMatchObject({ error: { code: 1, message: expect.stringContaining('Too many') } });
    void other.send(pay());
    await user.queued(QUEUE_LIMITS.requestsPerSite + 1);

    await user.wallet.blockRequester((await user.shown()).approval.id);
    for (const reply of replies.slice(0, -1)) expect(await reply).toMatchObject({ error: { code: 300 } });
    await user.queued(1);
    expect(await flooder.call('connect', 2, connectRequest(SITE))).toMatchObject(failure(300, 'blocked'));
    await user.wallet.rejectAll();
    await user.wallet.unblockHost('app.example');
    await user.connectPage();
  });

  it('is refused past the rate for a site, and served again a minute later', async () => {
    const user = rig.open();
    const page = await user.connectPage();
    const ask = () => page.send(rpc('eth_sign', {}));
    for (let sent = 1; sent < LIMITS.requestsPerMinute; sent++) expect((await ask()).error.code).toBe(400);
    expect((await ask()).error.message).toContain('Too many requests');
    user.faults.clockOffsetMs = 61_000;
    expect((await ask()).error.code).toBe(400);
  });

  it('of bytes is refused by size', async () => {
    const page = await rig.open().connectPage();
    for (const size of [LIMITS.requestCharacters, 4 * LIMITS.requestCharacters]) {
      const { error } = await page.send(pay(1, { filler: 'x'.repeat(size) }));
      expect(error).toMatchObject({ code: 1, message: expect.stringContaining(`${LIMITS.requestCharacters}`) });
    }
  });
});
