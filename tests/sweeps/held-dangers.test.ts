import { expect, test } from 'vitest';
import { callBridge, connectedSite, useLoupe } from '../e2e/support/site';
import { findingsOf } from '../harness';
import { rpc } from '../support/requests';

const loupe = useLoupe();

test('a danger outlives locking the wallet, when the check that raised it can no longer finish', async () => {
  const { devnet, wallet, password } = loupe();
  const site = await connectedSite(loupe(), 'https://app.example');
  const thief = (await devnet.addWallet('thief')).address;
  devnet.label(thief, { scam: true });
  void callBridge(
    site,
    'send',
    rpc('sendTransaction', { messages: [{ address: thief.toString(), amount: '3000000000' }] }),
  );
  const approval = await loupe().nextApproval();
  expect(await findingsOf(approval)).toEqual(['scam-recipient']);

  await wallet.lock();
  await approval.getByLabel('Password', { exact: true }).waitFor();
  devnet.intercept(({ host }) => (host === 'tonapi.io' ? 'drop' : undefined));
  await wallet.unlock(password);
  await approval.getByText('tonapi.io could not be reached').first().waitFor({ state: 'attached' });
  expect(await findingsOf(approval)).toEqual(['scam-recipient']);
});
