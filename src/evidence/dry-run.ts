import { errorText, type Text } from '../i18n';
import { openSession, startEmulator } from '../preview';
import type { TransferIntent } from '../wallet';
import type { InspectionPorts } from './inspect';
import { text } from './text';

export type DryRun = { state: 'succeeds' } | { state: 'fails' | 'unavailable'; reason: Text };

/** Whether a transfer would go through, by a run on this device alone. */
export async function dryRun(
  intent: TransferIntent,
  ports: Pick<InspectionPorts, 'chain' | 'startEmulator'>,
): Promise<DryRun> {
  const session = openSession(ports.chain, (ports.startEmulator ?? startEmulator)());
  try {
    const { effects, partial } = await session.onDevice(intent);
    const [failure] = effects.failures;
    if (failure) return { state: 'fails', reason: failure.reason };
    return partial ? { state: 'unavailable', reason: text.cutShort } : { state: 'succeeds' };
  } catch (error) {
    return { state: 'unavailable', reason: errorText(error) };
  } finally {
    session.close();
  }
}
