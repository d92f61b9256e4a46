import type { RawAddress } from '../ton';
import { coins, jettonOfMaster } from './assets';
import type { Amount } from './review';
import type { Scene } from './scene';
import { vouchingMaster } from './standing';

/** A sale's price in the coin, or in the jetton of its `wallet`: in raw units unless a master has vouched for that. */
export function priceAmount(scene: Scene, wallet: RawAddress | undefined, value: bigint): Amount {
  if (!wallet) return coins(value);
  const master = vouchingMaster(scene, wallet);
  return master ? jettonOfMaster(scene, master, value).amount : { value, decimals: 0 };
}
