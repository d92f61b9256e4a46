import { describe, expect, it } from 'vitest';
import { barePage } from '../dapp/bare-pages';
import { press } from '../harness';
import { payment } from '../support/requests';
import { connectedWallet, lasting } from './support/clients';
import { mainJobOn } from './support/main-job';
import { approve, useLoupe } from './support/site';

const loupe = useLoupe();

describe('the main job on ui5', () => mainJobOn('ui5', loupe));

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
