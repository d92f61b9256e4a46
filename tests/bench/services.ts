import { setTimeout as delay } from 'node:timers/promises';
import type { Devnet } from '../devnet';
import type { Rig } from './rig';

const LATENCY_MS = 100;
const INTERVALS_MS = { 'tonapi.io': 4_100, 'toncenter.com': 1_100 };

export type ServiceHost = keyof typeof INTERVALS_MS;

/** Makes the devnet's services as slow and as strict as they are to someone without keys. */
export function limitServices(devnet: Devnet) {
  const lastAsked = new Map<string, number>();
  let silent: ServiceHost | undefined;
  devnet.setRateLimits(true);
  devnet.setLatency(LATENCY_MS);
  devnet.intercept(({ host }) => {
    lastAsked.set(host, Date.now());
    return host === silent ? new Promise(() => {}) : undefined;
  });
  const start = Date.now();
  const waitFor = (host: ServiceHost) => (lastAsked.get(host) ?? start) + INTERVALS_MS[host] - Date.now();

  return {
    silence(host?: ServiceHost): void {
      silent = host;
    },
    /** Until the services would take a request at once. */
    async rested(hosts: ServiceHost[] = ['tonapi.io', 'toncenter.com']): Promise<void> {
      while (hosts.some((host) => waitFor(host) > 0)) await delay(50);
    },
  };
}

/** Removes what is stored under `chain/`: by default the config, libraries, kept tokens and which service is down. */
export function forgetChainData(rig: Rig, part = ''): Promise<void> {
  return rig.labTab.evaluate(
    async (prefix) => {
      const { local, session } = (window as any).chrome.storage;
      for (const area of [local, session]) {
        await area.remove(Object.keys(await area.get(null)).filter((key) => key.startsWith(prefix)));
      }
    },
    `chain/${part && `mainnet/${part}`}`,
  );
}
