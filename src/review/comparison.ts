import { sameEffects } from '../preview';
import type { Scene } from './scene';

/**
 * How the two previews compare; undefined unless both answered in full. `explained`: they differ, but so do the
 * device's own runs, or the network's rules are newer than the device's emulator.
 */
export function agreementOf({ evidence, intent }: Scene): 'same' | 'explained' | 'different' | undefined {
  const { device, tonapi, varies, newerConfig } = evidence;
  if (!device || !tonapi || device.state === 'unavailable' || tonapi.state === 'unavailable') return undefined;
  if (device.state === 'ran' && device.partial) return undefined;
  const isSame =
    device.state === 'ran' && tonapi.state === 'ran'
      ? sameEffects(device.effects, tonapi.effects, intent)
      : device.state === tonapi.state;
  if (isSame) return 'same';
  return varies || newerConfig ? 'explained' : 'different';
}
