import { SessionCrypto } from '@tonconnect/protocol';
import { describe, expect, it } from 'vitest';
import { until } from '../../../harness/until';
import { linkApp } from '../../../support/link-app';
import { connectRequest, payment, rpc } from '../../../support/requests';
import { said } from '../../../support/says';
import { PASSWORD, useRig } from './rig';

const rig = useRig();
const sign = (id: number | string) => rpc('signData', { type: 'text', text: `request ${id}` }, id);
const streams = () => rig.devnet.bridge.streams();
const TRACE = '0199f2a4-7c1e-7abc-8def-0123456789ab';

describe('streams', () => {
  it('exist only while there is a session, one for all of a bridge’s sessions', async () => {
    const user = rig.open();
    await user.connectPage();
    expect(streams()).toEqual([]);
    expect([...user.seen.alarms.keys()]).toEqual(['lock']);

    const apps = [await user.connectLink(), await user.connectLink('https://second.example')];
    await until('one stream', () => streams().length === 1 && streams()[0]!.clientIds.length === 2);
    expect(user.seen.alarms.has('bridge')).toBe(true);

    apps[0]!.post({ method: 'disconnect', params: [], id: '0' });
    expect(await apps[0]!.answerTo(0)).toEqual({ id: '0', result: {} });
    await user.wallet.disconnectSite((await user.wallet.sites()).find(({ host }) => host === 'second.example')!.id);
    await apps[1]!.event('disconnect');
    await until('no stream and no timer', () => streams().length === 0 && !user.seen.alarms.has('bridge'));
    expect(JSON.stringify(user.profile.local.get('vault'))).not.toContain('session:');
  });

  it('resume from the cursor after an error, a cut and a restart, with either line end', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    const first = app.post(sign(0));
    await user.approve();
    await app.answerTo(0);

    let refusals = 3;
    rig.devnet.intercept(({ path }) =>
      path.includes('/events') && refusals-- > 0 ? { status: 429, body: '' } : undefined,
    );
    rig.devnet.bridge.setLineEnd('\r\n');
    rig.devnet.bridge.heartbeat();
    rig.devnet.bridge.dropStreams();
    app.post(sign(1));
    await user.shown();
    expect(rig.devnet.requests.findLast(({ path }) => path.includes('/events'))!.path).toContain(
      `last_event_id=${first.id}`,
    );
    user.stopWorker();
    await user.approve();
    await app.answerTo(1);
    expect([0, 1].map((id) => app.answersTo(id).length)).toEqual([1, 1]);
    rig.devnet.bridge.setLineEnd('\n');
  });
});

describe('messages', () => {
  it('that are replayed, older, tampered with or a stranger’s are dropped, and the session goes on', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    const { bridge } = rig.devnet;
    const genuine = app.post(sign(9));
    await user.approve();
    await app.answerTo(9);

    bridge.replay(genuine);
    bridge.replay(genuine, { sameId: true });
    app.post(sign(9));
    app.post(sign(8));
    const tampered = Buffer.from(app.seal(sign(500)), 'base64');
    tampered[40]! ^= 1;
    const stranger = new SessionCrypto();
    for (const [from, message] of [
      [app.key, tampered.toString('base64')],
      [app.key, '%%%'],
      [app.key, app.seal(sign(501), stranger)],
      [stranger.sessionId, app.seal(sign(502), stranger)],
    ]) {
      bridge.inject({ from: from!, to: app.walletKey(), message: message! });
    }

    // As text, "10" would sort before "9".
    app.post(sign(10));
    expect((await user.shown()).approval.intent).toMatchObject({ data: { text: 'request 10' } });
    await user.approve();
    await app.answerTo(10);
    expect(
      app
        .received()
        .slice(1)
        .map(({ id }) => id),
    ).toEqual(['9', '10']);
  });

  it('that arrive while locked ask for the password, and are then shown', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    await user.wallet.lock();
    app.post(sign(0), { traceId: TRACE });
    await until('the window', async () => (await user.wallet.approvalQueue()).sealed && user.seen.window);
    await user.wallet.unlock(PASSWORD);
    await user.approve();
    expect(await app.answerTo(0)).toHaveProperty('result.signature');
    expect(app.letters().at(-1)!.traceId).toBe(TRACE);
  });

  it('can be rejected while locked', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    app.post(sign(0));
    await user.shown();
    await user.wallet.lock();
    await user.reject();
    expect(await app.answerTo(0)).toMatchObject({ error: { code: 300 } });
  });

  it('are answered again and again until the bridge takes the answer', async () => {
    const user = rig.open();
    const app = await user.connectLink();
    let failures = 0;
    rig.devnet.intercept(({ path }) =>
      path.includes('/message?') && ++failures <= 3 ? { status: 500, body: '' } : undefined,
    );
    app.post(sign(0));
    await user.approve();
    await app.answerTo(0);
    expect(failures).toBe(4);
  });
});

