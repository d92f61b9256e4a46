import { openSession, startEmulator } from '../preview';
import type { Account, OutgoingMessage } from '../wallet';
import type { InspectionPorts } from './inspect';

/** Pays for the few bytes that a named amount adds, and for days of storage while the request waits. */
const MARGIN = 200_000n;
/** Where the device cannot work the fee out. If even this is too little, the review says so. */
const ASSUMED_FEE = 20_000_000n;

/**
 * The fixed amount that a message for the whole balance would carry now. Signed as "everything", it would also take
 * whatever arrives before it lands.
 */
export async function mostToSend(
  account: Account,
  everything: OutgoingMessage,
  ports: Pick<InspectionPorts, 'chain' | 'startEmulator'>,
): Promise<bigint> {
  const session = openSession(ports.chain, (ports.startEmulator ?? startEmulator)());
  const carried = await session
    .onDevice({ kind: 'transfer', account, delivery: 'broadcast', messages: [everything] })
    .then(
      ({ trace }) => trace?.children[0]?.message.value,
      () => undefined,
    )
    .finally(() => session.close());
  const most = carried === undefined ? everything.amount - ASSUMED_FEE : carried - MARGIN;
  // Of a balance that does not cover the fee, the review says that.
  return most > 0n ? most : everything.amount;
}
