import { bytesIn, checkRoom, storedBytes } from '../../storage';
import type { Requester } from '../../wallet';
import type { Core } from './core';

/** What a session adds to its requester: ids, keys and a bridge's address, and as much for another approved with it. */
const SESSION_BYTES = 8_000;

/** A session is stored after its connect is granted, which is too late to refuse it. */
export async function checkRoomToConnect({ host, records }: Core, requester: Requester): Promise<void> {
  checkRoom('sites', bytesIn('sites', [await records.sites.read(), requester]) + SESSION_BYTES);
  if (requester.via === 'link')
    checkRoom('vault', storedBytes('local', 'vault', await host.local.get('vault')) + SESSION_BYTES);
}
