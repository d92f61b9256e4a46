import { type NetworkAccess, openNetwork } from '../../../src/chain';
import { API_KEYS, type Devnet } from '../../devnet';
import { memoryCache } from '../chain/scripted';

export function accessTo({ fetch }: Devnet): NetworkAccess {
  const tonapi = { endpoint: '', apiKey: API_KEYS.tonapi };
  const toncenter = { endpoint: '', apiKey: API_KEYS.toncenter.mainnet };
  return openNetwork({
    network: 'mainnet',
    fetch,
    services: async () => ({ tonapi, toncenter }),
    cache: memoryCache(),
  });
}
