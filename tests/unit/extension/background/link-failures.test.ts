import { describe, expect, it } from 'vitest';
import { catalogueOf } from '../../../../build/messages';
import { wasUsed, withUsedLink } from '../../../../src/connect/link/used-links';
import { translator } from '../../../../src/i18n';
import { bytesIn } from '../../../../src/storage';
import { json } from '../../../devnet';
import { until } from '../../../harness/until';
import { type LinkApp, linkApp } from '../../../support/link-app';
import { connectRequest, rpc } from '../../../support/requests';
import { said, says } from '../../../support/says';
import { PASSWORD, type User, useRig } from './rig';

const rig = useRig();
const SITE = 'https://linked.example';
const noticesOf = async (user: User) => (await user.wallet.approvalQueue()).notices;

describe('a link is refused as used, also after a restart', () => {
  it.each<[string, (user: User, app: LinkApp) => Promise<unknown>]>([
    ['once the user has rejected it', (user, app) => user.reject().then(() => app.event('connect_error'))],
    [
      'once the user has disconnected',
      async (user, app) => {
        await user.approve().then(() => app.event('connect'));
        await user.wallet.disconnectSite((await user.wallet.sites())[0]!.id);
      },
    ],
    [
      'once the app has disconnected',
      async (user, app) => {
        await user.approve().then(() => app.event('connect'));
        app.post({ method: 'disconnect', params: [], id: '0' });
        await until('the session to end', async () => (await user.wallet.sites()).length === 0);
      },
    ],
  ])('%s', async (_, end) => {
    const [user, app] = [rig.open(), linkApp(rig.devnet)];
    await user.wallet.connectByLink(app.link());
    await end(user, app);
    await expect(user.wallet.connectByLink(app.link())).rejects.toMatchObject({ code: 'link-used' });
    user.restart();
    await user.wallet.unlock(PASSWORD);
    await expect(user.wallet.connectByLink(app.link({ ret: 'none' }))).rejects.toMatchObject({ code: 'link-used' });
    expect(await user.wallet.sites()).toEqual([]);
  });

  it('and the newest are remembered, within a bound', () => {
    let mailbox = { usedLinks: Array.from({ length: 5000 }, (_, at) => String(at).padStart(16, '0')) };
    for (const key of ['first', 'second']) mailbox = withUsedLink(mailbox, key);
    expect(['first', 'second', 'third'].map((key) => wasUsed(mailbox, key))).toEqual([true, true, false]);
    expect(mailbox.usedLinks.length).toBeGreaterThan(1000);
    expect(bytesIn('mailbox', mailbox.usedLinks)).toBeLessThan(40_000);
  });
});

describe('a link that fails', () => {
  const russian = translator(catalogueOf('ru'), 'ru');
  const manifest = (reply: unknown) => () =>
    rig.devnet.intercept(({ path }) => (path.includes('manifest') ? reply : undefined));
  const fillQueue = async (user: User) => {
    for (let count = 0; count < 16; count++) await user.wallet.connectByLink(linkApp(rig.devnet).link());
  };

  it.each<[string, (user: User) => unknown, object, RegExp, number]>([
    ['a missing manifest', manifest(json({}, 404)), {}, /could not load.*Try again/, 2],
    ['a manifest out of reach', manifest('drop'), {}, /could not be reached.*Try again/, 2],
    ['a manifest that is no JSON', manifest({ status: 200, body: '<html>' }), {}, /owner to correct/, 3],
    ['a manifest without a name', manifest(json({ url: SITE, iconUrl: '' })), {}, /owner to correct/, 3],
    ['a manifest too large', manifest(json('x'.repeat(70_000))), {}, /owner to correct/, 3],
    ['a site without a dot', manifest(json({ url: 'https://app', name: 'A', iconUrl: '' })), {}, /which site/, 1],
    ['a manifest address that is none', () => {}, { manifestUrl: 'm.json' }, /owner to correct/, 2],
    ['a request without items', () => {}, { items: [] }, /could not use.*Choose Loupe/, 1],
    ['a blocked site', (user) => user.wallet.blockHost('linked.example'), {}, /unblock/, 300],
    ['a full queue', fillQueue, {}, /waiting for you\. Answer or reject/, 1],
  ])('for %s tells the user in their language, and the app in English', async (_, arrange, fields, words, code) => {
    const [user, app] = [rig.open(), linkApp(rig.devnet)];
    await arrange(user);
    const link = app.link({ r: JSON.stringify({ ...connectRequest(SITE), ...fields }) });
    const { text } = await user.wallet.connectByLink(link).catch((error) => error);
    expect(said(text)).toMatch(words);
    expect(russian(text).replace(/Loupe|Connect wallet|linked\.example/g, '')).not.toMatch(/[a-z]/i);
    expect((await app.event('connect_error')).payload).toEqual({ code, message: expect.stringMatching(/^[ -~]+$/) });
    user.clickLink(link, SITE);
    expect((await until('the notice', async () => (await noticesOf(user))[0])).text).toEqual(text);
  });

  it('can be opened again once the cause is gone', async () => {
    const [user, app] = [rig.open(), linkApp(rig.devnet)];
    await user.wallet.blockHost('linked.example');
    await expect(user.wallet.connectByLink(app.link())).rejects.toThrow('unblock');
    await user.wallet.unblockHost('linked.example');
    await user.wallet.connectByLink(app.link());
    await user.approve();
    expect(await app.event('connect')).toHaveProperty('payload.items');
  });

  it('in the request that it carries says so, beside connecting', async () => {
    const [user, app] = [rig.open(), linkApp(rig.devnet)];
    await user.wallet.connectByLink(app.link({ e: 'nonsense' }));
    await user.approve();
    expect(await app.event('connect')).toMatchObject({ response: { error: { code: 1 } } });
    expect(await noticesOf(user)).toMatchObject([{ host: 'linked.example', text: says(/came with its link/) }]);
  });

  it('at the bridge says so, until the bridge takes the answer', async () => {
    const [user, app] = [rig.open(), linkApp(rig.devnet)];
    rig.devnet.intercept(({ path }) => (path.includes('/message?') ? json({}, 502) : undefined));
    await user.wallet.connectByLink(app.link());
    await user.approve();
    const notice = await until('the notice', async () => (await noticesOf(user))[0]);
    expect(notice).toMatchObject({ host: 'linked.example', text: says(/may not have received.*bridge\.tonapi\.io/) });
    rig.devnet.intercept();
    await app.event('connect');
    await until('the notice to go', async () => (await noticesOf(user)).length === 0);
  });
});

it('a request that grows past the mailbox when it is opened is answered, and the next is served', async () => {
  const user = rig.open();
  const app = await user.connectLink();
  app.post({ id: '0', method: 'signData', params: ['"'.repeat(280_000)] });
  expect(await app.answerTo(0)).toMatchObject({ error: { code: 1, message: 'request: is too large to keep' } });
  app.post(rpc('signData', { type: 'text', text: 'I agree' }, 1));
  await user.approve();
  expect(await app.answerTo(1)).toHaveProperty('result');
});
