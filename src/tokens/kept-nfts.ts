import type { Chain } from '../chain';
import { mentions, type RawAddress, toCell } from '../ton';
import type { GetMethods } from './get-method';
import { nftData } from './nft-getters';

/**
 * Those of the items that the owner still has, though each took a transfer at the logical time given for it. A state from
 * before that time proves nothing.
 */
export async function keptNfts(
  chain: Pick<Chain, 'accountStates'> & GetMethods,
  owner: RawAddress,
  transfers: ReadonlyMap<RawAddress, bigint>,
): Promise<RawAddress[]> {
  const kept: RawAddress[] = [];
  for (const state of transfers.size > 0 ? await chain.accountStates([...transfers.keys()]) : []) {
    const isLater = state.lastTransactionLt >= (transfers.get(state.address) ?? 0n);
    if (
      isLater &&
      state.data &&
      mentions(toCell(state.data), owner) &&
      (await nftData(chain, state.address))?.owner === owner
    )
      kept.push(state.address);
  }
  return kept;
}
