import { LoupeError, msg } from '../i18n';
import type { Service, ServiceSettings } from '../settings';
import type { Area } from '../storage';
import { type Network, ZERO_ADDRESS } from '../ton';
import type { Fetch } from '../web';
import { openCaches } from './caches';
import type { Chain, Precedence, Priority } from './chain';
import { type Ask, type Client, createClient } from './client';
import { createClock, type TimeSource } from './clock';
import { type NetworkConfig, readConfig } from './config';
import { endpointOf } from './endpoint';
import { type Failover, firstAnswer } from './failover';
import { AILMENT, type Ailment, createHealth } from './health';
import { MAX_KEPT_JETTONS, openKeptTokens } from './kept-tokens';
import { type Limiters, openLimiters } from './limiters';
import { listJettons, prefetch } from './prefetch';
import { readerOf, type ServiceReader } from './service-reader';
import type { Source } from './source';
import { batchStates } from './state-batches';
import { accountLabel, accountLabels, emulate, serverTime, tonapiSource } from './tonapi';
import { tokenOwners, toncenterSource } from './toncenter';
import { trackingOn } from './tracking';

export interface NetworkOptions {
  network: Network;
  fetch: Fetch;
  /** Read before every request, so that a new key or endpoint applies at once. */
  services: () => Promise<Record<Service, ServiceSettings>>;
  cache: Area;
  /** To share them with another network. */
  limiters?: Limiters;
  /** For what should outlive the worker but not the browser: which service is down, and the accounts' tokens. */
  session?: Area;
  /** While it says so, tonapi stands in only for a toncenter that has failed, not for one that is late. */
  isPrivate?: () => Promise<boolean>;
  /** While it says so, tonapi is asked nothing. */
  isTonapiOff?: () => Promise<boolean>;
}

/** Holds the limiters: open one for each network and share it. */
export interface NetworkAccess {
  chain(priority: Precedence): Chain;
  /** For each service's own index, at normal priority. */
  tonapi: Ask;
  toncenter: Ask;
  /** Lets every other request go first. */
  idleTonapi: Ask;
  /**
   * For what both services index, each in its own way. The other is asked too if `first` fails or is silent. `idle`
   * requests let all others go first.
   */
  either<Answer>(
    first: Service,
    read: Record<Service, (ask: Ask) => Promise<Answer>>,
    options?: { idle?: boolean },
  ): Promise<Answer>;
  /** Resolves once the service is not worth waiting for, unless the signal comes first. */
  whenSilent(service: Service, signal: AbortSignal): Promise<void>;
  readers: Record<Service, ServiceReader>;
}

/** The other service's index says less, so one that was down gets this long to show that it is back. */
const COMEBACK_MS = 1_500;

