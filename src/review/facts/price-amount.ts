import type { RawAddress } from '../../ton';
import { coins, jettonOfMaster } from './asset-names';
import type { Amount } from './names';
import type { TransferFacts } from './transfer';
import { vouchingMaster } from './verification';

/** A sale's price in the coin, or in the jetton of its `wallet`: in raw units unless a master has vouched for that. */
export function priceAmount(facts: TransferFacts, wallet: RawAddress | undefined, value: bigint): Amount {
  if (!wallet) return coins(value);
  const master = vouchingMaster(facts, wallet);
  return master ? jettonOfMaster(facts, master, value).amount : { value, decimals: 0 };
}
