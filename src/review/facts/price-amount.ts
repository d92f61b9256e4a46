import type { RawAddress } from '../../ton';
import { coins, jettonOfMaster } from './asset-names';
import type { Amount } from './names';
import type { Scene } from './transfer';
import { vouchingMaster } from './verification';

/** A sale's price in the coin, or in the jetton of its `wallet`: in raw units unless a master has vouched for that. */
export function priceAmount(scene: Scene, wallet: RawAddress | undefined, value: bigint): Amount {
  if (!wallet) return coins(value);
  const master = vouchingMaster(scene, wallet);
  return master ? jettonOfMaster(scene, master, value).amount : { value, decimals: 0 };
}
