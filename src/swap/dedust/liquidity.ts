import type { AccountState } from '../../chain';
import { dedustContract } from '../../registry';
import { callGetter, type GetMethods, jettonMasterData } from '../../tokens';
import { toCell } from '../../ton';
import type { Liquidity, SwapAsset } from '../venue';

export function pairOf({ address, data }: AccountState): SwapAsset[] | undefined {
  return data === undefined ? undefined : dedustContract(address, toCell(data), 'mainnet')?.pair;
}

export async function holdingsOf(
  chain: GetMethods,
  state: AccountState,
): Promise<Omit<Liquidity, 'venue'> | undefined> {
  const [pair, pool] = [pairOf(state), state.address];
  if (!pair) return undefined;
  const [shares, reserves] = await Promise.all([
    jettonMasterData(chain, pool),
    callGetter(chain, pool, 'get_reserves', [], (stack) => pair.map((asset, at) => ({ asset, amount: stack.int(at) }))),
  ]);
  return shares && reserves && { pool, supply: shares.totalSupply, reserves };
}
