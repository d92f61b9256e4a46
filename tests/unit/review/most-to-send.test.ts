import { comment, toNano } from '@ton/core';
import { afterAll, expect, test } from 'vitest';
import { mostToSend } from '../../../src/evidence';
import { toBoc } from '../../../src/ton';
import { liveChain } from '../preview/live-chain';
import { noEmulator, openStage } from './stage';

const { devnet, portsFor } = await openStage();
afterAll(() => devnet.close());

test.each([
  ['v5r1', false, 'a'.repeat(4000), {}, '0.0002'],
  ['v4r2', true, '', {}, '0.0002'],
  ['v3r2', false, 'memo', { ports: noEmulator }, '0.02'],
] as const)(
  'Max from a %s wallet goes through a day later, and leaves only dust',
  async (version, deployed, text, options, dust) => {
    const wallet = await devnet.addWallet(`sweeper ${version}`, { version, deployed, balance: toNano('55.5') });
    const { intent, send } = liveChain(devnet, wallet);
    const to = devnet.friend.address.toRawString();
    const message = { to, givenAddress: to, bounce: false, body: toBoc(comment(text)) };
    const everything = { ...message, amount: devnet.balanceOf(wallet.address), wholeBalance: true as const };
    const amount = await mostToSend(intent().account, everything, portsFor(options));
    devnet.passTime(86_400);
    const trace = await send(intent({ ...message, amount }));
    expect(trace.children.map((hop) => hop.message.value)).toEqual([amount]);
    expect(devnet.balanceOf(wallet.address)).toBeLessThanOrEqual(toNano(dust));
  },
);
