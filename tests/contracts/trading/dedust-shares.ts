import type { Address } from '@ton/core';
import type { Devnet } from '../../devnet';
import { withConstantGetter } from '../../devnet/chain/code';
import { type Exchange, inPoolOrder, type Reserve } from './dedust';

/** A pool of the stand-in that trades no more, and has issued a thousand shares: so many of them to the account. */
export async function addSharedPool(devnet: Devnet, exchange: Exchange, a: Reserve, b: Reserve, held: bigint) {
  const address: Address = await exchange.addPool(a, b);
  const state = () => devnet.blockchain.stateOf(address);
  // What a pool was created with comes first in its data, where a jetton master keeps its metadata.
  await devnet.deployJetton({ address, content: state().data!.refs[0] });
  await devnet.mintJetton(address, devnet.wallet, held);
  await devnet.mintJetton(address, devnet.creator.address, 1_000n - held);
  const reserves = inPoolOrder(a, b).map(([, amount]) => amount);
  return devnet.deploy({
    address,
    code: withConstantGetter(state().code!, 'get_reserves', reserves),
    data: state().data!,
  });
}
