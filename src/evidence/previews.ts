import { errorText, hasCode } from '../i18n';
import type { DevicePreview, Preview as Result } from '../preview';
import type { Preview } from '../review';
import type { TransferIntent } from '../wallet';
import type { EvidenceContext } from './context';

function previewOf({ trace, effects }: Result, partial = false): Preview {
  const [refusal] = effects.failures;
  if (trace) return { state: 'ran', trace, effects, partial };
  if (!refusal) throw new Error('A refused preview names its failure');
  return { state: 'refused', reason: refusal.reason };
}

export async function runOnDevice(
  { session, evidence }: EvidenceContext,
  intent: TransferIntent,
): Promise<DevicePreview | undefined> {
  try {
    const result = await session.onDevice(intent);
    evidence.device = previewOf(result, result.partial);
    evidence.newerConfig = result.newerConfig;
    evidence.leftOut = result.leftOut;
    return result;
  } catch (error) {
    evidence.device = { state: 'unavailable', reason: errorText(error) };
    return undefined;
  }
}

/** Returns whether tonapi is worth another question. */
export async function runOnTonapi({ session, evidence }: EvidenceContext, intent: TransferIntent): Promise<boolean> {
  try {
    const { prices } = evidence;
    const result = await session.onTonapi(intent, prices?.coin ? undefined : prices?.currency);
    if (evidence.prices && result.coinPrice) evidence.prices = { ...evidence.prices, coin: result.coinPrice };
    evidence.tonapi = previewOf(result);
    Object.assign(evidence.labels, result.labels);
    evidence.awaitsTonapi = false;
    return true;
  } catch (error) {
    evidence.tonapi = { state: 'unavailable', reason: errorText(error) };
    return !hasCode(error, 'service-timeout');
  }
}
