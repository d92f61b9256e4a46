import { type Address, toNano } from '@ton/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pendingPayouts, quoteStaking, readPool, type StakingAction, stakingTransfer } from '../../../src/staking';
import type { Devnet } from '../../devnet';
import { govern, openTradingStage, type TradingStage } from './stage';

export interface StakingContracts {
  pool: Address;
  tsTonMaster: Address;
}

/** Quotes and messages against a pool with Tonstakers' interface. */
export function stakingTests(install: (devnet: Devnet) => Promise<StakingContracts>): void {
  let stage: TradingStage;
  let devnet: Devnet;
  let contracts: StakingContracts;

  const held = () => devnet.jettonBalance(contracts.tsTonMaster, devnet.wallet);

  async function prepare(action: StakingAction, amount: bigint) {
    const pool = await readPool(stage.chain);
    const shown = quoteStaking(action, amount, pool);
    const jettonWallet = (await devnet.jettonWalletOf(contracts.tsTonMaster, devnet.wallet)).toRawString();
    const request = { account: stage.account, action, amount, jettonWallet, shown, pool };
    return { request, shown, transfer: stakingTransfer(request) };
  }

  beforeAll(async () => {
    stage = await openTradingStage();
    devnet = stage.devnet;
    contracts = await install(devnet);
    await stage.send((await prepare('stake', toNano(500))).transfer);
  });
  afterAll(() => devnet?.close());

  test('an unstake that the pool cannot pay at once is said, and gives the tsTON back if it is sent anyway', async () => {
    const { transfer } = await prepare('unstake-now', toNano(100));
    const [balance, before] = [devnet.balanceOf(contracts.pool), await held()];
    await devnet.setBalance(contracts.pool, toNano('60.5'));
    await expect(prepare('unstake-now', toNano(100))).rejects.toThrow('only 50.49 GRAM at once');
    await stage.send(transfer);
    expect(await held()).toBe(before);
    expect((await stage.lastEvent()).operations).toEqual([['unstake-refund', -toNano(100), toNano(100)]]);
    expect(await stage.refunds(transfer)).toEqual([['jetton', toNano(100), 'refund.unstake']]);
    await devnet.setBalance(contracts.pool, balance);
  });

  test.each(['stake', 'unstake-now'] as const)(
    'a small %s that goes through is no refund, though its gas comes back',
    async (action) => {
      const { transfer } = await prepare(action, toNano('0.01'));
      await stage.send(transfer);
      expect(await stage.refunds(transfer)).toEqual([]);
    },
  );

  test('more than the round can pay is refused', async () => {
    const { rate } = await readPool(stage.chain);
    await expect(prepare('unstake-later', rate.tokens)).rejects.toThrow('when the round ends');
  });

  test('a payout is pending only if the pool’s own collection made it, for this owner', async () => {
    const { transfer, shown } = await prepare('unstake-later', toNano(10));
    await stage.send(transfer);
    expect(await stage.refunds(transfer)).toEqual([]);
    const pool = await readPool(stage.chain);
    const payouts = await pendingPayouts(stage.chain, stage.indexer, pool, stage.account.address);
    expect(payouts).toMatchObject([{ kind: 'withdrawal', amount: toNano(10), worth: shown.amountOut }]);
    const lying = { ownedInCollection: async () => [payouts[0]!.address, devnet.nft.toRawString()] };
    expect(await pendingPayouts(stage.chain, lying, pool, stage.account.address)).toEqual(payouts);
    expect(await pendingPayouts(stage.chain, lying, pool, devnet.friend.address.toRawString())).toEqual([]);
  });

  test('a pool that stops paying at once, closes or halts is said before anything is asked', async () => {
    const { request } = await prepare('stake', toNano(5));
    await govern(devnet, contracts.pool, { optimistic: false, open: true });
    await expect(prepare('unstake-now', toNano(1))).rejects.toThrow('only at the round’s end');
    expect((await prepare('stake', toNano(5))).shown.deferred).toBe(true);
    const pool = await readPool(stage.chain);
    expect(() => stakingTransfer({ ...request, pool })).toThrow('terms have just changed');

    await govern(devnet, contracts.pool, { optimistic: true, open: false });
    await expect(prepare('stake', toNano(5))).rejects.toThrow('not taking new stakes');
    expect((await prepare('unstake-now', toNano(1))).shown.deferred).toBe(false);

    await govern(devnet, contracts.pool, 'halt');
    for (const action of ['stake', 'unstake-now', 'unstake-later'] as const)
      await expect(prepare(action, toNano(1))).rejects.toThrow('halted');
  });
}
