import { type Limiters, type NetworkAccess, openNetwork } from '../../src/chain';
import { createLimiter, type Limiter } from '../../src/chain/limiter';
import { PASSES_FOR_PROOF } from '../../src/chain/plan';
import { API_KEYS, type Devnet } from '../devnet';
import { memoryCache } from '../unit/chain/scripted';

/** As they are once a key has shown that its plan allows ten requests a second. */
export function provenLimiters(): Limiters {
  const limiters: Record<string, Limiter> = {};
  return async ({ caller, pace }) => (limiters[caller] ??= createLimiter(pace, { passes: PASSES_FOR_PROOF }));
}

/** Loupe's way to a devnet's services, with API keys. */
export function accessTo({ fetch }: Pick<Devnet, 'fetch'>): NetworkAccess {
  const tonapi = { endpoint: '', apiKey: API_KEYS.tonapi };
  const toncenter = { endpoint: '', apiKey: API_KEYS.toncenter.mainnet };
  return openNetwork({
    network: 'mainnet',
    fetch,
    services: async () => ({ tonapi, toncenter }),
    cache: memoryCache(),
    limiters: provenLimiters(),
  });
}
