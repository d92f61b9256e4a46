import type { Job } from '../../approvals';
import { blockOn, hostsBehind, hostsOfSession, type ReplyRoute } from '../../connect';
import type { Core } from './core';
import { followThrough } from './follow-through';
import type { Transports } from './transports';

function hostsOfJob({ requester, replyRoute }: Job<ReplyRoute>): string[] {
  return requester.via === 'wallet' || replyRoute.for === 'wallet' ? [] : hostsBehind(requester, replyRoute.frames);
}

async function endBlocked({ records, queue, notices }: Core, transports: Transports): Promise<void> {
  const { blockedHosts, sessions } = await records.sites.read();
  if (blockedHosts.length === 0) return;
  async function blockedAmong<Item extends { id: string }>(
    items: Item[],
    hostsOf: (item: Item) => string[],
  ): Promise<(item: Item) => boolean> {
    const blocks = await Promise.all(items.map((item) => blockOn(blockedHosts, hostsOf(item))));
    return ({ id }) => items.some((item, at) => item.id === id && blocks[at] !== undefined);
  }
  await queue.dismiss(await blockedAmong(await queue.jobs(), hostsOfJob), { status: 'declined' });
  await notices.dismiss(await blockedAmong(await notices.list(), ({ host }) => [host]));
  await transports.disconnect(await blockedAmong(sessions, hostsOfSession));
}

/** Ends whatever the whole list covers, so that the next worker finishes what a stopped one began. */
export function enforceBlocks(core: Core, transports: Transports): Promise<void> {
  return followThrough(core.host, () => endBlocked(core, transports));
}
