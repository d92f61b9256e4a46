import { sameEffects } from '../../preview';
import type { TransferFacts } from './transfer';

/** How the two previews compare; undefined unless both answered in full. */
export function agreementOf({ evidence, intent }: TransferFacts): 'same' | 'different' | undefined {
  const { device, tonapi } = evidence;
  if (!device || !tonapi || device.state === 'unavailable' || tonapi.state === 'unavailable') return undefined;
  if (device.state === 'ran' && device.partial) return undefined;
  const isSame =
    device.state === 'ran' && tonapi.state === 'ran'
      ? sameEffects(device.effects, tonapi.effects, intent)
      : device.state === tonapi.state;
  return isSame ? 'same' : 'different';
}
