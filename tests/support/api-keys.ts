import { API_KEYS } from '../devnet';
import type { walletClient } from '../harness/wallet-client';

type Wallet = Pick<ReturnType<typeof walletClient>, 'saveService'>;

/** Without keys Loupe makes one request a second. */
export async function saveApiKeys(wallet: Wallet, network: 'mainnet' | 'testnet' = 'mainnet'): Promise<void> {
  await wallet.saveService(network, 'tonapi', { endpoint: '', apiKey: API_KEYS.tonapi });
  await wallet.saveService(network, 'toncenter', { endpoint: '', apiKey: API_KEYS.toncenter[network] });
}
