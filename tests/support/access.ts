import { type NetworkAccess, openNetwork } from '../../src/chain';
import { API_KEYS, type Devnet } from '../devnet';
import { memoryCache } from '../unit/chain/scripted';

/** Loupe's way to a devnet's services, with API keys. */
export function accessTo({ fetch }: Pick<Devnet, 'fetch'>): NetworkAccess {
  const tonapi = { endpoint: '', apiKey: API_KEYS.tonapi };
  const toncenter = { endpoint: '', apiKey: API_KEYS.toncenter.mainnet };
  return openNetwork({
    network: 'mainnet',
    fetch,
    services: async () => ({ tonapi, toncenter }),
    cache: memoryCache(),
  });
}
