import { Cell, internal } from '@ton/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Devnet, startDevnet } from '../devnet';
import { data } from './data';
import { installDedust, installTonstakers } from './real-contracts';

let devnet: Devnet;
beforeAll(async () => {
  devnet = await startDevnet();
});
afterAll(() => devnet.close());

it('DeDust on the devnet pays what its snapshot recorded', async () => {
  const { nativeVault, usdtMaster } = await installDedust(devnet);
  const { attach, body, usdtOut } = data('dedust-devnet.json').checks;
  await devnet.signer.send(internal({ to: nativeVault, value: BigInt(attach), body: Cell.fromBase64(body) }));
  expect(await devnet.jettonBalance(usdtMaster, devnet.wallet)).toBe(1_250_000_000n + BigInt(usdtOut));
});

it('Tonstakers on the devnet mints what its snapshot recorded', async () => {
  const { pool, tsTonMaster } = await installTonstakers(devnet);
  const { attach, body, tsTonOut } = data('tonstakers-devnet.json').checks;
  await devnet.signer.send(internal({ to: pool, value: BigInt(attach), body: Cell.fromBase64(body) }));
  expect(await devnet.jettonBalance(tsTonMaster, devnet.wallet)).toBe(BigInt(tsTonOut));
});
