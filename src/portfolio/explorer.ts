import type { Network, RawAddress } from '../ton';

const EXPLORERS: Record<Network, string> = {
  mainnet: 'https://tonviewer.com',
  testnet: 'https://testnet.tonviewer.com',
};

export function accountInExplorer(address: RawAddress, network: Network): string {
  return `${EXPLORERS[network]}/${address}`;
}

export function transactionInExplorer(hash: string, network: Network): string {
  return `${EXPLORERS[network]}/transaction/${hash}`;
}
