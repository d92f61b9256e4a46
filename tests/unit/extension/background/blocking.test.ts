import { expect, it } from 'vitest';
import { json } from '../../../devnet';
import { until } from '../../../harness/until';
import { linkApp } from '../../../support/link-app';
import { connectRequest, rpc } from '../../../support/requests';
import { says } from '../../../support/says';
import { useRig } from './rig';

const rig = useRig();
const [EVIL, GOOD] = ['https://www.evil.example', 'https://good.example'];
const sign = (fields = {}) => rpc('signData', { type: 'text', text: 'I agree', ...fields }, 1);
const refused = (code: number) => ({ event: 'connect_error', payload: { code } });

it('a subdomain, a blocked frame and a frame on a blocked page are refused at every call', async () => {
  const user = rig.open();
  const good = await user.connectPage(GOOD);
  await user.wallet.blockHost('evil.example');
  for (const page of [user.frame(EVIL), user.frame(EVIL, GOOD), user.frame(GOOD, `${EVIL}:8443`)]) {
    expect(await page.call('connect', 2, connectRequest(GOOD))).toMatchObject(refused(300));
    expect(await page.call('restoreConnection')).toMatchObject(refused(100));
    expect(await page.send(sign())).toMatchObject({ error: { code: 300 } });
    expect(await page.call('disconnect')).toMatchObject({ error: { code: 100 } });
  }
  expect(await good.call('restoreConnection')).toMatchObject({ event: 'connect' });
  expect(await user.wallet.approvalQueue()).toMatchObject({ count: 0, notices: [] });
});

it('blocking ends the sessions, requests and notices that it covers, and no others', async () => {
  const user = rig.open();
  const [app, good] = [await user.connectPage('https://app.evil.example'), await user.connectPage(GOOD)];
  const linked = await user.connectLink('https://m.evil.example');
  await app.send(sign({ network: '-3' }));
  const covered = [user.frame(EVIL).call('connect', 2, connectRequest(EVIL))];
  await user.queued(1);
  covered.push(app.send(sign()), user.frame(GOOD, EVIL).send(sign()));
  void good.send(sign());
  await user.queued(4);
  expect((await user.wallet.approvalQueue()).notices).toHaveLength(1);

  await user.wallet.blockRequester((await user.shown()).approval.id);
  expect(await Promise.all(covered)).toMatchObject([refused(300), { error: { code: 300 } }, { error: { code: 300 } }]);
  await linked.event('disconnect');
  expect(await user.wallet.sites()).toMatchObject([{ host: 'good.example' }]);
  expect(await user.wallet.approvalQueue()).toMatchObject({ count: 1, notices: [] });
  await user.wallet.unblockHost('evil.example');
  expect(await user.wallet.blockedHosts()).toEqual([]);
});

it('a site that is blocked while its manifest loads does not get to ask', async () => {
  const user = rig.open();
  rig.devnet.intercept(async ({ path }) => {
    if (path.includes('manifest')) await user.wallet.blockHost('evil.example');
  });
  expect(await user.frame(EVIL).call('connect', 2, connectRequest(EVIL))).toMatchObject(refused(300));
});

it.each([
  ['clicked on it', GOOD, `${GOOD}/m.json`, EVIL],
  ['that claims it', EVIL, `${GOOD}/m.json`, GOOD],
  ['whose manifest it keeps', GOOD, `${EVIL}/m.json`, GOOD],
])('a link %s is refused, and both sides hear why', async (_, url, manifestUrl, clickedOn) => {
  const user = rig.open();
  await user.wallet.blockHost('evil.example');
  rig.devnet.serve(manifestUrl, json({ url, name: 'App', iconUrl: '' }));
  const app = linkApp(rig.devnet);
  user.clickLink(app.link({ r: JSON.stringify({ ...connectRequest(url), manifestUrl }) }), clickedOn);
  expect((await app.event('connect_error')).payload).toEqual({ code: 300, message: 'The user has blocked this site' });
  const notice = await until('the notice', async () => (await user.wallet.approvalQueue()).notices[0]);
  expect(notice.text).toEqual(says(/blocked evil\.example.*unblock/));
});
