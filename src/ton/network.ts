export type Network = 'mainnet' | 'testnet';

export const COIN = 'GRAM';
export const COIN_DECIMALS = 9;
export const ONE_COIN = 1_000_000_000n;

/** On mainnet. The one token that pasted text may name, so it is here and not only in the registry. */
export const USDT = { master: '0:b113a994b5024a16719f69139328eb759596c38a25f59028b146fecdc3621dfe', decimals: 6 };

/** The network's global id, as TON Connect writes it. */
export const NETWORK_IDS: Readonly<Record<Network, string>> = { mainnet: '-239', testnet: '-3' };
