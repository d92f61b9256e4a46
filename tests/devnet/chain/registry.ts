import type { Address } from '@ton/core';

export type Trust = 'whitelist' | 'graylist' | 'blacklist' | 'none';

/** What tonapi knows of an address from outside the chain. */
export interface Label {
  name?: string;
  scam?: boolean;
  memoRequired?: boolean;
  /** Of a jetton master, a collection or an NFT. */
  verification?: Trust;
  /** Of one whole jetton, in US dollars. */
  price?: number;
  /** Of a staking pool, in percent. */
  apy?: number;
}

export function createRegistry() {
  const labels = new Map<string, Label>();
  const labelOf = (address: Address): Label => labels.get(address.toRawString()) ?? {};
  return {
    labelOf,
    /** Adds to what is already known of the address. */
    label(address: Address, label: Label): void {
      labels.set(address.toRawString(), { ...labelOf(address), ...label });
    },
    /** Lower-case name to wallet. `null` is a name that exists but has no wallet record. */
    dns: new Map<string, Address | null>(),
    /** Made-up prices: the coin in US dollars, and what a dollar buys of each currency. */
    rates: {
      coin: 3.2,
      /** Every price at a Unix time, as a multiple of today's. Zero where there was none. */
      past: (_time: number) => 1,
      perDollar: { USD: 1, EUR: 0.9, GBP: 0.8, RUB: 80, UAH: 40, CNY: 7, JPY: 150, INR: 85 } as Record<string, number>,
    },
    /** Unclaimed mintless jettons, by `master/owner` in raw form. */
    airdrops: new Map<string, bigint>(),
  };
}

export type Registry = ReturnType<typeof createRegistry>;
