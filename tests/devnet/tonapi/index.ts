import type { Chain } from '../chain/chain';
import { type DevnetRequest, dispatch, HttpError, json, type Reply, type Routes } from '../http';
import type { RateLimits } from '../rate-limit';
import { accountRoutes } from './accounts';
import { assetRoutes } from './assets';
import { blockchainRoutes } from './blockchain';
import { emulationRoutes } from './emulation';
import { gaslessRoutes } from './gasless';
import { historyRoutes } from './history';
import { multisigRoutes } from './multisig';
import { publicKeyRoutes } from './public-keys';
import { stakingRoutes } from './staking';
import { tokenHistoryRoutes } from './token-history';

export const TONAPI_KEY = 'devnet-tonapi';

export function tonapiRoutes(chain: Chain): Routes {
  const groups = [
    gaslessRoutes,
    blockchainRoutes,
    emulationRoutes,
    accountRoutes,
    tokenHistoryRoutes,
    assetRoutes,
    historyRoutes,
    stakingRoutes,
    publicKeyRoutes,
    multisigRoutes,
  ];
  return Object.assign({}, ...groups.map((group) => group(chain)));
}

export function tonapi(chain: Chain, limits: RateLimits) {
  const routes = tonapiRoutes(chain);

  function admit({ headers: { authorization } }: DevnetRequest): void {
    if (authorization === undefined) {
      if (!limits.admits(`tonapi/${chain.network}`, 4000)) throw new HttpError(429, 'rate limit: limit for ip');
    } else if (authorization !== `Bearer ${TONAPI_KEY}`) throw new HttpError(401, 'invalid token');
    else if (!limits.admits(TONAPI_KEY, 100, 10)) throw new HttpError(429, 'rate limit: limit for tier');
  }

  return async (request: DevnetRequest): Promise<Reply> => {
    try {
      admit(request);
      await chain.ledger.settled();
      return json(await dispatch(routes, request));
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      return json({ error: error.message, error_code: error.errorCode }, error.status);
    }
  };
}
