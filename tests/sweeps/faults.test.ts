import { describe, expect, it } from 'vitest';
import type { DevnetRequest } from '../devnet';
import { approve, callBridge, connectedApp, connectedSite, useLoupe } from '../e2e/support/site';
import { findingsOf, press, until } from '../harness';
import { isBroadcast, payment, readSigned, rpc } from '../support/requests';

const loupe = useLoupe();
const pay = (id = 1) => rpc('sendTransaction', payment(loupe().devnet), id);
const outbox = () => loupe().wallet.outbox(`mainnet/${loupe().devnet.wallet.toRawString()}`);
const queued = (count: number) =>
  until(`${count} queued requests`, async () => (await loupe().wallet.approvalQueue()).count === count);
let sites = 0;
const newOrigin = () => `https://site${++sites}.example`;

/** Stops the worker while it waits for the next matching request, which the services act on or never see. */
function stopDuring(matches: (request: DevnetRequest) => boolean, actedOn: boolean): Promise<void> {
  return new Promise((resolve) => {
    loupe().devnet.intercept(async (request, real) => {
      if (!matches(request)) return undefined;
      loupe().devnet.intercept();
      if (actedOn) await real();
      await loupe().stopWorker();
      resolve();
      return 'drop';
    });
  });
}

async function expectOneTransfer(seqno: number, boc: string): Promise<void> {
  const { devnet } = loupe();
  await until(
    'the confirmation',
    async () => (await outbox()).find((entry) => entry.boc === boc)?.status === 'confirmed',
  );
  expect(new Set(devnet.requests.filter(isBroadcast).map(({ body }) => JSON.parse(body).boc))).toEqual(new Set([boc]));
  expect(devnet.signer.seqno()).toBe(seqno + 1);
  await queued(0);
}

const TRANSPORTS = {
  async injected() {
    const site = await connectedSite(loupe(), newOrigin());
    return (request) => callBridge(site, 'send', request);
  },
  async bridge() {
    const app = await connectedApp(loupe(), newOrigin());
    return async (request) => {
      app.post(request);
      const answer = await app.answerTo(request.id);
      expect(app.answersTo(request.id)).toHaveLength(1);
      return answer;
    };
  },
};

describe.each(Object.keys(TRANSPORTS))('over the %s transport, one answer and one transfer', (transport) => {
  async function start() {
    const send = await TRANSPORTS[transport]();
    loupe().devnet.requests.length = 0;
    return { send, seqno: loupe().devnet.signer.seqno() };
  }

  it('when the worker stops with it queued, in review, and replied', async () => {
    const { send, seqno } = await start();
    const { nextApproval, stopWorker } = loupe();
    const ahead = send(pay(1));
    const first = await nextApproval();
    const reply = send(pay(2));
    await queued(2);
    await stopWorker();
    await press(first, 'Reject');
    expect(await ahead).toMatchObject({ id: '1', error: { code: 300 } });
    const approval = await nextApproval();
    await stopWorker();
    await findingsOf(approval);
    await stopWorker();
    await approve(approval);
    const { result } = await reply;
    await stopWorker();
    await expectOneTransfer(seqno, result);
  });

  it.each([
    ['approved', ({ path }) => path.includes('getAddressInformation'), false],
    ['signed', isBroadcast, false],
    ['broadcast', isBroadcast, true],
  ] as const)('when the worker stops with it %s', async (_, step, actedOn) => {
    const { send, seqno } = await start();
    const reply = send(pay());
    const approval = await loupe().nextApproval();
    await findingsOf(approval);
    const stopped = stopDuring(step, actedOn);
    await approve(approval);
    await stopped;
    // A page wakes the worker by calling again; otherwise an alarm would, within half a minute.
    await loupe().wallet.state();
    await expectOneTransfer(seqno, (await reply).result);
  });
});

