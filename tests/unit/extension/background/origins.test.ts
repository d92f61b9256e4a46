import { expect, it } from 'vitest';
import { examineSite } from '../../../../src/evidence/site';
import { buildReview, noEvidence } from '../../../../src/review';
import type { SiteRequester } from '../../../../src/wallet';
import { json } from '../../../devnet';
import { until } from '../../../harness/until';
import { linkApp } from '../../../support/link-app';
import { connectRequest, rpc } from '../../../support/requests';
import { said } from '../../../support/says';
import { type User, useRig } from './rig';

const rig = useRig();
const GENUINE = 'https://gemshop.example';
const sign = rpc('signData', { type: 'text', text: 'I agree' }, 1);

/** The shown request, as the window completes its review. */
async function reviewed(user: User) {
  const { approval, knowledge, review: first } = await user.shown();
  const site = await examineSite({ ...approval, requester: approval.requester as SiteRequester }, knowledge);
  const { requester, findings } = buildReview(approval, knowledge, { ...noEvidence(), site, complete: true });
  expect(first).toMatchObject({ complete: false, requester: { host: requester.host } });
  expect(first.requester.name).toBeUndefined();
  return { ...requester, findings: Object.fromEntries(findings.map(({ id, text }) => [id, said(text)])) };
}

/** An app whose link names a manifest kept at `manifestUrl`, which claims to be `url`. */
function appWithManifest(manifestUrl: string, url: string) {
  rig.devnet.serve(manifestUrl, json({ url, name: 'Gem Shop', iconUrl: `${url}/icon.png` }));
  const app = linkApp(rig.devnet);
  return { app, link: app.link({ r: JSON.stringify({ ...connectRequest(url), manifestUrl }) }) };
}

it('a link clicked on another site names that page, then and on every request, also after a restart', async () => {
  const user = rig.open();
  const app = linkApp(rig.devnet, GENUINE);
  user.clickLink(app.link(), 'https://forum.example');
  const expected = {
    host: 'forum.example',
    findings: { 'origin-mismatch': expect.stringMatching(/clicked this link on forum\.example.*gemshop\.example/) },
  };
  expect(await reviewed(user)).toEqual(expected);
  await user.approve();
  await app.event('connect');
  expect(await user.wallet.sites()).toMatchObject([{ host: 'forum.example' }]);
  user.stopWorker();
  app.post(sign);
  expect(await reviewed(user)).toEqual(expected);
});

it('a link clicked on its own site is only unverified', async () => {
  const user = rig.open();
  user.clickLink(linkApp(rig.devnet, GENUINE).link(), 'https://app.gemshop.example');
  const { name, findings } = await reviewed(user);
  expect([name, Object.keys(findings)]).toEqual([expect.any(String), ['origin-unverified']]);
});

it('a link in a frame without an origin is refused, with the reason', async () => {
  const user = rig.open();
  user.clickLink(linkApp(rig.devnet, GENUINE).link(), 'null');
  const notice = await until('the notice', async () => (await user.wallet.approvalQueue()).notices[0]);
  expect(said(notice.text)).toContain('hides which site');
  expect((await user.wallet.approvalQueue()).count).toBe(0);
});

it.each([
  [
    'whose own manifest claims it',
    (user: User) => user.wallet.connectByLink(appWithManifest('https://thief.example/m.json', GENUINE).link),
  ],
  [
    'that uses its manifest',
    (user: User) => user.clickLink(linkApp(rig.devnet, GENUINE).link(), 'https://thief.example'),
  ],
])('Block spares the genuine site when pressed on a link %s', async (_, open) => {
  const user = rig.open();
  await user.connectPage(GENUINE);
  await open(user);
  expect(await reviewed(user)).toEqual({ host: 'thief.example', findings: { 'origin-mismatch': expect.any(String) } });
  await user.wallet.blockRequester((await user.shown()).approval.id);
  expect(await user.wallet.blockedHosts()).toEqual(['thief.example']);
  expect(await user.wallet.sites()).toMatchObject([{ host: 'gemshop.example' }]);
});

it('a blocked site cannot come back by keeping its manifest elsewhere', async () => {
  const user = rig.open();
  await user.wallet.blockHost('gemshop.example');
  const { link } = appWithManifest('https://elsewhere.example/m.json', GENUINE);
  await expect(user.wallet.connectByLink(link)).rejects.toMatchObject({ code: 'link-refused' });
});

it('a manifest on a file host is a warning that says where it is kept', async () => {
  const user = rig.open();
  const { app, link } = appWithManifest('https://raw.githubusercontent.com/gems/shop/main/m.json', GENUINE);
  const findings = { 'origin-unverified': expect.stringContaining('kept on raw.githubusercontent.com') };
  await user.wallet.connectByLink(link);
  expect(await reviewed(user)).toMatchObject({ host: 'gemshop.example', name: 'Gem Shop' });
  await user.approve();
  await app.event('connect');
  app.post(sign);
  expect((await reviewed(user)).findings).toEqual(findings);
});

it.each([
  ['a well-known site', 'raw.githubusercontent.com', 'https://getgems.io'],
  ['its neighbour', 'thief.github.io', 'https://gems.github.io'],
])('a file host cannot speak for %s', async (_, host, claimed) => {
  const user = rig.open();
  await user.wallet.connectByLink(appWithManifest(`https://${host}/m.json`, claimed).link);
  expect(await reviewed(user)).toEqual({ host, findings: { 'origin-mismatch': expect.any(String) } });
});

it('a look-alike of a connected site is caught by page and by link, on connect and on every request', async () => {
  const user = rig.open();
  const genuine = await user.connectPage(GENUINE);
  const lookalike = expect.stringMatching(/^gernshop\.example looks like gemshop\.example, which you have connected/);
  const page = user.frame('https://gernshop.example');
  const connected = page.call('connect', 2, connectRequest('https://gernshop.example'));
  expect(await reviewed(user)).toEqual({ host: 'gernshop.example', findings: { 'lookalike-site': lookalike } });
  await user.approve();
  await connected;
  for (const [site, findings] of [
    [page, { 'lookalike-site': lookalike }],
    [genuine, {}],
  ] as const) {
    const answered = site.send(sign);
    expect((await reviewed(user)).findings).toEqual(findings);
    await user.reject();
    await answered;
  }
  await user.wallet.connectByLink(linkApp(rig.devnet, 'https://gernshop.example').link());
  expect((await reviewed(user)).findings).toMatchObject({ 'lookalike-site': lookalike });
});

it('a site that could not be examined is a danger, and its name stays withheld', async () => {
  const user = rig.open();
  await user.wallet.connectByLink(linkApp(rig.devnet, GENUINE).link());
  const { approval, knowledge } = await user.shown();
  const { findings, requester } = buildReview(approval, knowledge, { ...noEvidence(), complete: true });
  expect([findings[0], requester.name]).toEqual([
    expect.objectContaining({ id: 'lookalike-site', level: 'danger' }),
    undefined,
  ]);
});