it('an app that was disconnected while locked is told once, after unlocking, even by a later worker', async () => {
  const user = rig.open();
  const app = await user.connectLink();
  await user.wallet.lock();
  await user.wallet.disconnectSite((await user.wallet.sites())[0]!.id);
  expect([await user.wallet.sites(), app.letters().length]).toEqual([[], 1]);

  user.stopWorker();
  await user.wallet.unlock(PASSWORD);
  await until('the event', () => app.letters().length > 1);
  expect(app.received().map(({ event }) => event)).toEqual(['connect', 'disconnect']);
  await until('its key to be erased', () => !user.profile.local.get('vault').data.includes('session:'));
});

describe('a link', () => {
  it('from Loupe’s own tile is answered on the bridge in its list entry, whatever the setting', async () => {
    const user = rig.open();
    await user.wallet.updateSettings({ bridgeUrl: 'https://connect.ton.org/bridge' });
    const app = linkApp(rig.devnet);
    await user.wallet.connectByLink(app.link({ wallet: 'loupe' }));
    await user.approve();
    await app.event('connect');
    expect(rig.devnet.requests.findLast(({ path }) => path.includes('/message?'))!.host).toBe('bridge.tonapi.io');
  });

  it('for a listed wallet is answered on that wallet’s bridge, with a proof for the manifest’s host', async () => {
    const user = rig.open();
    const app = linkApp(rig.devnet);
    const r = JSON.stringify(connectRequest('https://linked.example', 'nonce'));
    await user.wallet.connectByLink(app.link({ r, trace_id: TRACE }, 'https://connect.mytonwallet.org/'));
    await user.approve();
    expect((await app.event('connect')).payload.items[1].proof.domain.value).toBe('linked.example');
    expect(app.letters()).toMatchObject([
      { bridge: 'https://tonconnectbridge.mytonwallet.org/bridge', traceId: TRACE },
    ]);
    await expect(user.wallet.connectByLink(app.link())).rejects.toThrow('already been used');
  });

  it.each([
    ['https://linked.example/done', ['https://linked.example/done']],
    ['back', []],
    ['none', []],
    ['sideways', []],
    ['http://linked.example/', []],
    ['javascript:alert(1)', []],
  ])('with ret=%s opens %j', async (ret, urls) => {
    const user = rig.open();
    const app = linkApp(rig.devnet);
    await user.wallet.connectByLink(app.link({ ret }));
    await user.approve();
    await app.event('connect');
    await until('the window to close', () => !user.seen.window);
    expect(user.seen.urls).toEqual(urls);
  });

  it('that is rejected, or has no manifest, tells the app and leaves nothing behind', async () => {
    const user = rig.open();
    const [rejected, broken] = [linkApp(rig.devnet), linkApp(rig.devnet)];
    await user.wallet.connectByLink(rejected.link());
    await user.reject();
    expect((await rejected.event('connect_error')).payload.code).toBe(300);
    rig.devnet.intercept(({ path }) => (path.includes('manifest') ? { status: 404, body: '' } : undefined));
    await expect(user.wallet.connectByLink(broken.link())).rejects.toThrow('could not load');
    expect((await broken.event('connect_error')).payload.code).toBe(2);
    expect(await user.wallet.sites()).toEqual([]);
  });

  it.each([
    ['approve', { result: expect.any(String) }],
    ['reject', { error: { code: 300 } }],
  ] as const)('with an embedded request has its own review: %s', async (decision, response) => {
    const user = rig.open();
    const app = linkApp(rig.devnet);
    const ms = payment(rig.devnet).messages.map(({ address, amount }) => ({ a: address, am: amount }));
    const e = Buffer.from(JSON.stringify({ m: 'st', ms })).toString('base64url');
    await user.wallet.connectByLink(app.link({ e }));
    await user.approve();
    expect((await user.shown()).approval.intent.kind).toBe('transfer');
    expect(app.received()).toEqual([]);
    await user[decision]();
    expect(await app.event('connect')).toMatchObject({ response });
    expect(user.seen.windowsOpened).toBe(1);
  });

  it('clicked on a page opens the send form, or says what is wrong with it', async () => {
    const user = rig.open();
    user.clickLink('ton://transfer/friend.ton?amount=1');
    user.clickLink('tc://?v=2&id=zz&r={}');
    const [notice] = await until('a notice', async () => {
      const { notices } = await user.wallet.approvalQueue();
      return notices.length > 0 && notices;
    });
    expect(said(notice!.text)).toContain('“id”');
    expect(user.seen.urls).toEqual(['/send?link=ton%3A%2F%2Ftransfer%2Ffriend.ton%3Famount%3D1']);
  });
});