describe('a request', () => {
  it.each([
    ['closes', (site) => site.close()],
    ['navigates', (site) => site.goto('https://elsewhere.example')],
    ['reloads', (site) => site.reload()],
  ])('is withdrawn when its tab %s', async (_, leave) => {
    const site = await connectedSite(loupe(), newOrigin());
    void callBridge(site, 'send', pay());
    const approval = await loupe().nextApproval();
    await leave(site);
    await until('the window to close', () => approval.isClosed());
    await queued(0);
  });

  it('survives locking in review, and a double click on Approve signs it alone', async () => {
    const { devnet, wallet, password, nextApproval } = loupe();
    const site = await connectedSite(loupe(), newOrigin());
    const seqno = devnet.signer.seqno();
    devnet.requests.length = 0;
    const replies = [1, 2].map((id) => callBridge(site, 'send', pay(id)));
    const approval = await nextApproval();
    await queued(2);
    await wallet.lock();
    await approval.getByLabel('Password').first().fill(password);
    await approval.getByRole('button', { name: 'Unlock' }).click();
    await approval.getByRole('button', { name: 'Approve' }).dblclick({ delay: 60 });
    const { result } = await replies[0];
    await press(await nextApproval(), 'Reject');
    expect(await replies[1]).toMatchObject({ error: { code: 300 } });
    await expectOneTransfer(seqno, result);
  });
});

it('a window that a stopped worker had not written down is closed, and one in a tab is not', async () => {
  const { extensionPage, extensionUrl, approvalWindow, openExtension, stopWorker, wallet, context } = loupe();
  await until('earlier windows to close', () => !context.pages().some((page) => page.url().includes('approval.html')));
  await (await extensionPage()).evaluate(
    (url) => chrome.windows.create({ url, type: 'popup' }),
    extensionUrl('approval.html'),
  );
  const stray = await approvalWindow();
  const tab = await openExtension('approval.html');
  await stopWorker();
  await wallet.state();
  await until('the window to close', () => stray.isClosed());
  expect(tab.isClosed()).toBe(false);
  await tab.close();
});

it('20 requests at once from 3 sites share one window, and each gets its own answer', async () => {
  const { context, devnet, nextApproval } = loupe();
  const pages = [];
  for (const _ of [1, 2, 3]) pages.push(await connectedSite(loupe(), newOrigin()));
  const seqno = devnet.signer.seqno();
  const replies = Array.from({ length: 20 }, (_, id) => callBridge(pages[id % 3], 'send', pay(id)));
  await queued(20);
  for (const _ of [1, 2]) await approve(await nextApproval());
  const approval = await nextApproval();
  expect(context.pages().filter((page) => page.url().includes('approval.html'))).toEqual([approval]);
  await press(approval, 'Reject all');
  const answers = await Promise.all(replies);
  expect(answers.map(({ id }) => Number(id))).toEqual([...replies.keys()]);
  expect(answers.filter(({ error }) => error?.code === 300)).toHaveLength(18);
  expect(answers.flatMap(({ result }) => (result ? readSigned(result).seqno : [])).sort((a, b) => a - b)).toEqual([
    seqno,
    seqno + 1,
  ]);
});

it('after a browser restart an unsent transfer is sent, and a linked app’s request is shown again', async () => {
  const { devnet } = loupe();
  const app = await connectedApp(loupe(), newOrigin());
  const seqno = devnet.signer.seqno();
  devnet.requests.length = 0;
  devnet.broadcasts.hold();
  app.post(pay(1));
  await approve(await loupe().nextApproval());
  const { result } = await app.answerTo(1);
  app.post(pay(2));
  await loupe().nextApproval();
  // Quitting closes the approval window too, which must not count as the user's refusal.
  await loupe().restart();
  devnet.broadcasts.drop();
  await until('the transfer to land while locked', () => devnet.signer.seqno() === seqno + 1);

  const window = await loupe().approvalWindow();
  await window.getByLabel('Password').first().fill(loupe().password);
  await window.getByRole('button', { name: 'Unlock' }).click();
  await press(await loupe().nextApproval(), 'Reject');
  expect(await app.answerTo(2)).toMatchObject({ error: { code: 300 } });
  await expectOneTransfer(seqno, result);
});
