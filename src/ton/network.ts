export type Network = 'mainnet' | 'testnet';

export const COIN = 'GRAM';
export const COIN_DECIMALS = 9;
export const ONE_COIN = 1_000_000_000n;

/** The network's global id, as TON Connect writes it. */
export const NETWORK_IDS: Readonly<Record<Network, string>> = { mainnet: '-239', testnet: '-3' };
