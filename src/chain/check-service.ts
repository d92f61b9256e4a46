import { hasCode, LoupeError, msg } from '../i18n';
import type { Service, ServiceSettings } from '../settings';
import { NETWORK_IDS, type Network, ZERO_ADDRESS } from '../ton';
import type { Fetch } from '../web';
import { createClient, ServiceError } from './client';
import { globalIdOf } from './config';
import { endpointOf } from './endpoint';
import { tonapiSource } from './tonapi';
import { toncenterSource } from './toncenter';

/** Throws, naming the cause, unless these settings reach that service on that network. */
export async function checkService(
  fetch: Fetch,
  network: Network,
  service: Service,
  settings: ServiceSettings,
): Promise<void> {
  const endpoint = endpointOf(network, service, settings);
  const ask = createClient(fetch, async () => endpoint).ask('urgent');
  const source = service === 'tonapi' ? tonapiSource(ask) : toncenterSource(ask);
  try {
    const globalId = globalIdOf(await source.config());
    if (globalId !== undefined && String(globalId) !== NETWORK_IDS[network]) {
      throw new LoupeError('service-network', msg('chain.otherNetwork', { host: endpoint.host, network }));
    }
    // A self-hosted toncenter often has version 2 of the API without version 3.
    if (service === 'toncenter') await source.accountStates(() => [ZERO_ADDRESS]);
  } catch (cause) {
    if (hasCode(cause, 'service-reply') || (cause instanceof ServiceError && cause.status === 404)) {
      throw new LoupeError('service-endpoint', msg('chain.notThisService', { host: endpoint.host, service }), {
        cause,
      });
    }
    throw cause;
  }
}
