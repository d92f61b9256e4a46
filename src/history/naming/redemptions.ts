import type { Booking } from '../../chain';
import { OP } from '../../preview';
import { toCell } from '../../ton';

const DISTRIBUTED = 0xdb3b8abd;

/** Whether coins, or a token's notice, say that they pay for a payout NFT. Anyone can write that. */
export function saysRedeemed({ message: { body } }: Booking): boolean {
  try {
    const fields = body ? toCell(body).beginParse() : undefined;
    if (fields?.preloadUint(32) === OP.jettonNotice) {
      fields.skip(32 + 64).loadCoins();
      fields.loadMaybeAddress();
      if (fields.loadBit()) return false;
    }
    return fields?.preloadUint(32) === DISTRIBUTED;
  } catch {
    // Too short to say it.
    return false;
  }
}
