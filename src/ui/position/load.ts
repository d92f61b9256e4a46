import { chainOf } from '../../extension/platform';
import type { OwnedItem } from '../../portfolio';
import { type Holder, type Reading, readPosition } from '../../position';
import { type LocalChain, openLocalChain, startEmulator } from '../../preview';
import { addressesOf, type PendingPayout, payoutsAmong, readPool } from '../../staking';
import { venuesOn } from '../../swap';
import { mayIssuePayouts } from '../../tokens';
import type { Network } from '../../ton';
import type { Account } from '../../wallet';
import { indexerOf } from '../chain-data';

const openChain = (network: Network): LocalChain => openLocalChain(chainOf(network, 'normal'), startEmulator());

export function loadPosition({ network }: Account, holder: Holder, last?: Reading): Promise<Reading> {
  const [chain, indexer, venues] = [chainOf(network, 'normal'), indexerOf(network), venuesOn(network)];
  return readPosition({ chain, indexer, venues, openChain: () => openChain(network) }, holder, last);
}

/** Whoever holds them. Ordinary items cost one request, and no emulator. */
export async function loadPayouts({ network }: Account, items: Required<OwnedItem>[]): Promise<PendingPayout[]> {
  const collections = await chainOf(network, 'normal').accountStates([
    ...new Set(items.map((item) => item.collection)),
  ]);
  const issuers = collections.filter(mayIssuePayouts).map(({ address }) => address);
  const likely = items.filter(({ collection }) => issuers.includes(collection));
  if (likely.length === 0) return [];
  const chain = openChain(network);
  try {
    const [pool, states] = await Promise.all([readPool(chain), chain.read(addressesOf(likely))]);
    return await payoutsAmong(chain, pool, likely, states);
  } finally {
    chain.close();
  }
}
