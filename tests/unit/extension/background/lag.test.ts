import { internal } from '@ton/core';
import { afterEach, describe, expect, it } from 'vitest';
import { until } from '../../../harness/until';
import { isBroadcast, payment, readSigned, rpc } from '../../../support/requests';
import { liveChain } from '../../preview/live-chain';
import { type User, useRig } from './rig';

const rig = useRig();
afterEach(() => rig.devnet.lag.catchUp());

const fromAnotherDevice = () => rig.devnet.signer.send(internal({ to: rig.devnet.friend.address, value: 1n }));
const statusOf = async (user: User) => (await user.wallet.outbox(user.accountId))[0].status;

/** Approves a payment, which the site must hear was sent. */
async function pay() {
  const user = rig.open();
  const reply = (await user.connectPage()).send(rpc('sendTransaction', payment(rig.devnet), 1));
  await user.approve();
  return { user, signed: readSigned((await reply).result) };
}

async function afterTwoMoreRounds(): Promise<void> {
  rig.devnet.requests.length = 0;
  const rounds = () => rig.devnet.requests.filter(({ path }) => path.includes('getAddressInformation')).length;
  await until('two more rounds', () => rounds() > 2);
}

describe('a payment that landed', () => {
  it('is confirmed through tonapi while toncenter stands still', async () => {
    await rig.devnet.lag.freeze('toncenter-index', 'toncenter-node');
    const { user } = await pay();
    rig.devnet.passTime(400);
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
  });

  it('stays pending past its deadline while every service stands still', async () => {
    await rig.devnet.lag.freeze('toncenter-index', 'toncenter-node', 'tonapi');
    const { user } = await pay();
    rig.devnet.passTime(400);
    await afterTwoMoreRounds();
    expect(await statusOf(user)).toBe('pending');
    rig.devnet.lag.catchUp();
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
  });

  it('ends as unknown, never as expired, if no index ever has it', async () => {
    await rig.devnet.lag.freeze('toncenter-index', 'tonapi');
    const { user } = await pay();
    rig.devnet.passTime(1_000);
    expect(await user.settled()).toMatchObject({ status: 'unverified' });
  });
});

describe('a broadcast', () => {
  it('takes its seqno from a node when the index is behind', async () => {
    await rig.devnet.lag.freeze('toncenter-index');
    await fromAnotherDevice();
    expect(await (await pay()).user.settled()).toMatchObject({ status: 'confirmed' });
  });

  it('goes through tonapi when toncenter’s node is behind and rejects it', async () => {
    await rig.devnet.lag.freeze('toncenter-node');
    await fromAnotherDevice();
    rig.devnet.passTime(20);
    expect(await (await pay()).user.settled()).toMatchObject({ status: 'confirmed' });
  });

  it('is sent again when no node was ready', async () => {
    rig.devnet.lag.notReady(['toncenter-node', 'tonapi']);
    const { user, signed } = await pay();
    expect([rig.devnet.signer.seqno(), rig.devnet.requests.some(isBroadcast)]).toEqual([signed.seqno, true]);
    rig.devnet.lag.catchUp();
    rig.devnet.passTime(11);
    expect(await user.settled()).toMatchObject({ status: 'confirmed' });
  });
});

describe('tonapi’s preview', () => {
  function previews() {
    const { intent, previews } = liveChain(rig.devnet);
    const to = rig.devnet.friend.address.toRawString();
    return previews(intent({ to, givenAddress: to, bounce: false, amount: 5n }));
  }

  it('reads the seqno again when toncenter’s index is a block behind', async () => {
    await rig.devnet.lag.freeze('toncenter-index');
    await fromAnotherDevice();
    const { device, tonapi } = await previews();
    expect([tonapi.effects.failures, tonapi.effects.sent]).toEqual([[], device.effects.sent]);
  });

  it('is unavailable, and no refusal, while tonapi stays a block behind', async () => {
    await rig.devnet.lag.freeze('tonapi');
    await fromAnotherDevice();
    await expect(previews()).rejects.toThrow('do not yet agree');
  });
});
