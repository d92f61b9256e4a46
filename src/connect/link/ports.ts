import type { Vault } from '../../keys';
import type { StoredRecord } from '../../storage';
import type { OutboxEntry } from '../../wallet';
import type { Fetch } from '../../web';
import type { RequestHandlerPorts } from '../request-handler';
import type { LinkSession } from '../sites';
import type { BridgeQueue } from './bridge-queue';

export interface LinkPorts extends RequestHandlerPorts {
  bridgeQueue: StoredRecord<BridgeQueue>;
  vault: Vault;
  fetch: Fetch;
  configuredBridge(): Promise<string>;
  /** The outbox entry of a request that was approved before the browser restarted. */
  signedFor(id: string): Promise<OutboxEntry | undefined>;
  openUrl(url: string): Promise<void>;
  /** Whether the worker must be woken again if it stops. */
  setStandby(needed: boolean): Promise<void>;
  keepAwake(): void;
  pause(milliseconds: number): Promise<void>;
  report(error: unknown): void;
}

export async function linkSessions({ sites }: Pick<LinkPorts, 'sites'>): Promise<LinkSession[]> {
  return (await sites.read()).sessions.filter((session) => session.via === 'link');
}
