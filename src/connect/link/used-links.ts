import { newestThatFit } from '../../storage';
import { jobId } from '../request-handler';
import type { BridgeQueue } from './bridge-queue';

const ROOM_BYTES = 40_000;

const markOf = (appKey: string): string => jobId('used', appKey).slice(0, 16);

export function wasUsed({ usedLinks }: BridgeQueue, appKey: string): boolean {
  return usedLinks.includes(markOf(appKey));
}

/** An app that has had the user's answer does not wait for another, so a new session would reach nobody. */
export function withUsedLink(mailbox: BridgeQueue, appKey: string): BridgeQueue {
  if (wasUsed(mailbox, appKey)) return mailbox;
  const usedLinks = newestThatFit('mailbox', [...mailbox.usedLinks, markOf(appKey)], undefined, ROOM_BYTES);
  return { ...mailbox, usedLinks };
}
