import type { Chain, Precedence } from '../../chain';
import type { Network } from '../../ton';
import type { WalletApi } from '../api';
import { apiClient, forwardTo } from './rpc';

/** The background, as a page sees it. */
export const wallet = apiClient<WalletApi>();

export function chainOf(network: Network, priority: Precedence): Chain {
  return forwardTo<Chain>((method, args) => wallet.chain(network, priority, method as keyof Chain, args));
}
