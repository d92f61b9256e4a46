import { expect, it } from 'vitest';
import { decode, encode, seal } from '../../../../src/storage';
import { watchedAccount } from '../../../../src/wallet';
import { until } from '../../../harness/until';
import { connectRequest } from '../../../support/requests';
import { address } from '../../chain/scripted';
import { SITE, useRig } from './rig';

const rig = useRig();

it('refuses a connect, with its cause, while the list of sites is over its budget, and can still unblock', async () => {
  const user = rig.open();
  const blockedHosts = Array.from({ length: 4_000 }, (_, at) => `${`${'x'.repeat(60)}.`.repeat(3)}s${at}.example`);
  const data = await seal(user.profile.deviceKey, 'sites', encode({ sessions: [], blockedHosts }));
  user.profile.local.set('sites', { format: 2, data });
  void user.frame(SITE).call('connect', 2, connectRequest(SITE));
  await user.approve();
  const problem = await until('the cause', async () => (await user.shown()).approval.problem);
  expect(problem).toMatchObject({ id: 'storage.full', values: { title: { id: 'connect.sitesTitle' } } });
  await user.wallet.unblockHost(blockedHosts[0]);
  expect(await user.wallet.blockedHosts()).toHaveLength(3_999);
});

it('opens more accounts than their budget holds, refuses another, and removes one', async () => {
  const { wallet, profile } = rig.open();
  const stored = profile.local.get('accounts') as { data: string };
  const list = decode(stored.data) as { accounts: unknown[] };
  const watched = Array.from({ length: 2_000 }, (_, at) =>
    watchedAccount(address(0x1000 + at), 'mainnet', `Watched ${at}`),
  );
  profile.local.set('accounts', { ...stored, data: encode({ ...list, accounts: [...list.accounts, ...watched] }) });
  await expect(wallet.addWatched(address(0x2000), 'mainnet', '')).rejects.toMatchObject({ code: 'storage-budget' });
  await wallet.removeAccount(watched[0].id);
  expect(await wallet.state()).toMatchObject({ accounts: { length: 2_000 } });
});
