import type { Cell } from '@ton/core';
import type { AccountState } from '../../chain';
import { LoupeError, msg } from '../../i18n';
import { type KnownContract, STONFI_ROUTERS } from '../../registry';
import { checkJettonWallet, type GetMethods } from '../../tokens';
import { type RawAddress, toCell } from '../../ton';
import type { Liquidity, Pools, SwapAsset } from '../venue';
import { masterOf, NAME, ownPoolData, poolData } from './getters';

const POOL: KnownContract = { name: 'STON.fi pool', role: 'jetton-master', family: NAME, trust: 'operated' };

export const pools: Pools = {
  vouchedBy: async (chain, router, pool) =>
    STONFI_ROUTERS.includes(router) && (await ownPoolData(chain, router, pool)) ? POOL : undefined,
  reservesOf: async (chain, pool, known) => (known === POOL ? poolData(chain, pool) : undefined),
};

function firstAddressIn(cell: Cell): RawAddress | [] {
  try {
    return cell.beginParse().loadAddress().toRawString();
  } catch {
    return [];
  }
}

/** A pool's data starts with its router, or one of the data's own cells does. */
export function routerNamedBy({ data }: AccountState): RawAddress | undefined {
  const root = data === undefined ? undefined : toCell(data);
  return root && [root, ...root.refs].flatMap(firstAddressIn).find((address) => STONFI_ROUTERS.includes(address));
}

/** Anyone can open a pool for a contract that only claims to be the router's wallet, so its master is asked. */
async function assetIn(chain: GetMethods, router: RawAddress, wallet: RawAddress): Promise<SwapAsset | undefined> {
  const { verdict, data } = await checkJettonWallet(chain, wallet);
  if (verdict === 'unchecked') throw new LoupeError('venue-unreadable', msg('swap.venueUnreadable', { venue: NAME }));
  if (verdict === 'failed' || data?.owner !== router) return undefined;
  return data.master === masterOf('coin', router) ? 'coin' : data.master;
}

const ADDRESS_BITS = 267;

/** Its `get_jetton_data` fails at some addresses. Its code cannot change, so neither can its data's layout. */
function supplyInV1(data: Cell): bigint {
  const routerFeesAndWallets = ADDRESS_BITS + 3 * 8 + 2 * ADDRESS_BITS;
  return data.beginParse().skip(routerFeesAndWallets).loadCoins();
}

/** Of a pool of any kind: each pays for its shares with the same part of both reserves. */
export async function liquidityOf(chain: GetMethods, state: AccountState): Promise<Liquidity | undefined> {
  const [router, pool] = [routerNamedBy(state), state.address];
  const data = router && (await ownPoolData(chain, router, pool));
  if (!router || !data || !state.data) return undefined;
  const assets = await Promise.all(data.wallets.map((wallet) => assetIn(chain, router, wallet)));
  if (!assets.every((asset) => asset !== undefined)) return undefined;
  const reserves = assets.map((asset, at) => ({ asset, amount: data.reserves[at] ?? 0n }));
  return { venue: NAME, pool, supply: data.supply ?? supplyInV1(toCell(state.data)), reserves };
}
