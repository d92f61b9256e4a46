import { hasCode, LoupeError, msg } from '../i18n';
import type { Service, ServiceSettings } from '../settings';
import { NETWORK_IDS, type Network, ZERO_ADDRESS } from '../ton';
import type { Fetch } from '../web';
import { createClient, ServiceError } from './client';
import { globalIdOf } from './config';
import { endpointOf } from './endpoint';
import { openLimiters } from './limiters';
import { serverTime, tonapiSource } from './tonapi';
import { toncenterSource } from './toncenter';

/** Throws, naming the cause, unless these settings reach that service on that network. */
export async function checkService(
  fetch: Fetch,
  network: Network,
  service: Service,
  settings: ServiceSettings,
  limiters = openLimiters(),
): Promise<void> {
  const endpoint = endpointOf(network, service, settings);
  const client = createClient(fetch, async () => endpoint, limiters);
  const ask = client.ask('urgent');
  const source = service === 'tonapi' ? tonapiSource(ask) : toncenterSource(ask);
  try {
    const [config] = await Promise.all([
      source.config(),
      // Close behind it, to learn the key's plan now that no review is waiting.
      endpoint.pace.needsProof && serverTime(client.ask('urgent', { trial: true })).catch(() => {}),
    ]);
    const globalId = globalIdOf(config);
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
