import { expect, test } from 'vitest';
import { json } from '../devnet';
import { createRateLimits } from '../devnet/rate-limit';
import { saveApiKeys } from '../support/api-keys';
import { emptyProfile } from '../unit/extension/background/browser';
import { useRig } from '../unit/extension/background/rig';

const rig = useRig();

test('a key on tonapi’s free plan is refused once, when it is saved, and not again after the worker stops', async () => {
  const { devnet } = rig;
  const freePlan = createRateLimits();
  freePlan.enforce(true);
  devnet.setRateLimits(true);
  devnet.setLatency(350);
  const refused: string[] = [];
  devnet.intercept(({ host, path }) => {
    if (host !== 'tonapi.io' || freePlan.admits(host, 1_000)) return undefined;
    refused.push(path);
    return json({ error: 'rate limit: limit for tier' }, 429);
  });
  const user = rig.open(await emptyProfile());
  const four = () =>
    Promise.all(devnet.nfts.map((nft) => user.wallet.chain('mainnet', 'urgent', 'accountLabel', [nft.toRawString()])));

  await saveApiKeys(user.wallet);
  await four();
  // The worker is stopped only when it has been idle.
  freePlan.enforce(true);
  user.stopWorker();
  await four();
  await four();
  expect(refused).toEqual(['/v2/liteserver/get_time']);
});
