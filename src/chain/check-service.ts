import { hasCode, LoupeError } from '../i18n';
import type { Service, ServiceSettings } from '../settings';
import { NETWORK_IDS, type Network, toCell, ZERO_ADDRESS } from '../ton';
import type { Fetch } from '../web';
import { createClient, ServiceError } from './client';
import { configParameters } from './config';
import { endpointOf } from './endpoint';
import { text } from './text';
import { tonapiSource } from './tonapi';
import { toncenterSource } from './toncenter';

const GLOBAL_ID_PARAMETER = 19;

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
    const globalId = configParameters(toCell(await source.config())).get(GLOBAL_ID_PARAMETER);
    if (globalId && String(globalId.beginParse().loadInt(32)) !== NETWORK_IDS[network]) {
      throw new LoupeError('service-network', text.otherNetwork(endpoint.host, network));
    }
    // A self-hosted toncenter often has version 2 of the API without version 3.
    if (service === 'toncenter') await source.accountStates(() => [ZERO_ADDRESS]);
  } catch (cause) {
    if (hasCode(cause, 'service-reply') || (cause instanceof ServiceError && cause.status === 404)) {
      throw new LoupeError('service-endpoint', text.notThisService(endpoint.host, service), { cause });
    }
    throw cause;
  }
}
