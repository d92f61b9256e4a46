import { errorText, LoupeError } from '../i18n';
import type { Service, ServiceSettings } from '../settings';
import type { Area } from '../storage';
import { type Network, ZERO_ADDRESS } from '../ton';
import type { Fetch } from '../web';
import { broadcast } from './broadcast';
import { openCaches } from './caches';
import type { Chain, Priority } from './chain';
import { type Ask, type Client, createClient } from './client';
import { type NetworkConfig, readConfig } from './config';
import { endpointOf } from './endpoint';
import type { Source } from './source';
import { batchStates } from './state-batches';
import { accountLabel, emulate, serverTime, tonapiSource } from './tonapi';
import { tokenOwners, toncenterSource } from './toncenter';

export interface NetworkOptions {
  network: Network;
  fetch: Fetch;
  /** Read before every request, so that a new key or endpoint applies at once. */
  services: () => Promise<Record<Service, ServiceSettings>>;
  cache: Area;
}

/** Holds the limiters: open one for each network and share it. */
export interface NetworkAccess {
  chain(priority: Priority): Chain;
  /** For tonapi's indexer, at normal priority. */
  tonapi: Ask;
}

// The device's clock can be set at any moment, so an old comparison with it is not trusted.
const CLOCK_LIFETIME_MS = 300_000;

export function openNetwork({ network, fetch, services, cache }: NetworkOptions): NetworkAccess {
  let clock: { server: number; device: number } | undefined;
  const setClock = (server: number): void => {
    clock = { server, device: Date.now() };
  };
  function readClock(): number | undefined {
    const elapsed = Date.now() - (clock?.device ?? 0);
    return clock && elapsed >= 0 && elapsed < CLOCK_LIFETIME_MS
      ? Math.floor((clock.server + elapsed) / 1000)
      : undefined;
  }

  const clientOf = (service: Service): Client =>
    createClient(fetch, async () => endpointOf(network, service, (await services())[service]), setClock);
  const toncenter = clientOf('toncenter');
  const tonapi = clientOf('tonapi');
  const caches = openCaches(cache, network);

  function openChain(priority: Priority): Chain {
    const usualOrder = [toncenterSource(toncenter.ask(priority)), tonapiSource(tonapi.ask(priority))];
    const sources = (): Source[] => (toncenter.isAiling() && !tonapi.isAiling() ? usualOrder.toReversed() : usualOrder);
    const accountStates = batchStates((addresses) =>
      firstAnswer(sources(), (source) => source.accountStates(addresses)),
    );
    let configInFlight: Promise<NetworkConfig> | undefined;

    return {
      accountStates,
      config() {
        configInFlight ??= caches
          .config(() => firstAnswer(sources(), (source) => source.config().then(readConfig)))
          .finally(() => {
            configInFlight = undefined;
          });
        return configInFlight;
      },
      libraries: (hashes) =>
        caches.libraries(hashes, (missing) => firstAnswer(sources(), (source) => source.libraries(missing))),
      runGetMethod: (address, method, args) =>
        firstAnswer(sources(), (source) => source.runGetMethod(address, method, args)),
      emulate: (message, funded) => emulate(tonapi.ask(priority), message, funded),
      accountLabel: (address) => accountLabel(tonapi.ask(priority), address),
      tokenOwners: (addresses) => tokenOwners(toncenter.ask(priority), addresses),
      broadcast: (message) => broadcast(sources(), message),
      findTrace: (hash) => firstAnswer(sources(), (source) => source.findTrace(hash)),
      recentMessages: (address) => firstAnswer(sources(), (source) => source.recentMessages(address)),
      async now() {
        // Any reply tells the time, and this request can join a batch that is leaving anyway.
        if (readClock() === undefined) await accountStates([ZERO_ADDRESS]);
        const known = readClock();
        if (known !== undefined) return known;
        const told = await serverTime(tonapi.ask(priority));
        setClock(told * 1000);
        return told;
      },
    };
  }

  const chains = { urgent: openChain('urgent'), normal: openChain('normal') };
  return { chain: (priority) => chains[priority], tonapi: tonapi.ask('normal') };
}

async function firstAnswer<Answer>(sources: Source[], read: (source: Source) => Promise<Answer>): Promise<Answer> {
  const errors: unknown[] = [];
  for (const source of sources) {
    try {
      return await read(source);
    } catch (error) {
      errors.push(error);
    }
  }
  const reasons = errors.map(errorText);
  const text = { en: reasons.map(({ en }) => en).join(' '), ru: reasons.map(({ ru }) => ru).join(' ') };
  throw new LoupeError('services-failed', text, { cause: new AggregateError(errors) });
}
