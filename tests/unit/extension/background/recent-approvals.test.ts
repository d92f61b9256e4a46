import { expect, it } from 'vitest';
import { RECENT_SECONDS } from '../../../../src/review';
import { until } from '../../../harness/until';
import { rpc } from '../../../support/requests';
import { type User, useRig } from './rig';

const rig = useRig();
const LOSS = [{ holding: 'coin', share: 0.4 }];

/** A site with this many transfers in the queue. */
async function queued(count: number) {
  const user = rig.open();
  const page = await user.connectPage();
  const messages = [{ address: rig.devnet.friend.address.toString(), amount: '1000000' }];
  for (let id = 1; id <= count; id += 1) {
    void page.send(rpc('sendTransaction', { messages }, id));
    await user.queued(id);
  }
  return user;
}

async function approve(user: User, loss: any = LOSS) {
  const { id, intentHash } = (await user.shown()).approval;
  await user.wallet.approve({ id, intentHash, loss });
  return { id, intentHash };
}

const seen = async (user: User) => (await user.shown()).knowledge.recentApprovals;

it('shows a queued request what the one before it lost, once, across a stop, and for a while', async () => {
  const user = await queued(2);
  expect(await seen(user)).toEqual([]);
  const decision = await approve(user);
  await user.wallet.approve({ ...decision, loss: [{ holding: 'coin', share: 0.1 }] });
  await user.queued(1);
  user.stopWorker();
  expect(await seen(user)).toEqual([{ host: 'app.example', loss: LOSS }]);
  user.faults.clockOffsetMs = RECENT_SECONDS * 1000;
  expect((await user.wallet.approvalQueue()).current?.knowledge.recentApprovals).toEqual([]);
});

it('forgets an approval that ends unsigned', async () => {
  const user = await queued(2);
  rig.devnet.intercept(() => 'drop');
  await approve(user);
  await until('the failure', async () => (await user.shown()).approval.problem);
  expect(await seen(user)).toEqual([]);
  await user.reject();
  await user.queued(1);
  expect(await seen(user)).toEqual([]);
});

it('keeps only the largest shares, and approves even when it can keep none', async () => {
  const user = await queued(3);
  const many = Array.from({ length: 300 }, (_, at) => ({ holding: `nft/${at}`, share: at / 200 }));
  await approve(user, [{ holding: 'x'.repeat(9999), share: 1 }, ...many]);
  await user.queued(2);
  user.faults.failsWrite = (key) => key === 'recent-approvals';
  await approve(user);
  await user.queued(1);
  expect((await seen(user))?.map(({ loss }) => loss)).toEqual([
    many.slice(200, 264).map(({ holding }) => ({ holding, share: 1 })),
  ]);
  expect(await user.wallet.outbox(user.accountId)).toHaveLength(2);
});
