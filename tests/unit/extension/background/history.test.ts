import { beginCell, internal, toNano } from '@ton/core';
import { expect, it } from 'vitest';
import { until } from '../../../harness/until';
import { madeUpHistory } from '../../../support/history/made-up';
import { type User, useRig } from './rig';

const rig = useRig();
const payee = (number: number) => `0:${number.toString(16).padStart(64, '0')}`;
const range = (from: number, count: number) => Array.from({ length: count }, (_, at) => payee(from + at));
const load = (user: User, beforeLt?: bigint): Promise<any> =>
  user.wallet.indexer('mainnet', 'events', [rig.devnet.wallet.toRawString(), beforeLt]);

async function pay(user: User, to: string) {
  await user.wallet.requestTransfer(user.accountId, {
    messages: [{ to, givenAddress: to, amount: 1_000_000n, bounce: false }],
  } as any);
}

async function knowledgeOf(user: User) {
  await pay(user, payee(0xffffff));
  const { knowledge } = await user.shown();
  await user.reject();
  await user.queued(0);
  return knowledge;
}

/** Loads a history in which the account paid each of these, newest first. */
async function loadHistory(user: User, payees: string[]) {
  const account = rig.devnet.wallet.toRawString();
  const oldestFirst = payees.toReversed();
  rig.devnet.intercept(
    madeUpHistory({ account, count: () => payees.length, payment: (at) => ({ to: oldestFirst[at], amount: 1n }) }),
  );
  for (let page = await load(user); page.next; ) page = await load(user, page.next);
}

it('claims to know everyone only while every seqno is accounted for', async () => {
  const { devnet } = rig;
  const user = rig.open();
  const claimed = () => until('the claim', async () => (await knowledgeOf(user)).historySeqno);
  const elsewhere = (...to: string[]) =>
    devnet.signer.send(...to.map((each) => internal({ to: each, value: toNano('0.01'), bounce: false })));
  expect((await knowledgeOf(user)).historySeqno).toBeUndefined();
  await load(user);
  expect(await claimed()).toBe(1);

  await pay(user, payee(1));
  await user.approve();
  await user.settled();
  user.stopWorker();
  expect(await knowledgeOf(user)).toMatchObject({ historySeqno: 2 });

  await elsewhere(payee(2), payee(3));
  await pay(user, payee(4));
  await user.approve();
  await user.queued(0);
  await user.settled();
  expect((await knowledgeOf(user)).historySeqno).toBeUndefined();
  await load(user);
  expect(await claimed()).toBe(4);
  expect((await knowledgeOf(user)).pastRecipients).toEqual(expect.arrayContaining(range(1, 4)));
  user.faults.clockOffsetMs = 660_000;
  expect((await knowledgeOf(user)).historySeqno).toBeUndefined();
});

it.each([
  [
    'the index is behind',
    async () => {
      await rig.devnet.lag.freeze('tonapi', 'toncenter-index');
      await rig.devnet.signer.send(internal({ to: payee(5), value: 1n, bounce: false }));
    },
  ],
  [
    'an NFT went to someone who is not recorded',
    async () => {
      const { devnet } = rig;
      const body = beginCell()
        .storeUint(0x5fcc3d14, 32)
        .storeUint(0, 64)
        .storeAddress(devnet.creator.address)
        .storeUint(0, 8)
        .endCell();
      await devnet.signer.send(internal({ to: devnet.nft, value: toNano('0.05'), body }));
    },
  ],
])('makes no claim when %s', async (_, happen) => {
  const user = rig.open();
  await happen();
  await load(user);
  await rig.devnet.lag.catchUp();
  // Queued behind the check of the seqno, if there is one.
  await user.wallet.chain('mainnet', 'normal', 'accountStates', [[payee(0)]]);
  expect((await knowledgeOf(user)).historySeqno).toBeUndefined();
});

it('keeps the newest payees, however many older ones are loaded or known', async () => {
  const user = rig.open();
  await pay(user, payee(9));
  await user.approve();
  await user.settled();
  await loadHistory(user, range(10_000, 2_600));
  const first = await knowledgeOf(user);
  expect(first.historySeqno).toBeUndefined();
  expect(first.pastRecipients.toSorted()).toEqual([payee(9), ...range(10_000, 1_999)]);

  const oldest = first.pastRecipients.at(-1);
  await pay(user, oldest!);
  await user.approve();
  await user.queued(0);
  await loadHistory(user, range(20_000, 300));
  expect((await knowledgeOf(user)).pastRecipients).toEqual(
    expect.arrayContaining([oldest, payee(9), ...range(20_000, 300)]),
  );
});
