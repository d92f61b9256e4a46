import type { Chain } from '../chain/chain';
import { type DevnetRequest, dispatch, HttpError, json, type Reply } from '../http';
import type { RateLimits } from '../rate-limit';
import { v2Routes } from './v2';
import { v3Routes } from './v3';
import { actionRoutes } from './v3-actions';

export const TONCENTER_KEYS = { mainnet: 'devnet-toncenter-mainnet', testnet: 'devnet-toncenter-testnet' };

export const toncenterRoutes = (chain: Chain) => ({ ...v2Routes(chain), ...v3Routes(chain), ...actionRoutes(chain) });

export function toncenter(chain: Chain, limits: RateLimits) {
  const routes = toncenterRoutes(chain);

  function admits({ headers, url }: DevnetRequest): boolean {
    const key = headers['x-api-key'] ?? url.searchParams.get('api_key');
    if (!key) return limits.admits(`toncenter/${chain.network}`, 1000);
    if (!Object.values(TONCENTER_KEYS).includes(key)) throw new HttpError(401, 'API key does not exist');
    if (key !== TONCENTER_KEYS[chain.network]) throw new HttpError(403, 'Network not allowed');
    return limits.admits(key, 100, 10);
  }

  return async (request: DevnetRequest): Promise<Reply> => {
    const isV2 = request.path.startsWith('/api/v2/');
    try {
      if (!admits(request)) return json({ ok: false, result: 'Ratelimit exceed', code: 429 }, 429);
      await chain.ledger.settled();
      const result = await dispatch(routes, request);
      return json(isV2 ? { ok: true, result, '@extra': `${chain.ledger.now}:0:0.001` } : result);
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      return json(
        isV2 ? { ok: false, error: error.message, code: error.status } : { error: error.message },
        error.status,
      );
    }
  };
}
