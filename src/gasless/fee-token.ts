import type { RawAddress } from '../ton';
import type { Account } from '../wallet';

export interface FeeToken {
  master: RawAddress;
  symbol: string;
  decimals: number;
  /** In chain units. A cap needs a known worth, which is why the relayer's own list is not enough. */
  maxFee: bigint;
}

const USDT: FeeToken = {
  master: '0:b113a994b5024a16719f69139328eb759596c38a25f59028b146fecdc3621dfe',
  symbol: 'USD₮',
  decimals: 6,
  maxFee: 1_000_000n,
};

/** Undefined unless this account could pay a transfer's fee in this jetton. Only v5r1 takes a relayed request. */
export function feeTokenFor({ key, network }: Account, master: RawAddress): FeeToken | undefined {
  return key?.version === 'v5r1' && network === 'mainnet' && master === USDT.master ? USDT : undefined;
}
