import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { jettonTransferMessage } from '../../src/wallet';
import { callBridge, connectedSite } from '../e2e/support/site';
import { findingsOf, type Harness, launch, press, until } from '../harness';
import { rpc } from '../support/requests';

let loupe: Harness;
let site: Page;

beforeAll(async () => {
  loupe = await launch({ apiKeys: false });
  site = await connectedSite(loupe, 'https://app.example');
});
afterAll(() => loupe?.close());

const askedOfTonapi = () =>
  loupe.devnet.requests.flatMap(({ host, url }) => (host === 'tonapi.io' ? url.pathname : []));

function askToSend(jettonWallet: string, amount: bigint) {
  const { friend, wallet } = loupe.devnet;
  const terms = { recipient: friend.address.toRawString(), refundTo: wallet.toRawString() };
  const message = jettonTransferMessage(jettonWallet, amount, terms, 'mainnet');
  const messages = [{ address: message.givenAddress, amount: String(message.amount), payload: message.body }];
  void callBridge(site, 'send', rpc('sendTransaction', { messages }));
  return loupe.nextApproval();
}

test('without keys, and before Home was ever opened, a token’s worth follows the complete review and is kept', async () => {
  const { devnet } = loupe;
  const holdings = `/v2/accounts/${devnet.wallet.toRawString()}/jettons`;
  let release = () => {};
  const held = new Promise<undefined>((resolve) => {
    release = () => resolve(undefined);
  });
  devnet.intercept(({ url }) => (url.pathname === holdings ? held : undefined));

  const first = await askToSend(devnet.jettonWallet.toRawString(), 500_000_000_000n);
  expect(await findingsOf(first)).toEqual([]);
  await until('the request for prices', () => askedOfTonapi().includes(holdings));
  expect(await first.getByText('$20.00').count()).toBe(0);
  release();
  await first.getByText('$20.00').waitFor();
  await press(first, 'Reject');

  const second = await askToSend(devnet.usdtWallet.toRawString(), 25_000_000n);
  expect(await findingsOf(second)).toEqual([]);
  expect(await second.getByText('$25.00').count()).toBe(1);
  expect(askedOfTonapi()).toEqual(['/v2/wallet/emulate', holdings, '/v2/wallet/emulate']);
});
