import { errorText } from '../i18n';
import type { DevicePreview, Preview as Result } from '../preview';
import type { Preview } from '../review';
import type { TransferIntent } from '../wallet';
import type { Inquiry } from './inquiry';

function previewOf({ trace, effects }: Result, partial = false): Preview {
  const [refusal] = effects.failures;
  if (trace) return { state: 'ran', trace, effects, partial };
  if (!refusal) throw new Error('A refused preview names its failure');
  return { state: 'refused', reason: refusal.reason };
}

export async function runOnDevice(
  { session, evidence }: Inquiry,
  intent: TransferIntent,
): Promise<DevicePreview | undefined> {
  try {
    const result = await session.onDevice(intent);
    evidence.device = previewOf(result, result.partial);
    evidence.newerConfig = result.newerConfig;
    return result;
  } catch (error) {
    evidence.device = { state: 'unavailable', reason: errorText(error) };
    return undefined;
  }
}

export async function runOnTonapi({ session, evidence }: Inquiry, intent: TransferIntent): Promise<void> {
  try {
    const result = await session.onTonapi(intent);
    evidence.tonapi = previewOf(result);
    Object.assign(evidence.labels, result.labels);
  } catch (error) {
    evidence.tonapi = { state: 'unavailable', reason: errorText(error) };
  }
}
