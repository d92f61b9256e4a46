import type { RawAddress } from '../ton';
import { coins, jettonOfMaster } from './assets';
import type { Amount } from './review';
import type { Scene } from './scene';

/** A sale's price in the coin, or in the jetton of its `wallet`: in raw units unless a master has vouched for that. */
export function priceAmount(scene: Scene, wallet: RawAddress | undefined, value: bigint): Amount {
  if (!wallet) return coins(value);
  const claim = scene.evidence.jettonWallets[wallet];
  const master = claim?.verdict === 'verified' ? claim.data?.master : undefined;
  return master ? jettonOfMaster(scene, master, value).amount : { value, decimals: 0 };
}
