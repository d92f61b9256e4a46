import type { Network } from '../ton';

/** Where Ledger's TON app keeps an account. Every step is hardened. */
export function ledgerPath(network: Network, index: number): number[] {
  return [44, 607, network === 'testnet' ? 1 : 0, 0, index, 0];
}
