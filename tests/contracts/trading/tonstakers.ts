import { Address, beginCell, toNano } from '@ton/core';
import { TONSTAKERS_POOL, TSTON_MASTER } from '../../../src/registry';
import { type Devnet, onChainContent } from '../../devnet';
import { codeOf } from './code';

/** Small contracts with Tonstakers' interface, at its addresses. A tsTON is worth 1.125 GRAM. */
export async function standInForTonstakers(devnet: Devnet) {
  const [pool, tsTonMaster] = [Address.parse(TONSTAKERS_POOL), Address.parse(TSTON_MASTER)];
  const metadata = onChainContent({ name: 'Tonstakers TON', symbol: 'tsTON', decimals: '9' });
  await devnet.deploy({
    address: tsTonMaster,
    code: await codeOf('tston-master'),
    data: beginCell()
      .storeAddress(pool)
      .storeRef(metadata)
      .storeRef(await codeOf('tston-wallet'))
      .endCell(),
  });
  const collection = beginCell()
    .storeUint(0, 64)
    .storeAddress(pool)
    .storeRef(onChainContent({ name: 'Withdrawal Payout' }));
  const payoutCollection = await devnet.deploy({
    code: await codeOf('payout-collection'),
    data: collection.storeRef(await codeOf('payout-item')).endCell(),
  });
  const optimisticAndOpen = 0b011;
  const data = beginCell().storeUint(optimisticAndOpen, 3).storeCoins(toNano(9_000_000)).storeCoins(toNano(8_000_000));
  data.storeCoins(0).storeAddress(tsTonMaster).storeAddress(payoutCollection);
  await devnet.deploy({
    address: pool,
    code: await codeOf('tonstakers-pool'),
    data: data.endCell(),
    balance: toNano(1000),
  });
  devnet.label(tsTonMaster, { verification: 'whitelist', price: 3.6 });
  return { pool, tsTonMaster, payoutCollection };
}
