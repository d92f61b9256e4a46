import type { NetworkAccess } from '../chain';
import type { Page } from '../portfolio';
import type { RawAddress } from '../ton';
import type { AccountEvent } from './event';
import { eventsReply } from './tonapi/events';

export interface HistoryIndexer {
  /** Newest first. */
  events(account: RawAddress, beforeLt?: bigint): Promise<Page<AccountEvent, bigint>>;
}

export function createHistory({ tonapi }: NetworkAccess): HistoryIndexer {
  return {
    async events(account, beforeLt) {
      const query = { limit: 100, before_lt: beforeLt };
      const { events, next_from } = await tonapi(
        { path: `/v2/accounts/${account}/events`, query },
        eventsReply(account),
      );
      return { items: events, next: next_from > 0n ? next_from : undefined };
    },
  };
}
