import type { Boc, RawAddress } from '../ton';
import type { AccountState, CurrentState } from './chain';
import { globalIdOf, readConfig } from './config';
import { missingAccount, type Source } from './source';

export interface ConfigSummary {
  globalId?: number;
  version: number;
  unread: number[];
}

/** One service by itself, with no cache and no stand-in, to find out whether it works. It cannot send. */
export interface ServiceReader {
  config(): Promise<ConfigSummary>;
  accountState(address: RawAddress): Promise<AccountState>;
  currentState(address: RawAddress): Promise<CurrentState>;
  indexLag: Source['indexLag'];
  /** Only one whose hash is right. */
  library(hash: string): Promise<Boc | undefined>;
}

export function readerOf(source: Source): ServiceReader {
  return {
    async config() {
      const { slim, version, unread } = readConfig(await source.config());
      return { globalId: globalIdOf(slim), version, unread };
    },
    accountState: async (address) =>
      (await source.accountStates(() => [address])).find((state) => state.address === address) ??
      missingAccount(address),
    currentState: source.currentState,
    indexLag: source.indexLag,
    library: async (hash) => (await source.libraries([hash]))[hash],
  };
}
