import { type Builder, beginCell, toNano } from '@ton/core';
import { afterAll, describe, expect, it } from 'vitest';
import { call, op, sendJettons } from '../unit/review/messages';
import { headlines, openStage } from '../unit/review/stage';
import { installDedust, installTonstakers } from './real-contracts';
import { signingOn } from './signing';

const stage = await openStage();
const { devnet } = stage;
afterAll(() => devnet.close());

const me = devnet.wallet;
const dedust = await installDedust(devnet);
const tonstakers = await installTonstakers(devnet);
const { honest } = signingOn(stage, { 'USD₮': dedust.usdtMaster, tsTON: tonstakers.tsTonMaster });

describe('DeDust', () => {
  const params = beginCell().storeUint(0, 32).storeAddress(null).storeAddress(null).storeUint(0, 2);
  const order = (head: Builder, minOut: bigint) =>
    head.storeAddress(dedust.pool).storeBit(false).storeCoins(minOut).storeBit(false).storeRef(params).endCell();

  it('swaps GRAM for USD₮ as the review says', async () => {
    const body = order(op(0xea06185d).storeCoins(toNano(100)), 170_000_000n);
    const { found, changes } = await honest(call(dedust.nativeVault, body, '100.2'));
    expect(headlines(found)[0]).toMatch(/^Swap 100 GRAM .*DeDust/);
    expect(changes['USD₮']).toBe(177_578_546n);
  });

  it('swaps USD₮ for GRAM as the review says', async () => {
    const forward = order(beginCell().storeUint(0xe3a0d482, 32), toNano(99));
    const terms = { refundTo: me, attach: '0.3', forwardAmount: toNano('0.25'), forward };
    const { found, changes } = await honest(sendJettons(dedust.usdtWallet, 177_578_546n, dedust.usdtVault, terms));
    expect(headlines(found)[0]).toMatch(/^Swap 177.578546 USD₮ .*DeDust/);
    expect(changes.GRAM).toBeGreaterThan(toNano('99.7'));
  });
});

describe('Tonstakers', () => {
  const unstake = (amount: bigint, flags: number) => {
    const body = op(0x595f07bc).storeCoins(amount).storeAddress(me).storeMaybeRef(beginCell().storeUint(flags, 2));
    return call(tonstakers.tsTonWallet, body, '1.05');
  };

  it('stakes as the review says', async () => {
    const { changes } = await honest(call(tonstakers.pool, op(0x47d54391), '101'));
    expect(changes.tsTON).toBe(89_335_251_612n);
  });

  it('unstakes at once as the review says', async () => {
    const { changes } = await honest(unstake(toNano(40), 0b01));
    expect(changes.GRAM).toBeGreaterThan(toNano(44));
  });

  it('unstakes for a payout NFT as the review says', async () => {
    const { found } = await honest(unstake(toNano(40), 0b10));
    expect(found.bottomLine?.expected?.map(({ asset }) => asset.kind)).toContain('nft');
  });
});