export function openNetwork(options: NetworkOptions): NetworkAccess {
  const { network, fetch, services, cache, session, isPrivate, isTonapiOff } = options;
  const limiters = options.limiters ?? openLimiters(cache);
  const clock = createClock();

  const clientOf = (service: Service): Client =>
    createClient(
      fetch,
      async () => {
        if (service === 'tonapi' && (await isTonapiOff?.()))
          throw new LoupeError('service-off', msg('chain.tonapiOff'));
        return endpointOf(network, service, (await services())[service]);
      },
      limiters,
      (milliseconds) => clock.hear(`${service}-header`, milliseconds),
      createHealth(session && { area: session, key: `chain/${network}/health/${service}` }),
    );
  const toncenter = clientOf('toncenter');
  const tonapi = clientOf('tonapi');
  const caches = openCaches(cache, network);
  const kept = openKeptTokens(session, network);

  const tellingTime = (source: Source): Source => ({
    ...source,
    async currentState(address) {
      const current = await source.currentState(address);
      if (current.asOf !== undefined) clock.hear('node', current.asOf * 1000);
      return current;
    },
  });

  function timeSources(priority: Priority): TimeSource[] {
    const { currentState, indexLag } = toncenterSource(toncenter.ask(priority));
    const newestIndexed = async (): Promise<number> => -(await indexLag(0));
    return [
      {
        witness: 'node',
        ask: () => currentState(ZERO_ADDRESS).then(({ asOf }) => asOf, newestIndexed),
        whenSilent: (signal) => toncenter.health.whenAtLeast(AILMENT.silent, signal),
      },
      {
        witness: 'tonapi',
        ask: () => serverTime(tonapi.ask(priority)),
        whenSilent: (signal) => tonapi.health.whenAtLeast(AILMENT.silent, signal),
      },
    ];
  }

  function failoverAt(priority: Priority, ailment: Ailment, idle: boolean): Failover {
    return {
      first: (signal) => tellingTime(toncenterSource(toncenter.ask(priority, { signal, idle }))),
      // Without a key tonapi has few turns, and the device's preview can do with these alone.
      second: (signal) => tonapiSource(tonapi.ask(priority, { signal, idle, ahead: priority === 'urgent' })),
      whenFirstIsLate: async (signal) =>
        toncenter.health.whenAtLeast((await isPrivate?.()) ? AILMENT.failed : ailment, signal),
    };
  }

  async function statusOf(service: Service, { health }: Client): Promise<{ late: boolean; keyed: boolean }> {
    return { late: await health.isAtLeast(AILMENT.late), keyed: (await services())[service].apiKey.trim() !== '' };
  }

  function openChain(priority: Priority, idle = false): Chain {
    // Only toncenter's node says how old its state is, so what the outbox reads waits longer for it.
    const patient = failoverAt(priority, AILMENT.silent, idle);
    const failover = priority === 'urgent' ? failoverAt(priority, AILMENT.late, idle) : patient;
    async function senders(): Promise<Source[]> {
      const usualOrder = [toncenterSource(toncenter.ask(priority)), tonapiSource(tonapi.ask(priority))];
      const [first, second] = await Promise.all(
        [toncenter, tonapi].map(({ health }) => health.isAtLeast(AILMENT.silent)),
      );
      return first && !second ? usualOrder.toReversed() : usualOrder;
    }
    const accountStates = batchStates((addresses) =>
      firstAnswer(failover, (source) => source.accountStates(addresses)),
    );
    let configInFlight: Promise<NetworkConfig> | undefined;

    return {
      accountStates,
      config() {
        configInFlight ??= caches
          .config(() => firstAnswer(failover, (source) => source.config().then(readConfig)))
          .finally(() => {
            configInFlight = undefined;
          });
        return configInFlight;
      },
      libraries: (hashes) =>
        caches.libraries(hashes, (missing) => firstAnswer(failover, (source) => source.libraries(missing))),
      runGetMethod: (address, method, args) =>
        firstAnswer(failover, (source) => source.runGetMethod(address, method, args)),
      emulate: (message, funded, currency) => emulate(tonapi.ask(priority), message, funded, currency),
      accountLabel: (address) => accountLabel(tonapi.ask(priority), address),
      accountLabels: (addresses) => accountLabels(tonapi.ask(priority), addresses),
      tokenOwners: (addresses) => tokenOwners(toncenter.ask(priority), addresses),
      listedOrders: (multisig) => firstAnswer(failover, (source) => source.listedOrders(multisig)),
      ...trackingOn(patient, senders, clock.known),
      // Whoever needs what is missing asks for it then, and reports the failure.
      prefetch: (owner) => prefetch(toncenter.ask('normal'), caches, kept, owner).catch(() => undefined),
      keptTokens: async (owner) => (await kept.read(owner)).tokens,
      keepTokens: (owner, tokens) => kept.keep(owner, tokens),
      async findJettons(owner, masters) {
        const ended = new AbortController();
        const { signal } = ended;
        const found = await Promise.race([
          listJettons(toncenter.ask(priority, { signal }), owner, masters.slice(0, MAX_KEPT_JETTONS)).catch(() => []),
          toncenter.health.whenAtLeast(AILMENT.late, signal).then(() => []),
        ]);
        ended.abort();
        if (found.length > 0) await kept.keep(owner, found);
        return found;
      },
      serviceStatus: async () => ({
        toncenter: await statusOf('toncenter', toncenter),
        tonapi: await statusOf('tonapi', tonapi),
      }),
      async now(purpose) {
        // Any reply tells the time, and this request can join a batch that is leaving anyway.
        if (clock.known() === undefined) await accountStates([ZERO_ADDRESS]);
        return clock.establish(timeSources(priority), purpose === 'signing');
      },
    };
  }

  const chains = { urgent: openChain('urgent'), normal: openChain('normal'), idle: openChain('normal', true) };
  const readers = {
    toncenter: readerOf(toncenterSource(toncenter.ask('normal'))),
    tonapi: readerOf(tonapiSource(tonapi.ask('normal'))),
  };
  const clients = { toncenter, tonapi };
  const whenSilent: NetworkAccess['whenSilent'] = (service, signal) =>
    clients[service].health.whenAtLeast(AILMENT.silent, signal);
  const either: NetworkAccess['either'] = (first, read, { idle } = {}) => {
    const by = (service: Service) => (signal: AbortSignal) => () =>
      read[service](clients[service].ask('normal', { signal, idle }));
    const second = by(first === 'tonapi' ? 'toncenter' : 'tonapi');
    const whenFirstIsLate = (signal: AbortSignal): Promise<void> =>
      new Promise((resolve) => setTimeout(resolve, COMEBACK_MS)).then(() => whenSilent(first, signal));
    return firstAnswer({ first: by(first), second, whenFirstIsLate }, (run) => run());
  };
  return {
    chain: (priority) => chains[priority],
    tonapi: tonapi.ask('normal'),
    toncenter: toncenter.ask('normal'),
    idleTonapi: tonapi.ask('normal', { idle: true }),
    either,
    whenSilent,
    readers,
  };
}
