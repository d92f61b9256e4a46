import { USDT_MASTER } from '../registry';
import type { RawAddress } from '../ton';
import { type Account, signerOf } from '../wallet';

export interface FeeToken {
  master: RawAddress;
  symbol: string;
  decimals: number;
  /** In chain units. A cap needs a known worth, which is why the relayer's own list is not enough. */
  maxFee: bigint;
}

const USDT: FeeToken = {
  master: USDT_MASTER,
  symbol: 'USD₮',
  decimals: 6,
  maxFee: 1_000_000n,
};

/** Undefined unless this account could pay a transfer's fee in this jetton. */
export function feeTokenFor(account: Account, master: RawAddress): FeeToken | undefined {
  const relays = account.key && !signerOf(account).lacks.relaying;
  return relays && account.network === 'mainnet' && master === USDT.master ? USDT : undefined;
}
