import { version } from '../../package.json';
import { openNetwork } from '../../src/chain';
import { checkNetwork, conclusionOf, reportHeading, reportLine } from '../../src/diagnostics';
import { english } from '../../src/i18n';
import type { ServiceSettings } from '../../src/settings';
import type { Area } from '../../src/storage';
import type { Fetch } from '../../src/web';
import { startNodeEmulator } from '../node-emulator';

const USAGE = `Usage: npm run check:network -- mainnet|testnet

Reads the config, a known account and a library from toncenter and from tonapi, then runs an unsigned
transfer through both previews. It needs no wallet and no funds, and sends nothing.

Optional, in the environment: TONCENTER_API_KEY, TONCENTER_ENDPOINT, TONAPI_API_KEY, TONAPI_ENDPOINT.
Exits with 1 if a step fails.`;

// Every run reads from the services.
const NO_CACHE: Area = {
  get: async () => undefined,
  set: async () => {},
  remove: async () => {},
  clear: async () => {},
};

export interface Terminal {
  args: string[];
  env: Record<string, string | undefined>;
  fetch: Fetch;
  print(line: string): void;
}

/** Returns the exit code. */
export async function checkNetworkCommand({ args, env, fetch, print }: Terminal): Promise<number> {
  const network = args.join(' ').trim().toLowerCase();
  if (network !== 'mainnet' && network !== 'testnet') {
    const wantsHelp = ['', '-h', '--help'].includes(network);
    print(wantsHelp ? USAGE : `Name one network: mainnet or testnet.\n\n${USAGE}`);
    return wantsHelp ? 0 : 2;
  }
  const settingsOf = (name: string): ServiceSettings => ({
    apiKey: env[`${name}_API_KEY`] ?? '',
    endpoint: env[`${name}_ENDPOINT`] ?? '',
  });
  const { chain, readers } = openNetwork({
    network,
    fetch,
    services: async () => ({ toncenter: settingsOf('TONCENTER'), tonapi: settingsOf('TONAPI') }),
    cache: NO_CACHE,
  });
  print(english(reportHeading(version, network, new Date())));
  const ports = { network, chain: chain('normal'), readers, startEmulator: startNodeEmulator } as const;
  const { status, text } = conclusionOf(await checkNetwork(ports, (step) => print(english(reportLine(step)))));
  print(english(text));
  return status === 'failed' ? 1 : 0;
}
