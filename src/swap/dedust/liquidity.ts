import type { AccountState } from '../../chain';
import { dedustContract } from '../../registry';
import { type GetMethods, jettonMasterData } from '../../tokens';
import { toCell } from '../../ton';
import type { Liquidity, SwapAsset } from '../venue';
import { bothReserves } from './getters';

export function pairOf({ address, data }: AccountState): SwapAsset[] | undefined {
  return data === undefined ? undefined : dedustContract(address, toCell(data), 'mainnet')?.pair;
}

export async function holdingsOf(
  chain: GetMethods,
  state: AccountState,
): Promise<Omit<Liquidity, 'venue'> | undefined> {
  const [pair, pool] = [pairOf(state), state.address];
  if (!pair) return undefined;
  const [shares, amounts] = await Promise.all([jettonMasterData(chain, pool), bothReserves(chain, pool)]);
  const reserves = amounts && pair.map((asset, at) => ({ asset, amount: amounts[at] ?? 0n }));
  return shares && reserves && { pool, supply: shares.totalSupply, reserves };
}
